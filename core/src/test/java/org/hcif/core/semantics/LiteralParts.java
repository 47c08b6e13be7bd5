package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hcif.core.expr.Type;
import org.hcif.core.model.ActionDeclaration;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Definitions;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Extras;
import org.hcif.core.model.Instance;
import org.hcif.core.model.Locals;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Parameter;
import org.hcif.core.model.Sync;
import org.hcif.core.model.Template;
import org.hcif.core.model.UserFunction;
import org.hcif.core.model.Variable;

/**
 * A random model built from parts, together with a reading of it that shares nothing with the product: each text has its
 * meaning beside it as Java code, and the steps follow the manual's sentences one by one.
 */
final class LiteralParts {
    /** What the names of a text mean in one copy of a drawing. */
    private record Names(String prefix, int id, String z) {}

    /** Variables by full name, and for each active automaton its location under the key "@name". */
    private record Valued(Names names, Map<String, Integer> state) {
        int get(String name) {
            return state.get(name.equals("z") ? names.z() : name);
        }

        int parity() {
            return get("x") % 2;
        }
    }

    private record Text<T>(String typed, Function<Valued, T> meaning) {}

    /** {@code sign} is a space for a plain action. A send has a value, and a receive may have the target x. */
    private record Label(String action, char sign, int value, boolean writesX) {}

    private record Arrow(
            int from,
            int to,
            Text<Boolean> guard,
            Text<Label> label,
            Text<Map<String, Integer>> reset,
            boolean urgent) {}

    private record Place(boolean initial, boolean terminating, boolean committed, Part sub) {}

    /** An automaton if it has places, a family of two if it has a body, and else a parallel. */
    private record Part(
            String name, boolean hasZ, List<Place> places, List<Arrow> arrows, List<Part> parts, Part body) {}

    /** A part in one instance. */
    private record Live(Part part, String name, Names names, List<Live> children) {}

    private record Taken(Live automaton, Arrow arrow, Label label, boolean inCommitted) {}

    private static final List<Text<Boolean>> GUARDS = List.of(
            new Text<>("", at -> true),
            new Text<>("true", at -> true),
            new Text<>("x < 2", at -> at.get("x") < 2),
            new Text<>("not z", at -> at.get("z") == 0),
            new Text<>("q[x mod 2] = 0", at -> at.get("q[" + at.parity() + "]") == 0),
            new Text<>("x != id", at -> at.get("x") != at.names().id()),
            new Text<>("not A1.l1", at -> at.state().getOrDefault("@A1", -1) != 1),
            new Text<>("exists(k in 0..1: q[k] = 0)", at -> at.get("q[0]") == 0 || at.get("q[1]") == 0));

    private static final List<Text<Map<String, Integer>>> RESETS = List.of(
            new Text<>("", at -> Map.of()),
            new Text<>("true", at -> Map.of()),
            new Text<>("x := next(x)", at -> Map.of("x", (at.get("x") + 1) % 3)),
            new Text<>("z := (not z)", at -> Map.of(at.names().z(), 1 - at.get("z"))),
            new Text<>("q[x mod 2] := 1", at -> Map.of("q[" + at.parity() + "]", 1)),
            new Text<>("forall(k in 0..1: q[k] := 0)", at -> Map.of("q[0]", 0, "q[1]", 0)),
            new Text<>("x := id", at -> Map.of("x", at.names().id())));

    private static final List<Text<Label>> LABELS = List.of(
            new Text<>("", at -> new Label("tau", ' ', 0, false)),
            new Text<>("a", at -> new Label("a", ' ', 0, false)),
            new Text<>("own", at -> new Label(at.names().prefix() + "own", ' ', 0, false)),
            new Text<>("c!next(x)", at -> new Label("c", '!', (at.get("x") + 1) % 3, false)),
            new Text<>("c?", at -> new Label("c", '?', 0, false)),
            new Text<>("c?x", at -> new Label("c", '?', 0, true)),
            new Text<>("d[x mod 2]!", at -> new Label("d[" + at.parity() + "]", '!', 0, false)),
            new Text<>("d[id mod 2]?", at -> new Label("d[" + at.names().id() % 2 + "]", '?', 0, false)),
            new Text<>("all!id", at -> new Label("all", '!', at.names().id(), false)),
            new Text<>("all?", at -> new Label("all", '?', 0, false)),
            new Text<>("all?x", at -> new Label("all", '?', 0, true)));

    private final Random random;
    private final Part root;
    private final Live live;
    private final Map<String, Integer> declared = new TreeMap<>(Map.of("x", 0, "z", 0, "q[0]", 0, "q[1]", 0));
    private Part template;
    private int automata;

    LiteralParts(long seed) {
        random = new Random(seed);
        root = new Part("", false, null, null, List.of(automaton(0, false), part(0, false)), null);
        live = instantiate(root, new Names("", 0, "z"), null);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Part part(int depth, boolean inTemplate) {
        int kind = random.nextInt(4);
        if (kind < 2 && !inTemplate && template == null) {
            template = automaton(depth + 1, true);
            return new Part("P", false, null, null, null, template);
        }
        return kind == 2
                ? new Part(
                        "",
                        false,
                        null,
                        null,
                        List.of(automaton(depth + 1, inTemplate), automaton(depth + 1, inTemplate)),
                        null)
                : automaton(depth, inTemplate);
    }

    private Part automaton(int depth, boolean inTemplate) {
        String name = "A" + ++automata;
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Part sub = depth < 2 && automata < 5 && random.nextInt(4) == 0 ? part(depth + 1, inTemplate) : null;
            places.add(new Place(i == 0 || random.nextInt(5) == 0, random.nextInt(4) > 0, random.nextInt(8) == 0, sub));
        }
        List<Arrow> arrows = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            arrows.add(
                    new Arrow(i % 2, random.nextInt(2), any(GUARDS), any(LABELS), any(RESETS), random.nextInt(6) == 0));
        }
        return new Part(name, random.nextBoolean(), places, arrows, null, null);
    }

    Model model() {
        Model model = Model.of(
                "",
                List.of(
                        Variable.of("x", Variable.Kind.DISCRETE, Type.INT, "").withRange(0L, 2L),
                        Variable.of("z", Variable.Kind.DISCRETE, Type.BOOL, ""),
                        Variable.of("q", Variable.Kind.DISCRETE, Type.INT, "").withSize(List.of("2")),
                        Variable.of("id", Variable.Kind.CONSTANT, Type.INT, "0")),
                drawn(root));
        List<Parameter> id = List.of(new Parameter("id", Parameter.Kind.CONSTANT, "int", Extras.NONE));
        return model.withLocals(model.locals()
                        .withActions(List.of(
                                ActionDeclaration.of("a", ActionDeclaration.Kind.ACTION),
                                ActionDeclaration.of("c", ActionDeclaration.Kind.CHANNEL)
                                        .withType("int"),
                                ActionDeclaration.of("d", ActionDeclaration.Kind.CHANNEL)
                                        .withSize(List.of("2")),
                                ActionDeclaration.of("all", ActionDeclaration.Kind.BROADCAST)
                                        .withType("int"))))
                .withDefinitions(new Definitions(
                        List.of(),
                        List.of(new UserFunction("next", List.of("n"), "(n + 1) mod 3", Extras.NONE)),
                        template == null
                                ? List.of()
                                : List.of(new Template("T", id, Locals.NONE, drawn(template), Extras.NONE))));
    }

    private static Composition drawn(Part part) {
        if (part.body() != null) {
            return Instance.of("P", "T", Map.of("id", "i")).withRange("i in 1..2");
        } else if (part.places() == null) {
            return Parallel.of(part.parts().stream().map(LiteralParts::drawn).toList(), new Sync.Shared());
        }
        List<Location> locations = new ArrayList<>();
        for (Place place : part.places()) {
            locations.add(Location.named("l" + locations.size())
                    .withInit(place.initial() ? "true" : "")
                    .withTerm(place.terminating() ? "true" : "")
                    .withCommitted(place.committed())
                    .withSub(place.sub() == null ? null : drawn(place.sub())));
        }
        List<Edge> edges = part.arrows().stream()
                .map(arrow -> Edge.of(
                                "l" + arrow.from(),
                                "l" + arrow.to(),
                                arrow.guard().typed(),
                                arrow.label().typed(),
                                arrow.reset().typed())
                        .withUrgent(arrow.urgent()))
                .toList();
        List<Variable> own = part.hasZ() ? List.of(Variable.of("z", Variable.Kind.DISCRETE, Type.BOOL, "")) : List.of();
        return Automaton.of(part.name(), locations, edges).withLocals(Locals.NONE.withVariables(own));
    }

    private Live instantiate(Part part, Names outer, String member) {
        List<Live> children = new ArrayList<>();
        String name = member != null ? member : outer.prefix() + part.name();
        Names names = part.hasZ() ? new Names(outer.prefix(), outer.id(), name + ".z") : outer;
        declared.put(names.z(), 0);
        if (part.body() != null) {
            for (int id = 1; id <= 2; id++) {
                children.add(instantiate(part.body(), new Names("P[" + id + "].", id, "z"), "P[" + id + "]"));
            }
        } else if (part.places() == null) {
            part.parts().forEach(inner -> children.add(instantiate(inner, names, null)));
        } else {
            part.places()
                    .forEach(place -> children.add(place.sub() == null ? null : instantiate(place.sub(), names, null)));
        }
        return new Live(part, name, names, children);
    }

    List<Map<String, Integer>> initialStates() {
        return entered(live, declared);
    }

    /** Every eager choice. A local variable starts afresh with its automaton. */
    private static List<Map<String, Integer>> entered(Live part, Map<String, Integer> state) {
        List<Map<String, Integer>> states = List.of(state);
        if (part == null || part.part().places() == null) {
            for (Live inner : part == null ? List.<Live>of() : part.children()) {
                states = states.stream()
                        .flatMap(each -> entered(inner, each).stream())
                        .toList();
            }
            return states;
        }
        List<Map<String, Integer>> all = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Map<String, Integer> next = new TreeMap<>(state);
            next.put("@" + part.name(), i);
            if (part.part().hasZ()) {
                next.put(part.names().z(), 0);
            }
            all.addAll(
                    part.part().places().get(i).initial()
                            ? entered(part.children().get(i), next)
                            : List.of());
        }
        return all;
    }

    /** The active automata of an active part. */
    private static List<Live> active(Live part, Map<String, Integer> state) {
        List<Live> all = new ArrayList<>();
        if (part != null && part.part().places() != null) {
            all.add(part);
            all.addAll(active(part.children().get(state.get("@" + part.name())), state));
        } else if (part != null) {
            part.children().forEach(inner -> all.addAll(active(inner, state)));
        }
        return all;
    }

    private static Stream<Place> places(Live part, Map<String, Integer> state) {
        return active(part, state).stream()
                .map(automaton -> automaton.part().places().get(state.get("@" + automaton.name())));
    }

    /** The sets of edges that a part can take together, open ends of channels included. */
    private static List<List<Taken>> moves(Live part, Map<String, Integer> state, boolean inCommitted) {
        List<List<Taken>> moves = new ArrayList<>();
        if (part.part().places() == null) {
            List<List<List<Taken>>> byPart = part.children().stream()
                    .map(inner -> moves(inner, state, inCommitted))
                    .toList();
            addParallel(part, byPart, moves);
            return moves;
        }
        int at = state.get("@" + part.name());
        Live sub = part.children().get(at);
        if (sub != null) {
            moves.addAll(moves(
                    sub, state, inCommitted || part.part().places().get(at).committed()));
        }
        Valued valued = new Valued(part.names(), state);
        for (Arrow arrow : part.part().arrows()) {
            if (arrow.from() == at
                    && places(sub, state).allMatch(Place::terminating)
                    && arrow.guard().meaning().apply(valued)) {
                boolean committed = inCommitted || places(part, state).anyMatch(Place::committed);
                moves.add(List.of(new Taken(part, arrow, arrow.label().meaning().apply(valued), committed)));
            }
        }
        return moves;
    }

    /** Every parallel here has two parts. */
    private static void addParallel(Live parallel, List<List<List<Taken>>> byPart, List<List<Taken>> moves) {
        for (int side = 0; side < 2; side++) {
            for (List<Taken> move : byPart.get(side)) {
                String action = move.get(0).label().action();
                String signs = signs(move);
                String wanted = signs.equals(" ") ? " " : "?";
                List<List<Taken>> joined = byPart.get(1 - side).stream()
                        .filter(other -> other.get(0).label().action().equals(action)
                                && signs(other).equals(wanted))
                        .map(other ->
                                Stream.concat(move.stream(), other.stream()).toList())
                        .toList();
                if (action.equals("all")) {
                    moves.addAll(joined.isEmpty() ? List.of(move) : joined);
                } else if (signs.equals(" ")
                        && !action.equals("tau")
                        && has(parallel.children().get(1 - side), action)) {
                    moves.addAll(joined);
                } else {
                    moves.add(move);
                    moves.addAll(signs.equals("!") ? joined : List.of());
                }
            }
        }
    }

    private static String signs(List<Taken> move) {
        return move.stream()
                .map(taken -> String.valueOf(taken.label().sign()))
                .distinct()
                .sorted()
                .collect(Collectors.joining());
    }

    private static boolean has(Live part, String action) {
        return part != null
                && (part.children().stream().anyMatch(inner -> has(inner, action))
                        || (part.part().arrows() != null
                                && part.part().arrows().stream()
                                        .map(arrow -> arrow.label().typed())
                                        .anyMatch(typed -> action.equals(
                                                typed.equals("own")
                                                        ? part.names().prefix() + typed
                                                        : typed))));
    }

    private List<List<Taken>> enabled(Map<String, Integer> state) {
        boolean committed = places(live, state).anyMatch(Place::committed);
        return moves(live, state, false).stream()
                .filter(move -> Set.of(" ", "!?").contains(signs(move))
                        || (signs(move).equals("!")
                                && move.get(0).label().action().equals("all")))
                .filter(move -> !committed || move.stream().anyMatch(Taken::inCommitted))
                .toList();
    }

    Set<String> theta(Map<String, Integer> state) {
        return enabled(state).stream().map(move -> move.get(0).label().action()).collect(Collectors.toSet());
    }

    boolean letsTimePass(Map<String, Integer> state) {
        return places(live, state).noneMatch(Place::committed)
                && enabled(state).stream()
                        .flatMap(List::stream)
                        .noneMatch(taken -> taken.arrow().urgent());
    }

    /** Each transition as its action and its target. */
    Set<List<Object>> transitions(Map<String, Integer> state) {
        Set<List<Object>> transitions = new HashSet<>();
        for (List<Taken> move : enabled(state)) {
            successors(move, state)
                    .forEach(next -> transitions.add(List.of(move.get(0).label().action(), next)));
        }
        return transitions;
    }

    private static List<Map<String, Integer>> successors(List<Taken> move, Map<String, Integer> state) {
        int sent = move.stream().mapToInt(taken -> taken.label().value()).sum();
        Set<Map.Entry<String, Integer>> writes = new HashSet<>();
        Map<String, Integer> next = new TreeMap<>(state);
        for (Taken taken : move) {
            writes.addAll(taken.arrow()
                    .reset()
                    .meaning()
                    .apply(new Valued(taken.automaton().names(), state))
                    .entrySet());
            writes.addAll(taken.label().writesX() ? Set.of(Map.entry("x", sent)) : Set.of());
            active(taken.automaton(), state).forEach(left -> next.remove("@" + left.name()));
            next.put("@" + taken.automaton().name(), taken.arrow().to());
        }
        writes.forEach(write -> next.put(write.getKey(), write.getValue()));
        boolean conflict = writes.stream().map(Map.Entry::getKey).distinct().count() < writes.size();
        List<Map<String, Integer>> states = conflict ? List.of() : List.of(next);
        for (Taken taken : move) {
            states = states.stream()
                    .flatMap(each -> entered(
                            taken.automaton().children().get(taken.arrow().to()), each)
                            .stream())
                    .toList();
        }
        return states;
    }
}
