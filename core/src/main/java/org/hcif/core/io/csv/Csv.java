package org.hcif.core.io.csv;

/** Writes cells as RFC 4180 has them. */
public final class Csv {
    private Csv() {}

    /** Users' text. One that a spreadsheet would take for a formula gets a leading apostrophe. */
    public static String text(String text) {
        String safe = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = safe.chars().noneMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r' || c == ';');
        return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }

    /** Every digit that the number has; empty if it is undefined. */
    public static String number(double value) {
        return Double.isFinite(value) ? Double.toString(value) : "";
    }
}
