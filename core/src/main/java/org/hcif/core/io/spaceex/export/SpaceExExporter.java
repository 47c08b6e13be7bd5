package org.hcif.core.io.spaceex.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hcif.core.check.Checker;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Lexer;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Token;
import org.hcif.core.expr.Type;
import org.hcif.core.io.Converted;
import org.hcif.core.io.FreshNames;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.StartState;
import org.hcif.core.io.Warnings;
import org.hcif.core.io.flat.FlatModel;
import org.hcif.core.io.flat.Identifiers;
import org.hcif.core.model.Breakpoint;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Location;
import org.hcif.core.model.LocationGeometry;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/** Writes the flat model as one base component with its {@code .cfg}, and warns by name wherever the meaning changes. */
public final class SpaceExExporter {
    /** The texts of the two files. */
    public record Files(String xml, String cfg) {}

    private static final double DEFAULT_HORIZON = 10;

    /** Words that a formula would not read as a variable. */
    private static final List<String> RESERVED = List.of("loc", "div", "mod", "in");

    private final FlatModel flat;
    private final Warnings warnings = new Warnings();
    private final Map<String, String> variables;
    private final Map<String, String> locations;
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Integer> ids = new HashMap<>();
    private final Map<String, Dynamics> dynamics = new HashMap<>();
    private final List<String> clocks;
    private final String component;
    private final Formulas formulas;

    private SpaceExExporter(Model model) throws ModelFileException {
        flat = FlatModel.of(model, warnings);
        Identifiers inFormulas = new Identifiers(RESERVED);
        variables = inFormulas.take(
                flat.model().variables().stream().map(Variable::name).toList());
        String clock = inFormulas.add("time");
        clocks = usesTime() ? List.of(clock) : List.of();
        Identifiers inConfig = new Identifiers(List.of());
        locations = inConfig.take(
                flat.automaton().locations().stream().map(Location::name).toList());
        component = new Identifiers(List.of()).add(flat.automaton().name());
        inFormulas.reportChanges(warnings);
        inConfig.reportChanges(warnings);
        FreshNames params = new FreshNames(
                Stream.concat(variables.values().stream(), clocks.stream()).toList());
        for (String action : flat.automaton().actions()) {
            String label = action.equals(Edge.TAU)
                    ? ""
                    : params.take(legal(action).replaceAll("\\s", " ").strip());
            labels.put(action, label);
            warnings.add(
                    label.isEmpty() || label.equals(action) ? List.of() : List.of(action),
                    "the action is written as `" + label + "`");
        }
        if (!StartState.of(flat.model()).only()) {
            warnings.add(
                    "the model has more than one initial state; `initially` has them all, with every real value of a range, and no declared values to prefer one by");
        }
        formulas = new Formulas(flat, variables, clock, warnings);
    }

    public static Converted<Files> export(Model model) throws ModelFileException {
        SpaceExExporter exporter = new SpaceExExporter(model);
        return exporter.warnings.with(FlatModel.exporting(() -> new Files(exporter.xml(), exporter.cfg())));
    }

    private boolean usesTime() {
        Stream<String> texts = Stream.of(
                        Stream.of(flat.model().init()),
                        flat.model().run().breakpoints().stream().map(Breakpoint::when),
                        flat.automaton().locations().stream().flatMap(at -> Stream.of(at.init(), at.tcp(), at.inv())),
                        flat.automaton().edges().stream().flatMap(edge -> Stream.of(edge.guard(), edge.reset())))
                .flatMap(some -> some);
        return texts.flatMap(text -> Lexer.tokens(text, flat.declarations()).stream())
                .anyMatch(token ->
                        token.kind() == Token.Kind.BUILT_IN && token.text().equals("time"));
    }

    private String xml() {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.append(
                "<sspaceex xmlns=\"http://www-verimag.imag.fr/xml-namespaces/sspaceex\" version=\"0.2\" math=\"SpaceEx\">\n");
        out.append("  <component id=\"" + component + "\">\n")
                .append(element("    ", "note", flat.model().description()));
        for (Variable variable : flat.model().variables()) {
            out.append(param(variables.getOrDefault(variable.name(), ""), variable.kind()));
        }
        warnings.add(
                flat.model().variables().stream()
                        .filter(variable -> variable.type() == Type.BOOL)
                        .map(Variable::name)
                        .toList(),
                "SpaceEx has no booleans, so false is 0 and true is 1");
        clocks.forEach(clock -> out.append(param(clock, Variable.Kind.CONTINUOUS)));
        for (String action : flat.automaton().actions()) {
            String label = labels.getOrDefault(action, "");
            out.append(
                    label.isEmpty()
                            ? ""
                            : "    <param name=\"" + escaped(label) + "\" type=\"label\" local=\"false\" />\n");
        }
        for (Location location : flat.automaton().locations()) {
            out.append(FlatModel.at(FlatModel.place(location), () -> location(location)));
        }
        for (Edge edge : flat.automaton().edges()) {
            out.append(FlatModel.at(FlatModel.place(edge), () -> transitions(edge)));
        }
        warnings.add(
                flat.automaton().locations().stream()
                        .filter(at -> !Exprs.is(flat.arrow(at.term()), false))
                        .map(Location::name)
                        .toList(),
                "SpaceEx has no termination, so the termination arrow is left out");
        return out.append("  </component>\n</sspaceex>\n").toString();
    }

    private static String param(String name, Variable.Kind kind) {
        return "    <param name=\"" + name + "\" type=\"real\" local=\"false\" d1=\"1\" d2=\"1\" dynamics=\""
                + (kind == Variable.Kind.CONSTANT ? "const" : "any") + "\" controlled=\""
                + (kind != Variable.Kind.ALGEBRAIC) + "\" />\n";
    }

    private String location(Location location) {
        Dynamics here = Dynamics.of(flat, location, formulas, warnings);
        dynamics.put(location.name(), here);
        ids.put(location.name(), ids.size() + 1);
        String flow = formula(here.flow(), FlatModel.place(location));
        for (String clock : flow.equals("false") ? List.<String>of() : clocks) {
            flow += (flow.isEmpty() ? "" : " & ") + clock + "' == 1";
        }
        LocationGeometry box = location.geometry();
        String position = box == null
                ? ""
                : " x=\"" + Printer.real(box.x() + box.width() / 2) + "\" y=\""
                        + Printer.real(box.y() + box.height() / 2) + "\"";
        return "    <location id=\"" + ids.size() + "\" name=\"" + locations.get(location.name()) + "\"" + position
                + ">\n"
                + element("      ", "invariant", formula(here.invariant(), FlatModel.place(location)))
                + element("      ", "flow", flow)
                + "    </location>\n";
    }

    private String transitions(Edge edge) {
        StringBuilder out = new StringBuilder();
        Dynamics source = Objects.requireNonNull(dynamics.get(edge.from()));
        for (Transitions.Transition transition : Transitions.of(flat, edge, source, formulas, warnings)) {
            out.append("    <transition source=\"" + ids.get(edge.from()) + "\" target=\"" + ids.get(edge.to()) + "\"")
                    .append(flat.model().urgent().contains(edge.label()) ? " asap=\"true\">\n" : ">\n")
                    .append(element("      ", "label", labels.getOrDefault(edge.label(), "")))
                    .append(element("      ", "guard", formula(transition.guard(), FlatModel.place(edge))))
                    .append(element("      ", "assignment", formula(transition.assignment(), FlatModel.place(edge))))
                    .append("    </transition>\n");
        }
        return out.toString();
    }

    private String cfg() {
        Initially initially = new Initially(flat, formulas);
        List<String> alternatives = new ArrayList<>();
        for (Location location : flat.automaton().locations()) {
            Dynamics here = Objects.requireNonNull(dynamics.get(location.name()));
            for (List<Expr> conjuncts : FlatModel.at(FlatModel.place(location), () -> initially.in(location, here))) {
                alternatives.add(
                        joined(List.of("loc()==" + locations.get(location.name()), formula(conjuncts, "init"))));
            }
        }
        List<String> start = new ArrayList<>(List.of(formula(initially.everywhere(), "init")));
        clocks.forEach(clock -> start.add(clock + " == 0"));
        start.add(
                alternatives.size() == 1
                        ? alternatives.get(0)
                        : alternatives.isEmpty() ? "false" : "((" + String.join(") | (", alternatives) + "))");
        List<String> outputs = flat.model().charts().series().stream()
                .filter(variables::containsKey)
                .map(variables::get)
                .toList();
        if (outputs.isEmpty()) {
            outputs = flat.model().variables().stream()
                    .filter(variable -> variable.kind() == Variable.Kind.CONTINUOUS)
                    .map(variable -> variables.get(variable.name()))
                    .toList();
        }
        double horizon = Objects.requireNonNullElse(flat.model().run().until(), DEFAULT_HORIZON);
        return "system = \"" + component + "\"\ninitially = \"" + joined(start) + "\"\nforbidden = \""
                + FlatModel.at("breakpoints", this::forbidden)
                + "\"\ntime-horizon = " + Printer.real(horizon) + "\noutput-variables = \"" + String.join(", ", outputs)
                + "\"\nscenario = \"supp\"\ndirections = \"oct\"\nsampling-time = " + Printer.real(horizon / 1000)
                + "\niter-max = 100\n";
    }

    /** The breakpoints that are sets of states of the flat model. */
    private String forbidden() {
        List<String> sets = new ArrayList<>();
        List<Breakpoint> breakpoints = flat.model().run().breakpoints();
        for (int i = 0; i < breakpoints.size(); i++) {
            Breakpoint breakpoint = breakpoints.get(i);
            String location = locations.get(
                    breakpoint.active().getOrDefault(flat.automaton().name(), ""));
            if (breakpoint.edge() != null
                    || breakpoint.active().size() != (location == null ? 0 : 1)
                    || Checker.hasErrors(Checker.checkExpression(flat.declarations(), breakpoint.when(), true))
                    || flat.predicate(breakpoint.when()).names().stream().anyMatch(Expr.Name::derivative)) {
                warnings.add("breakpoint " + (i + 1)
                        + " is no set of states of the flat model, so it is not in `forbidden`");
                continue;
            }
            for (List<Expr> conjuncts : formulas.cases(flat.predicate(breakpoint.when()))) {
                sets.add("("
                        + joined(List.of(
                                location == null ? "" : "loc()==" + location, formulas.text(conjuncts, "breakpoints")))
                        + ")");
            }
        }
        return String.join(" | ", sets).replace(" & true)", ")");
    }

    /** Empty for true. */
    private String formula(List<Expr> conjuncts, String place) {
        return Exprs.is(Exprs.and(conjuncts), true) ? "" : formulas.text(conjuncts, place);
    }

    private static String joined(List<String> conjuncts) {
        return String.join(
                " & ",
                conjuncts.stream().filter(conjunct -> !conjunct.isEmpty()).toList());
    }

    private static String element(String indent, String tag, String text) {
        return text.isBlank() ? "" : indent + "<" + tag + ">" + escaped(text) + "</" + tag + ">\n";
    }

    private static String escaped(String text) {
        return legal(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** XML has no way to write most control characters. */
    private static String legal(String text) {
        return text.replaceAll("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", "\uFFFD");
    }
}
