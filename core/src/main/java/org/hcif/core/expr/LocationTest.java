package org.hcif.core.expr;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** "This automaton is active and in that location". In a syntax tree it is a boolean name, such as {@code P[1].Idle}. */
public record LocationTest(String automaton, String location) {
    private static final String QUOTED = "\"(?:[^\"]|\"\")*+\"";
    private static final Pattern SPELLING = Pattern.compile("(?s)(" + QUOTED + "|[^\"]+)\\.(" + QUOTED + "|[^\".]+)");

    /** The test that a name spells, given that no variable has that name; null if it spells none. */
    public static @Nullable LocationTest parse(String name) {
        Matcher matcher = SPELLING.matcher(name);
        return matcher.matches() ? new LocationTest(unquoted(matcher.group(1)), unquoted(matcher.group(2))) : null;
    }

    /** As it is typed. Quotes also keep it apart from a variable of the same name. */
    public String spelling(Predicate<String> isVariable) {
        String owner = Names.isValidFullName(automaton) ? automaton : quoted(automaton);
        boolean word = Names.isValid(location) && !location.contains(".");
        return owner + "." + (word && !isVariable.test(owner + "." + location) ? location : quoted(location));
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** A name without the quotes that it may stand in. */
    public static String unquoted(String name) {
        return name.startsWith("\"") ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : name;
    }
}
