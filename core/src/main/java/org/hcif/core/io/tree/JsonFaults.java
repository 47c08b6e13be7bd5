package org.hcif.core.io.tree;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewords the JSON parser's complaints for someone who edited the file by hand. */
final class JsonFaults {
    /** A piece of the parser's message, and what to say for it. The first that fits counts. */
    private static final String[][] CAUSES = {
        {"end-of-input", "the file ends too early; it may have been cut short"},
        {"character escape", "a backslash must be doubled in JSON, as in \"\\\\dot{x}\""},
        {
            "Illegal unquoted character",
            "a closing quote is missing; inside quotes, write a line break as \\n and a tab as \\t"
        },
        {"code 822", "typographic quotes; JSON needs straight ones (\")"},
        {"code 821", "typographic quotes or dashes; JSON needs straight quotes (\") and a plain minus"},
        {"code 8722", "a typographic minus; JSON needs a plain one (-)"},
        {"(code 39)", "JSON needs double quotes (\"), not single ones"},
        {"(code 160)", "a no-break space; replace it with an ordinary one"},
        {"comment", "JSON has no comments; use `description` or a note"},
        {"Unexpected close marker", "this bracket does not match the one that is open"},
        {"('}' (code 125)): was expecting double-quote", "a comma before `}`; remove it"},
        {"(']' (code 93)): expected a", "a comma before `]`; remove it"},
        {"expecting comma", "a comma or a closing bracket is missing before this"},
        {"expecting a colon", "a colon is missing after the key"},
    };

    private JsonFaults() {}

    static String explain(String complaint, boolean atStart, JsonFile file) {
        if (atStart && !complaint.contains("comment")) {
            return complaint.contains("'<'")
                    ? "this is XML, not " + file.title + "; a SpaceEx model is imported with `hcif convert`"
                    : "this is not " + file.title + ", which is JSON and starts with `{`";
        }
        return "malformed JSON: " + cause(complaint);
    }

    private static String cause(String complaint) {
        for (String[] cause : CAUSES) {
            if (complaint.contains(cause[0])) {
                return cause[1];
            }
        }
        Matcher word = Pattern.compile("token '([^']{1,40})").matcher(complaint);
        if (word.find()) {
            return "`" + word.group(1) + "` "
                    + switch (word.group(1).toLowerCase(Locale.ROOT)) {
                        case "true", "false", "null" -> "must be in lower case";
                        case "nan", "infinity", "-infinity" -> "is no number that JSON has";
                        default -> "needs quotes; only numbers, true, false and null go without";
                    };
        } else if (complaint.contains("double-quote to start")) {
            return complaint.matches("(?s).*\\('\\d'.*")
                    ? "a decimal comma; write the number with a point"
                    : "a key in double quotes is expected here";
        }
        return complaint.replaceFirst("(?s)(: was expecting|: expected|\\R).*", "");
    }
}
