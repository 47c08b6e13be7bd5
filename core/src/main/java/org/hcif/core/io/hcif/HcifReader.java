package org.hcif.core.io.hcif;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hcif.core.expr.Type;
import org.hcif.core.io.Limits;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.TextFiles;
import org.hcif.core.io.tree.Json;
import org.hcif.core.io.tree.JsonFile;
import org.hcif.core.io.tree.JsonReader;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Keys;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Note;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Sync;
import org.hcif.core.model.Variable;

/** Reads a {@code .hcif} file. The model may have errors: predicates and names are kept as they were typed. */
public final class HcifReader {
    private int locations;

    private HcifReader() {}

    public static Model read(Path file) throws ModelFileException {
        return read(TextFiles.read(file));
    }

    public static Model read(byte[] bytes) throws ModelFileException {
        return read(JsonReader.read(TextFiles.decode(bytes, null), JsonFile.MODEL));
    }

    /** For a model inside another file. */
    public static Model read(Json json) throws ModelFileException {
        return new HcifReader().model(json);
    }

    public static Model parse(String text) throws ModelFileException {
        return read(JsonReader.read(
                new StringReader(text.startsWith("\uFEFF") ? text.substring(1) : text), JsonFile.MODEL));
    }

    private Model model(Json json) throws ModelFileException {
        JsonFile.MODEL.requireHeading(json);
        List<Variable> variables = new ArrayList<>();
        for (Json variable : json.list("variables")) {
            variables.add(variable(variable.asObject()));
        }
        json.require("root", "a model");
        Json root = json.get("root");
        if (root == null) {
            throw json.refusal("`root` is empty; it needs an automaton or a parallel");
        }
        return new Model(
                json.text("name"),
                json.text("description"),
                variables,
                json.text("init"),
                json.texts("urgent"),
                composition(root, 1),
                SettingsCodec.readRun(json.get("run")),
                SettingsCodec.readCharts(json.get("charts")),
                json.extras(Keys.MODEL));
    }

    private static Variable variable(Json json) throws ModelFileException {
        json.require("name", "a variable");
        String what = "the variable `" + json.text("name") + "`";
        json.require("kind", what);
        Json kind = json.get("kind");
        if (kind == null) {
            throw json.refusal(what + " needs a `kind`: constant, discrete, continuous or algebraic");
        }
        Json type = json.get("type");
        Json value = json.get("value");
        // JSON has one kind of number, so a long run of digits is a real, not an integer that overflows.
        boolean huge = value != null && value.kind() == Json.Kind.NUMBER && HcifWriter.overflows(value.text());
        return new Variable(
                json.text("name"),
                kind.asKeyword(Variable.Kind.values(), what),
                type == null ? Type.REAL : type(type, what),
                json.text("value") + (huge ? ".0" : ""),
                json.integer("min"),
                json.integer("max"),
                json.extras(Keys.VARIABLE));
    }

    private static Type type(Json json, String owner) throws ModelFileException {
        return switch (json.asText().strip().toLowerCase(Locale.ROOT)) {
            case "" -> Type.REAL;
            case "integer" -> Type.INT;
            case "boolean" -> Type.BOOL;
            default -> json.asKeyword(Type.values(), owner);
        };
    }

    private Composition composition(Json json, int level) throws ModelFileException {
        if (level > Limits.LEVELS) {
            throw ModelFileException.pastLimit(Limits.LEVELS, "levels of nesting", json.line(), json.column());
        } else if (json.asObject().has("automaton") && json.has("parallel")) {
            throw json.refusal("a composition has the key `automaton` or `parallel`, not both");
        } else if (json.has("automaton")) {
            return automaton(json, level);
        }
        json.require(json.has("parallel") || json.has("sync") ? "parallel" : "automaton", "a composition");
        List<Composition> parts = new ArrayList<>();
        for (Json part : json.list("parallel")) {
            parts.add(composition(part, level + 1));
        }
        return new Parallel(parts, sync(json), json.extras(Keys.PARALLEL));
    }

    private static Sync sync(Json parallel) throws ModelFileException {
        Json sync = parallel.get("sync");
        if (sync == null || sync.text().strip().equalsIgnoreCase(HcifWriter.SHARED)) {
            return new Sync.Shared();
        } else if (sync.kind() != Json.Kind.LIST) {
            throw sync.wrongKind("a list of actions in [ ], or \"shared\"");
        }
        return new Sync.Listed(parallel.texts("sync"));
    }

    private Automaton automaton(Json json, int level) throws ModelFileException {
        List<Location> read = new ArrayList<>();
        for (Json location : json.list("locations")) {
            read.add(location(location.asObject(), level));
        }
        List<Edge> edges = new ArrayList<>();
        for (Json edge : json.list("edges")) {
            edges.add(edge(edge.asObject()));
        }
        List<Note> notes = new ArrayList<>();
        for (Json note : json.list("notes")) {
            notes.add(LayoutCodec.readNote(note));
        }
        return new Automaton(json.text("automaton"), read, edges, notes, json.extras(Keys.AUTOMATON));
    }

    private Location location(Json json, int level) throws ModelFileException {
        if (++locations > Limits.LOCATIONS) {
            throw ModelFileException.pastLimit(Limits.LOCATIONS, "locations", json.line(), json.column());
        }
        json.require("name", "a location");
        Json sub = json.get("sub");
        return new Location(
                json.text("name"),
                json.text("init"),
                json.text("term"),
                json.text("tcp"),
                json.text("inv"),
                sub == null ? null : composition(sub, level + 1),
                LayoutCodec.readLocation(json.get("layout")),
                json.extras(Keys.LOCATION));
    }

    private static Edge edge(Json json) throws ModelFileException {
        json.require("from", "an edge");
        json.require("to", "an edge");
        return new Edge(
                json.text("from"),
                json.text("to"),
                json.text("guard"),
                json.text("action"),
                json.text("reset"),
                LayoutCodec.readEdge(json.get("layout")),
                json.extras(Keys.EDGE));
    }
}
