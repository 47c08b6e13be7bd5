package org.hcif.core.io.spaceex.export;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hcif.core.coremodel.CoreEdge;
import org.hcif.core.coremodel.CoreLocation;
import org.hcif.core.coremodel.CoreVariable;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Type;
import org.hcif.core.io.Converted;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.Warnings;
import org.hcif.core.io.flat.FlatModel;
import org.hcif.core.model.LocationGeometry;
import org.hcif.core.model.Variable;

/** Writes the flat model as one base component with its {@code .cfg}, and warns by name wherever the meaning changes. */
public final class SpaceExExporter {
    /** The texts of the two files. */
    public record Files(String xml, String cfg) {}

    private final FlatModel flat;
    private final Warnings warnings = new Warnings();
    private final Naming naming;
    private final Map<String, Integer> ids = new HashMap<>();
    private final Map<String, LocationDynamics> dynamics = new HashMap<>();

    private final Formulas formulas;
    private final Map<String, LocationGeometry> layout;

    /** Those of the transitions so far. Hyst refuses a label that is declared and has no transition. */
    private final Set<String> labels = new LinkedHashSet<>();

    private SpaceExExporter(Elaboration model) throws ModelFileException {
        flat = FlatModel.of(model, warnings);
        naming = Naming.of(flat, warnings);
        layout = flat.layout();
        if (!flat.start().only()) {
            warnings.add(
                    "the model has more than one initial state; `initially` has them all, with every real value of a range, and no declared values to prefer one by");
        }
        formulas = new Formulas(flat, naming, warnings);
    }

    public static Converted<Files> export(Elaboration model) throws ModelFileException {
        SpaceExExporter exporter = new SpaceExExporter(model);
        Files files = FlatModel.exporting(() -> new Files(exporter.xml(), exporter.cfg()));
        exporter.flat.constants().reportReplaced(exporter.warnings);
        return exporter.warnings.with(files);
    }

    private String cfg() {
        return new ConfigText(flat, naming, formulas, warnings).write(dynamics);
    }

    private String xml() {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.append(
                "<sspaceex xmlns=\"http://www-verimag.imag.fr/xml-namespaces/sspaceex\" version=\"0.2\" math=\"SpaceEx\">\n");
        out.append("  <component id=\"" + naming.component() + "\">\n")
                .append(element("    ", "note", flat.details().description()));
        for (CoreVariable variable : flat.core().variables()) {
            out.append(param(naming.variables().getOrDefault(variable.name(), ""), variable.kind()));
        }
        warnings.add(
                flat.core().variables().stream()
                        .filter(variable -> variable.type() == Type.BOOL)
                        .map(CoreVariable::name)
                        .toList(),
                "SpaceEx has no booleans, so false is 0 and true is 1");
        naming.clocks().forEach(clock -> out.append(param(clock, Variable.Kind.CONTINUOUS)));
        StringBuilder body = new StringBuilder();
        for (CoreLocation location : flat.automaton().locations()) {
            body.append(FlatModel.at(FlatModel.place(location), () -> location(location)));
        }
        for (CoreEdge edge : flat.automaton().edges()) {
            body.append(FlatModel.at(flat.place(edge), () -> transitions(edge)));
        }
        labels.stream()
                .filter(label -> !label.isEmpty())
                .forEach(label -> out.append("    <param name=\"" + label + "\" type=\"label\" local=\"false\" />\n"));
        out.append(body);
        warnings.add(
                flat.automaton().locations().stream()
                        .filter(at -> !Exprs.is(flat.predicate(at.term()), false))
                        .map(CoreLocation::name)
                        .toList(),
                "SpaceEx has no termination, so the termination arrow is left out");
        return out.append("  </component>\n</sspaceex>\n").toString();
    }

    private static String param(String name, Variable.Kind kind) {
        return "    <param name=\"" + name + "\" type=\"real\" local=\"false\" d1=\"1\" d2=\"1\" dynamics=\""
                + (kind == Variable.Kind.CONSTANT ? "const" : "any") + "\" controlled=\""
                + (kind != Variable.Kind.ALGEBRAIC) + "\" />\n";
    }

    private String location(CoreLocation location) {
        LocationDynamics here = LocationDynamics.of(flat, location, formulas, warnings);
        dynamics.put(location.name(), here);
        ids.put(location.name(), ids.size() + 1);
        String flow = formulas.text(here.flow(), FlatModel.place(location));
        for (String clock : flow.equals("false") ? List.<String>of() : naming.clocks()) {
            flow += (flow.isEmpty() ? "" : " & ") + clock + "' == 1";
        }
        // Hyst takes no `false` for an invariant.
        String invariant = formulas.text(here.invariant(), FlatModel.place(location));
        LocationGeometry box = layout.get(location.name());
        String position = box == null
                ? ""
                : " x=\"" + Printer.real(box.x() + box.width() / 2) + "\" y=\""
                        + Printer.real(box.y() + box.height() / 2) + "\"";
        return "    <location id=\"" + ids.size() + "\" name=\""
                + naming.locations().get(location.name()) + "\"" + position
                + ">\n"
                + element("      ", "invariant", invariant.equals("false") ? "0 == 1" : invariant)
                + element("      ", "flow", flow)
                + "    </location>\n";
    }

    private String transitions(CoreEdge edge) {
        StringBuilder out = new StringBuilder();
        String label = naming.labels().getOrDefault(edge.action(), "");
        LocationDynamics source = Objects.requireNonNull(dynamics.get(flat.source(edge)));
        for (Transitions.Transition transition : Transitions.of(flat, edge, source, formulas, warnings)) {
            labels.add(label);
            out.append("    <transition source=\"" + ids.get(flat.source(edge)) + "\" target=\""
                            + ids.get(flat.target(edge)) + "\"")
                    .append(flat.core().urgent().contains(edge.action()) ? " asap=\"true\">\n" : ">\n")
                    .append(element("      ", "label", label))
                    .append(element("      ", "guard", formulas.text(transition.guard(), flat.place(edge))))
                    .append(element("      ", "assignment", formulas.text(transition.assignment(), flat.place(edge))))
                    .append("    </transition>\n");
        }
        return out.toString();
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
