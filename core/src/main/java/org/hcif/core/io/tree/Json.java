package org.hcif.core.io.tree;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.hcif.core.diagnostic.Nearest;
import org.hcif.core.expr.Quotes;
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
public record Json(Kind kind, String key, String text, List<Json> items, int line, int column) {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][-+]?\\d{1,3})?");

    public enum Kind {
        OBJECT,
        LIST,
        STRING,
        NUMBER,
        BOOLEAN,
        NULL
    }

    /** Reads a value. */
    public interface Reading<T> {
        T of(Json json) throws ModelFileException;
    }

    /** The member with this key, unless it is absent, null or the empty string. */
    public @Nullable Json get(String member) {
        for (Json item : items) {
            if (item.key.equals(member)) {
                return item.kind == Kind.NULL || (item.kind == Kind.STRING && item.text.isEmpty()) ? null : item;
            }
        }
        return null;
    }

    public boolean has(String member) {
        return items.stream().anyMatch(item -> item.key.equals(member));
    }

    /** Refuses an object that lacks the key, naming a misspelt one if it has that. */
    public void require(String member, String what) throws ModelFileException {
        if (!has(member)) {
            String slip = Nearest.slipFor(member, items.stream().map(Json::key).toList())
                    .map(near -> "; is `" + near + "` meant to be it?")
                    .orElse("");
            throw refusal(what + " needs the key `" + member + "`" + slip);
        }
    }

    /** The member with this key, which must be there but may be empty. */
    public Json member(String member) throws ModelFileException {
        asObject().require(member, key.isEmpty() ? "the file" : "`" + key + "`");
        return items.stream()
                .filter(item -> item.key.equals(member))
                .findFirst()
                .orElseThrow();
    }

    public Json asObject() throws ModelFileException {
        if (kind != Kind.OBJECT) {
            throw wrongKind("an object in { }");
        }
        return this;
    }

    public List<Json> asList() throws ModelFileException {
        if (kind != Kind.LIST) {
            throw wrongKind("a list in [ ]");
        }
        return items;
    }

    /** Any scalar as text, so that {@code true} and {@code 5} need no quotes. */
    public String asText() throws ModelFileException {
        if (kind == Kind.OBJECT || kind == Kind.LIST) {
            throw wrongKind("text in quotes");
        }
        return kind == Kind.NULL ? "" : text;
    }

    public double asNumber() throws ModelFileException {
        double value = decimal("a number").doubleValue();
        if (Double.isInfinite(value)) {
            throw wrongKind("a number below 1.8e308");
        }
        return value;
    }

    public long asInteger() throws ModelFileException {
        String wanted = "a whole number of at most 64 bits";
        try {
            return decimal(wanted).longValueExact();
        } catch (ArithmeticException notWhole) {
            throw wrongKind(wanted);
        }
    }

    public boolean asFlag() throws ModelFileException {
        String word = asText().strip();
        if (!word.equalsIgnoreCase("true") && !word.equalsIgnoreCase("false")) {
            throw wrongKind("true or false");
        }
        return word.equalsIgnoreCase("true");
    }

    /** The constant of this name, in any letter case. */
    public <E extends Enum<E>> E asKeyword(E[] choices, String owner) throws ModelFileException {
        List<String> words = Arrays.stream(choices).map(Json::keyword).toList();
        String word = asText().strip().toLowerCase(Locale.ROOT);
        if (!words.contains(word)) {
            throw refusal(owner + " has the unknown " + key + " " + JsonObject.toText(this) + ", which is not one of "
                    + String.join(", ", words) + Nearest.hint(word, words));
        }
        return choices[words.indexOf(word)];
    }

    static String keyword(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    public <T> Map<String, T> asMap(Reading<T> reading) throws ModelFileException {
        Map<String, T> map = new LinkedHashMap<>();
        for (Json item : asObject().items) {
            map.put(item.key, reading.of(item));
        }
        return map;
    }

    public String text(String member) throws ModelFileException {
        Json value = get(member);
        return value == null ? "" : value.asText();
    }

    public List<Json> list(String member) throws ModelFileException {
        Json value = get(member);
        return value == null ? List.of() : value.asList();
    }

    public List<String> texts(String member) throws ModelFileException {
        List<String> texts = new ArrayList<>();
        for (Json item : list(member)) {
            texts.add(item.asText());
        }
        return texts;
    }

    /** The members with other keys than these, and an editor's {@code $schema}. */
    public Extras extras(List<String> known) {
        Map<String, String> unknown = new LinkedHashMap<>();
        for (Json item : items) {
            if (!known.contains(item.key) || item.key.equals("$schema")) {
                unknown.put(item.key, JsonObject.toText(item));
            }
        }
        return unknown.isEmpty() ? Extras.NONE : new Extras(unknown);
    }

    public @Nullable Double number(String member) throws ModelFileException {
        Json value = get(member);
        return value == null ? null : value.asNumber();
    }

    public double number(String member, double absent) throws ModelFileException {
        Json value = get(member);
        return value == null ? absent : value.asNumber();
    }

    public @Nullable Long integer(String member) throws ModelFileException {
        Json value = get(member);
        return value == null ? null : value.asInteger();
    }

    public boolean flag(String member) throws ModelFileException {
        Json value = get(member);
        return value != null && value.asFlag();
    }

    private BigDecimal decimal(String wanted) throws ModelFileException {
        String number = asText().strip().replace('−', '-');
        if (!DECIMAL.matcher(number).matches()) {
            throw wrongKind(wanted + (number.matches("-?\\d+,\\d+") ? ", written with a point" : ""));
        }
        return new BigDecimal(number);
    }

    public ModelFileException wrongKind(String wanted) {
        String found = switch (kind) {
            case OBJECT -> "an object";
            case LIST -> "a list";
            default -> Quotes.of(text);
        };
        return refusal("`" + key + "` needs " + wanted + ", not " + found);
    }

    public ModelFileException refusal(String message) {
        return new ModelFileException(ModelFileException.Reason.REFUSED, message, line, column);
    }
}
