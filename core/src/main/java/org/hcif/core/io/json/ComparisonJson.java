package org.hcif.core.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.hcif.core.analysis.compare.Comparison;
import org.hcif.core.semantics.network.LocationNode;
import org.jspecify.annotations.Nullable;

/** Writes a comparison as the object of {@code hcif compare --json}. */
public final class ComparisonJson {
    private ComparisonJson() {}

    /** One line. {@code file} is the second model's. */
    public static String toText(String file, Comparison comparison) {
        return object(file, comparison.verdict().key(), comparison.message(), comparison);
    }

    /** For a file of a folder that could not be compared. */
    public static String error(String file, String message) {
        return object(file, "error", message, null);
    }

    private static String object(String file, String verdict, String message, @Nullable Comparison comparison) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = RunJson.FACTORY.createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("verdict", verdict);
            json.writeStringField("file", file);
            json.writeStringField("message", message);
            json.writeFieldName("witness");
            if (comparison == null || comparison.witness().isEmpty()) {
                json.writeNull();
            } else {
                witness(json, comparison);
            }
            json.writeArrayFieldStart("remarks");
            for (String remark : comparison == null ? List.<String>of() : comparison.remarks()) {
                json.writeString(remark);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void witness(JsonGenerator json, Comparison comparison) throws IOException {
        json.writeStartObject();
        json.writeStringField("text", String.join(" ", comparison.story()));
        json.writeArrayFieldStart("stages");
        for (Comparison.Stage stage : comparison.witness()) {
            json.writeStartObject();
            json.writeStringField("text", stage.text());
            json.writeStringField("action", stage.action());
            json.writeObjectFieldStart("values");
            for (Map.Entry<String, Object> value : stage.values().entrySet()) {
                boolean undefined = value.getValue() instanceof Double real && !Double.isFinite(real);
                json.writeObjectField(value.getKey(), undefined ? null : value.getValue());
            }
            json.writeEndObject();
            active(json, "first", stage.first());
            active(json, "second", stage.second());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void active(JsonGenerator json, String key, Comparison.Position position) throws IOException {
        json.writeObjectFieldStart(key);
        for (LocationNode location : position.active()) {
            json.writeStringField(location.automaton().name(), location.name());
        }
        json.writeEndObject();
    }
}
