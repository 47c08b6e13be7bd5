package org.hcif.app.diagram.text;

import java.util.ArrayList;
import java.util.List;

/** Sets free text, which keeps its own line breaks and wraps at spaces, or anywhere inside an overlong word. */
public final class Prose {
    private Prose() {}

    public static TextBlock block(String text, Face face, double size, Tone tone, double width) {
        List<TextLine> lines = new ArrayList<>();
        for (String paragraph : text.strip().split("\\R", -1)) {
            int start = 0;
            do {
                int end = lineEnd(paragraph, start, face, width / size);
                lines.add(TextLine.of(paragraph.substring(start, end).stripTrailing(), face, size, tone));
                start = end;
            } while (start < paragraph.length());
        }
        return TextBlock.of(lines);
    }

    private static int lineEnd(String text, int start, Face face, double ems) {
        double used = 0;
        int afterSpace = start;
        int next = start;
        while (next < text.length()) {
            int character = text.codePointAt(next);
            used += face.showing(character).advance(character);
            if (character == ' ') {
                afterSpace = next + 1;
            } else if (used > ems && next > start) {
                return afterSpace > start ? afterSpace : next;
            }
            next += Character.charCount(character);
        }
        return next;
    }
}
