package org.hcif.app.diagram.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * One typeset line, with its baseline at y = 0.
 *
 * @param plain the same content as a string, for searching and for screen readers
 * @param latex the same content for LaTeX's math mode
 */
public record TextLine(List<Run> runs, double width, double ascent, double descent, String plain, String latex) {
    static final TextLine EMPTY = new TextLine(List.of(), 0, 0, 0, "", "");

    private static final double ASCENT = 0.96;
    private static final double DESCENT = 0.28;

    public TextLine {
        runs = List.copyOf(runs);
    }

    /** Free text on one line. */
    public static TextLine of(String text, Face face, double size, Tone tone) {
        String command = face == Face.BOLD ? "\\textbf{" : "\\textsf{";
        return of(text, face, size, tone, command + Latex.escape(text) + "}");
    }

    static TextLine of(String text, Face face, double size, Tone tone, String latex) {
        int[] characters = printable(text).codePoints().toArray();
        List<Run> runs = new ArrayList<>();
        double x = 0;
        int next = 0;
        while (next < characters.length) {
            int start = next;
            Face shown = face.showing(characters[start]);
            double width = 0;
            while (next < characters.length && face.showing(characters[next]) == shown) {
                width += shown.advance(characters[next++]) * size;
            }
            runs.add(new Run(new String(characters, start, next - start), shown, size, tone, x, 0, width));
            x += width;
        }
        return new TextLine(runs, x, ASCENT * size, DESCENT * size, new String(characters, 0, next), latex);
    }

    /** With accents composed, control characters as spaces, and what is no character as a replacement sign. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .map(TextLine::printable)
                .forEach(out::appendCodePoint);
        return out.toString();
    }

    private static int printable(int character) {
        if (Character.isISOControl(character) || Character.isWhitespace(character)) {
            return ' ';
        }
        boolean malformed = Character.getType(character) == Character.SURROGATE || (character & 0xFFFE) == 0xFFFE;
        return malformed ? 0xFFFD : character;
    }

    public static TextLine join(List<TextLine> lines) {
        List<Run> runs = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        StringBuilder latex = new StringBuilder();
        double x = 0;
        double ascent = 0;
        double descent = 0;
        for (TextLine line : lines) {
            for (Run run : line.runs) {
                runs.add(run.placed(1, x, 0));
            }
            x += line.width;
            ascent = Math.max(ascent, line.ascent);
            descent = Math.max(descent, line.descent);
            plain.append(line.plain);
            latex.append(line.latex);
        }
        return new TextLine(runs, x, ascent, descent, plain.toString(), latex.toString());
    }

    public double height() {
        return ascent + descent;
    }

    /** The size of the largest letters; 0 if there are none. */
    public double size() {
        return runs.stream().mapToDouble(Run::size).max().orElse(0);
    }

    public TextLine scaled(double scale) {
        return placed(scale, 0, 0);
    }

    /** Scaled, then moved right and down. The move to the right adds to the width. */
    TextLine placed(double scale, double dx, double dy) {
        List<Run> moved = runs.stream().map(run -> run.placed(scale, dx, dy)).toList();
        return new TextLine(moved, width * scale + dx, ascent * scale - dy, descent * scale + dy, plain, latex);
    }

    TextLine withWidth(double newWidth) {
        return new TextLine(runs, newWidth, ascent, descent, plain, latex);
    }

    TextLine spelt(String newPlain, String newLatex) {
        return new TextLine(runs, width, ascent, descent, newPlain, newLatex);
    }

    /** With space on both sides. */
    TextLine spaced(double space) {
        return placed(1, space, 0).withWidth(width + 2 * space).spelt(" " + plain + " ", " " + latex + " ");
    }
}
