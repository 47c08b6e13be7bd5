package org.hcif.core.io.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hcif.core.io.Limits;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.ModelFileException.Reason;
import org.hcif.core.model.Keys;

/** Reads JSON into {@link Json} within the limits. It uses the streaming parser alone, which starts fast. */
public final class JsonReader {
    /** A level of a model takes three of JSON. */
    private static final int MAX_DEPTH = 3 * Limits.LEVELS + 50;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(Limits.TEXT).build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .build();

    private final JsonParser parser;
    private final JsonFile file;
    private int values;
    private int unknownKeys;
    private long characters;

    private JsonReader(JsonParser parser, JsonFile file) {
        this.file = file;
        this.parser = parser;
    }

    public static Json read(Reader text, JsonFile file) throws ModelFileException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new JsonReader(parser, file).document();
        } catch (IOException failure) {
            throw new ModelFileException(Reason.UNREADABLE, String.valueOf(failure.getMessage()));
        }
    }

    private Json document() throws IOException, ModelFileException {
        try {
            if (parser.nextToken() == null) {
                throw new ModelFileException(Reason.UNREADABLE, "the file is empty", 1, 1);
            }
            Json root = value("", 0);
            if (parser.nextToken() != null) {
                throw unreadable("more text follows the last closing bracket", parser.currentTokenLocation());
            }
            return root;
        } catch (StreamConstraintsException tooLong) {
            throw pastLimit(Limits.TEXT, "characters in one text (50,000 in a key, 1,000 in a number)");
        } catch (JsonProcessingException malformed) {
            JsonLocation place = malformed.getLocation() == null ? parser.currentLocation() : malformed.getLocation();
            throw unreadable(
                    JsonFaults.explain(String.valueOf(malformed.getOriginalMessage()), values == 0, file), place);
        }
    }

    private Json value(String key, int depth) throws IOException, ModelFileException {
        if (depth > MAX_DEPTH) {
            throw pastLimit(Limits.LEVELS, "levels of nesting");
        } else if (++values > file.values) {
            throw pastLimit(file.values, "JSON values");
        }
        JsonLocation place = parser.currentTokenLocation();
        Json.Kind kind = switch (parser.currentToken()) {
            case START_OBJECT -> Json.Kind.OBJECT;
            case START_ARRAY -> Json.Kind.LIST;
            case VALUE_STRING -> Json.Kind.STRING;
            case VALUE_TRUE, VALUE_FALSE -> Json.Kind.BOOLEAN;
            case VALUE_NULL -> Json.Kind.NULL;
            default -> Json.Kind.NUMBER;
        };
        boolean scalar = kind != Json.Kind.OBJECT && kind != Json.Kind.LIST;
        String text = scalar ? parser.getText() : "";
        characters += text.length();
        if (characters > file.characters) {
            throw pastLimit(file.characters, "characters of names and predicates");
        }
        List<Json> items = scalar ? List.of() : items(key, depth);
        return new Json(kind, key, text, items, place.getLineNr(), place.getColumnNr());
    }

    private List<Json> items(String listKey, int depth) throws IOException, ModelFileException {
        List<Json> items = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken()) {
            String key = listKey;
            if (token == JsonToken.FIELD_NAME) {
                key = parser.currentName();
                if (!keys.add(key)) {
                    throw unreadable("duplicate key: `" + key + "` is given twice", parser.currentTokenLocation());
                } else if (!Keys.ALL.contains(key) && ++unknownKeys > file.unknownKeys) {
                    throw pastLimit(file.unknownKeys, "unknown keys");
                }
                parser.nextToken();
            }
            items.add(value(key, depth + 1));
        }
        return List.copyOf(items);
    }

    private ModelFileException pastLimit(int limit, String unit) {
        JsonLocation place = parser.currentTokenLocation();
        return ModelFileException.pastLimit(limit, unit, place.getLineNr(), place.getColumnNr());
    }

    private static ModelFileException unreadable(String message, JsonLocation place) {
        return new ModelFileException(Reason.UNREADABLE, message, place.getLineNr(), place.getColumnNr());
    }
}
