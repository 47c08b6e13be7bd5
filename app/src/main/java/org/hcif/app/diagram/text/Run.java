package org.hcif.app.diagram.text;

/** Characters of one face and size, whose baseline starts at an offset from their line's. */
public record Run(String text, Face face, double size, Tone tone, double x, double y, double width) {
    Run placed(double scale, double dx, double dy) {
        return new Run(text, face, size * scale, tone, x * scale + dx, y * scale + dy, width * scale);
    }
}
