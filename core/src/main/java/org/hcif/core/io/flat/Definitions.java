package org.hcif.core.io.flat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.MathFunction;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Span;

/**
 * A conjunction sorted into explicit equations for its unknowns, unknowns that it leaves free, and conditions. The
 * unknowns are the derivatives and algebraic variables of a location, or the step variables of an edge.
 */
public final class Definitions {
    private static final int LARGEST_EXPANSION = 200_000;

    private final Predicate<Expr.Name> unknown;
    private final Map<Expr.Name, Expr> equations = new LinkedHashMap<>();
    private final Set<Expr.Name> free = new LinkedHashSet<>();

    /** The free unknowns, and those that follow from them. */
    private final Set<Expr.Name> open = new HashSet<>();

    private final List<Expr> conditions = new ArrayList<>();

    /** @param conjuncts single comparisons and other predicates; chains are conditions */
    public Definitions(List<Expr> conjuncts, Predicate<Expr.Name> unknown) {
        this.unknown = unknown;
        Set<String> seen = new HashSet<>();
        conjuncts.stream().filter(conjunct -> seen.add(Printer.print(conjunct))).forEach(conditions::add);
        do {
            int before;
            do {
                before = conditions.size();
                List<Expr> pass = List.copyOf(conditions);
                conditions.clear();
                pass.stream().filter(conjunct -> !define(conjunct)).forEach(conditions::add);
            } while (conditions.size() < before);
        } while (freeOne());
    }

    /** A use of a variable without its place in a text, to look it up by. */
    public static Expr.Name key(Expr.Name name) {
        return new Expr.Name(name.name(), name.derivative(), name.step(), Span.NONE);
    }

    public Map<Expr.Name, Expr> equations() {
        return equations;
    }

    public Set<Expr.Name> free() {
        return free;
    }

    /** Every conjunct that is not one of the equations. */
    public List<Expr> conditions() {
        return conditions;
    }

    /** The conditions that restrict a free unknown in another way than by a closed bound on it. */
    public List<Expr> unsolved() {
        return conditions.stream()
                .filter(condition -> isOpen(condition)
                        && free.stream()
                                .allMatch(name ->
                                        bounded(name, Exprs.TRUE, condition).equals(Exprs.TRUE)))
                .toList();
    }

    public boolean isOpen(Expr expr) {
        return expr.names().stream().anyMatch(name -> open.contains(key(name)));
    }

    /** The equations, and for each free unknown the value within its bounds that is nearest to a wish. */
    public Map<Expr.Name, Expr> values(Function<Expr.Name, Expr> wish) {
        Map<Expr.Name, Expr> values = new LinkedHashMap<>(equations);
        for (Expr.Name name : free) {
            Expr value = wish.apply(name);
            for (Expr condition : conditions) {
                value = bounded(name, value, condition);
            }
            values.put(name, value);
        }
        return values;
    }

    /** Replaces names by their values, and the names in those in turn. The values have no cycle. */
    public static Expr expand(Expr expr, Map<Expr.Name, Expr> values) {
        return expand(expr, values, new HashMap<>());
    }

    private static Expr expand(Expr expr, Map<Expr.Name, Expr> values, Map<Expr.Name, Expr> done) {
        Expr expanded = Exprs.substitute(expr, use -> {
            Expr value = values.get(key(use));
            if (value != null && !done.containsKey(key(use))) {
                done.put(key(use), expand(value, values, done));
            }
            return done.getOrDefault(key(use), use);
        });
        if (expanded.nodes().size() > LARGEST_EXPANSION) {
            throw new Inexpressible("written out, " + FlatModel.quote(expr) + " passes the limit of 200,000 terms");
        }
        return expanded;
    }

    /** The value moved inside the condition, if that is a closed bound on the name. */
    private Expr bounded(Expr.Name name, Expr value, Expr condition) {
        for (int side = 0; side < 2 && condition instanceof Expr.Comparison link; side++) {
            Expr bound = link.children().get(1 - side);
            Relation relation = side == 0
                    ? link.relations().get(0)
                    : link.relations().get(0).mirrored();
            if (link.children().size() == 2
                    && link.children().get(side) instanceof Expr.Name use
                    && key(use).equals(name)
                    && !isOpen(bound)
                    && (relation == Relation.AT_LEAST || relation == Relation.AT_MOST)) {
                return new Expr.Call(
                        relation == Relation.AT_LEAST ? MathFunction.MAX : MathFunction.MIN,
                        List.of(value, bound),
                        Span.NONE);
            }
        }
        return value;
    }

    private boolean isPending(Expr.Name name) {
        return unknown.test(name) && !equations.containsKey(key(name)) && !free.contains(key(name));
    }

    private boolean define(Expr conjunct) {
        List<Expr.Name> pending =
                conjunct.names().stream().filter(this::isPending).toList();
        if (pending.size() != 1) {
            return false;
        }
        Expr value = null;
        if (conjunct instanceof Expr.Name || (conjunct instanceof Expr.Not not && not.operand() instanceof Expr.Name)) {
            value = conjunct instanceof Expr.Name ? Exprs.TRUE : Exprs.FALSE;
        } else if (isEquation(conjunct)) {
            int side = conjunct.children().get(0).names().stream().anyMatch(this::isPending) ? 0 : 1;
            value = Isolation.solve(
                    conjunct.children().get(side), conjunct.children().get(1 - side), this::isPending);
        }
        if (value == null) {
            return false;
        }
        equations.put(key(pending.get(0)), value);
        if (isOpen(value)) {
            open.add(key(pending.get(0)));
        }
        return true;
    }

    /** Frees an unknown when no equation gives one: rather one with bounds, and rather not a left side or a derivative. */
    private boolean freeOne() {
        Map<Expr.Name, Integer> ranks = new LinkedHashMap<>();
        for (Expr condition : conditions) {
            for (Expr.Name name :
                    condition.names().stream().filter(this::isPending).toList()) {
                boolean subject =
                        isEquation(condition) && condition.children().get(0).equals(name);
                int rank = subject ? 8 : isEquation(condition) ? 0 : 4;
                ranks.merge(key(name), rank | (name.derivative() ? 1 : 0), (a, b) -> a | b);
            }
        }
        return ranks.entrySet().stream()
                .min(Comparator.comparingInt(entry -> entry.getValue() ^ 4))
                .map(first -> free.add(first.getKey()) && open.add(first.getKey()))
                .orElse(false);
    }

    private static boolean isEquation(Expr conjunct) {
        return conjunct instanceof Expr.Comparison link && link.relations().equals(List.of(Relation.EQUAL));
    }
}
