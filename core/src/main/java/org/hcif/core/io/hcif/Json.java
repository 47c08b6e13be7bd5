package org.hcif.core.io.hcif;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hcif.core.check.Nearest;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.model.Extras;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value as read, with its place in the file. Its accessors take a key that is absent, null or empty as the
 * default, and refuse a value of the wrong kind by key, line and column.
 *
 * @param key its key, or that of the list that it is in
 * @param text a scalar as it was written
 * @param items the items of a list, or the members of an object
 */
record Json(Kind kind, String key, String text, List<Json> items, int line, int column) {
    enum Kind {
        OBJECT,
        LIST,
        STRING,
        NUMBER,
        BOOLEAN,
        NULL
    }

    /** The member with this key, unless it is absent, null or the empty string. */
    @Nullable
    Json get(String member) {
        for (Json item : items) {
            if (item.key.equals(member)) {
                return item.kind == Kind.NULL || (item.kind == Kind.STRING && item.text.isEmpty()) ? null : item;
            }
        }
        return null;
    }

    boolean has(String member) {
        return items.stream().anyMatch(item -> item.key.equals(member));
    }

    /** Refuses an object that lacks the key, naming a misspelt one if it has that. */
    void require(String member, String what) throws ModelFileException {
        if (!has(member)) {
            String slip = Nearest.slipFor(member, items.stream().map(Json::key).toList())
                    .map(near -> "; is `" + near + "` meant to be it?")
                    .orElse("");
            throw refusal(what + " needs the key `" + member + "`" + slip);
        }
    }

    Json asObject() throws ModelFileException {
        if (kind != Kind.OBJECT) {
            throw wrongKind("an object in { }");
        }
        return this;
    }

    List<Json> asList() throws ModelFileException {
        if (kind != Kind.LIST) {
            throw wrongKind("a list in [ ]");
        }
        return items;
    }

    /** Any scalar as text, so that {@code true} and {@code 5} need no quotes. */
    String asText() throws ModelFileException {
        if (kind == Kind.OBJECT || kind == Kind.LIST) {
            throw wrongKind("text in quotes");
        }
        return kind == Kind.NULL ? "" : text;
    }

    double asNumber() throws ModelFileException {
        double value = decimal("a number").doubleValue();
        if (Double.isInfinite(value)) {
            throw wrongKind("a number below 1.8e308");
        }
        return value;
    }

    String text(String member) throws ModelFileException {
        Json value = get(member);
        return value == null ? "" : value.asText();
    }

    List<Json> list(String member) throws ModelFileException {
        Json value = get(member);
        return value == null ? List.of() : value.asList();
    }

    List<String> texts(String member) throws ModelFileException {
        List<String> texts = new ArrayList<>();
        for (Json item : list(member)) {
            texts.add(item.asText());
        }
        return texts;
    }

    /** The members with other keys than these, and an editor's {@code $schema}. */
    Extras extras(List<String> known) {
        Map<String, String> unknown = new LinkedHashMap<>();
        for (Json item : items) {
            if (!known.contains(item.key) || item.key.equals("$schema")) {
                unknown.put(item.key, JsonObject.toText(item));
            }
        }
        return unknown.isEmpty() ? Extras.NONE : new Extras(unknown);
    }

    @Nullable
    Double number(String member) throws ModelFileException {
        Json value = get(member);
        return value == null ? null : value.asNumber();
    }

    double number(String member, double absent) throws ModelFileException {
        Json value = get(member);
        return value == null ? absent : value.asNumber();
    }

    @Nullable
    Long integer(String member) throws ModelFileException {
        Json value = get(member);
        if (value == null) {
            return null;
        }
        String wanted = "a whole number of at most 64 bits";
        try {
            return value.decimal(wanted).longValueExact();
        } catch (ArithmeticException notWhole) {
            throw value.wrongKind(wanted);
        }
    }

    boolean flag(String member) throws ModelFileException {
        Json value = get(member);
        String word = value == null ? "false" : value.asText().strip().toLowerCase(Locale.ROOT);
        if (value != null && !word.equals("true") && !word.equals("false")) {
            throw value.wrongKind("true or false");
        }
        return word.equals("true");
    }

    private BigDecimal decimal(String wanted) throws ModelFileException {
        String number = asText().strip().replace('−', '-');
        if (!number.matches("[-+]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][-+]?\\d{1,3})?")) {
            throw wrongKind(wanted + (number.matches("-?\\d+,\\d+") ? ", written with a point" : ""));
        }
        return new BigDecimal(number);
    }

    ModelFileException wrongKind(String wanted) {
        String found = switch (kind) {
            case OBJECT -> "an object";
            case LIST -> "a list";
            default -> "`" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "`";
        };
        return refusal("`" + key + "` needs " + wanted + ", not " + found);
    }

    ModelFileException refusal(String message) {
        return new ModelFileException(ModelFileException.Reason.REFUSED, message, line, column);
    }
}
