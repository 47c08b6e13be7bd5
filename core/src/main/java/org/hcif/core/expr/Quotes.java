package org.hcif.core.expr;

/** Shortens users' text for a message, never in the middle of a character. */
public final class Quotes {
    private static final int LONGEST = 80;

    private Quotes() {}

    /** The text in backquotes. */
    public static String of(String text) {
        return "`" + shortened(text, LONGEST) + "`";
    }

    public static String shortened(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest) + "…";
    }
}
