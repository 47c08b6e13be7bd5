package org.hcif.app.workbench;

import java.text.ParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people type them, alike in every locale: with a decimal point, or a comma that can be nothing else. */
public final class TypedNumbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+−]?\\d*,\\d+([eE][-+−]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("([-+−]?[1-9]\\d{0,2})[,.](\\d{3})");

    private TypedNumbers() {}

    /** Turns {@code 0,5} into {@code 0.5}. All other text stays as it is, {@code 1,500} included. */
    public static String withDecimalPoint(String text) {
        String number = text.strip();
        return WITH_COMMA.matcher(number).matches()
                        && !THOUSANDS.matcher(number).matches()
                ? number.replace(',', '.')
                : text;
    }

    /** A finite number. The exception's message is for the user. */
    public static double decimal(String text) throws ParseException {
        String number = withDecimalPoint(text).strip().replace('−', '-');
        if (!DECIMAL.matcher(number).matches()) {
            throw refusal(text, "a number. Type one such as 2.5");
        }
        double value = Double.parseDouble(number);
        if (Double.isInfinite(value)) {
            throw new ParseException(text.strip() + " is too large.", 0);
        }
        return value;
    }

    /** A 64-bit integer. The exception's message is for the user. */
    public static long whole(String text) throws ParseException {
        String number = text.strip().replace('−', '-');
        if (!number.matches("[-+]?\\d+")) {
            throw refusal(text, "a whole number. Type digits alone, such as 1000");
        }
        try {
            return Long.parseLong(number);
        } catch (NumberFormatException e) {
            throw new ParseException(text.strip() + " is too large.", 0);
        }
    }

    private static ParseException refusal(String text, String wanted) {
        Matcher thousands = THOUSANDS.matcher(text.strip());
        return new ParseException(
                thousands.matches()
                        ? thousands.replaceFirst("$0 could mean $1$2 or $1.$2. Type it without a thousands separator.")
                        : "“" + text.strip() + "” is not " + wanted + ".",
                0);
    }
}
