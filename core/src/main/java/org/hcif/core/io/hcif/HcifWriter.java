package org.hcif.core.io.hcif;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hcif.core.expr.Type;
import org.hcif.core.io.tree.JsonFile;
import org.hcif.core.io.tree.JsonObject;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Sync;
import org.hcif.core.model.Variable;

/** Writes a {@code .hcif} file: UTF-8, keys in a fixed order, defaults left out. Reading it gives an equal model. */
public final class HcifWriter {

    static final String SHARED = "shared";

    private static final Pattern LITERAL =
            Pattern.compile("true|false|-?(0|[1-9]\\d{0,300})(\\.\\d{1,300})?([eE][-+]?\\d{1,9})?");

    private HcifWriter() {}

    public static byte[] toBytes(Model model) {
        return toText(model).getBytes(StandardCharsets.UTF_8);
    }

    public static String toText(Model model) {
        return toJson(model).toText() + "\n";
    }

    /** For a model inside another file. */
    public static JsonObject toJson(Model model) {
        return JsonFile.MODEL
                .heading()
                .putUnlessEmpty("name", model.name())
                .putUnlessEmpty("description", model.description())
                .putUnlessEmpty(
                        "variables",
                        model.variables().stream().map(HcifWriter::variable).toList())
                .putUnlessEmpty("init", model.init())
                .putUnlessEmpty("urgent", model.urgent())
                .put("root", composition(model.root()))
                .putUnlessEmpty("run", SettingsCodec.write(model.run()))
                .putUnlessEmpty("charts", SettingsCodec.write(model.charts()))
                .putAll(model.extras());
    }

    private static JsonObject variable(Variable variable) {
        String value = variable.value();
        return JsonObject.inline()
                .put("name", variable.name())
                .put("kind", variable.kind())
                .put("type", variable.type() == Type.REAL ? null : variable.type())
                .putUnlessEmpty(
                        "value",
                        LITERAL.matcher(value).matches() && !overflows(value) ? new JsonObject.Raw(value) : value)
                .put("min", variable.min())
                .put("max", variable.max())
                .putAll(variable.extras());
    }

    private static JsonObject composition(Composition composition) {
        return composition.match(HcifWriter::automaton, HcifWriter::parallel);
    }

    private static JsonObject parallel(Parallel parallel) {
        List<JsonObject> children = new ArrayList<>();
        for (Composition part : parallel.parts()) {
            children.add(composition(part));
        }
        return JsonObject.block()
                .put("parallel", children)
                .put("sync", parallel.sync() instanceof Sync.Listed listed ? listed.actions() : SHARED)
                .putAll(parallel.extras());
    }

    private static JsonObject automaton(Automaton automaton) {
        List<JsonObject> children = new ArrayList<>();
        for (Location location : automaton.locations()) {
            children.add(location(location));
        }
        return JsonObject.block()
                .put("automaton", automaton.name())
                .put("locations", children)
                .putUnlessEmpty(
                        "edges",
                        automaton.edges().stream().map(HcifWriter::edge).toList())
                .putUnlessEmpty(
                        "notes",
                        automaton.notes().stream().map(LayoutCodec::write).toList())
                .putAll(automaton.extras());
    }

    private static JsonObject location(Location location) {
        return JsonObject.block()
                .put("name", location.name())
                .putUnlessEmpty("init", location.init())
                .putUnlessEmpty("term", location.term())
                .putUnlessEmpty("tcp", location.tcp())
                .putUnlessEmpty("inv", location.inv())
                .put("layout", LayoutCodec.write(location.geometry()))
                .put("sub", location.sub() == null ? null : composition(location.sub()))
                .putAll(location.extras());
    }

    private static JsonObject edge(Edge edge) {
        return JsonObject.block()
                .put("from", edge.from())
                .put("to", edge.to())
                .putUnlessEmpty("guard", edge.guard())
                .putUnlessEmpty("action", edge.action())
                .putUnlessEmpty("reset", edge.reset())
                .put("layout", LayoutCodec.write(edge.geometry()))
                .putAll(edge.extras());
    }

    /** Whether a JSON number is an integer of more than 64 bits. */
    static boolean overflows(String number) {
        return number.length() > 18
                && number.matches("-?\\d+")
                && new BigInteger(number).abs().bitLength() >= Long.SIZE;
    }
}
