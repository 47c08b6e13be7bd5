package org.hcif.app.diagram.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** A shipped typeface. Text is measured from the font files, so it needs no display and is the same everywhere. */
public enum Face {
    ROMAN("DejaVuSerifCondensed"),
    ITALIC("DejaVuSerifCondensed-Italic"),
    SANS("DejaVuSansCondensed"),
    BOLD("DejaVuSansCondensed-Bold"),
    /** For characters that no shipped face has. Each gets a square cell, and the platform finds a font. */
    SYSTEM("DejaVuSansCondensed");

    private final String file;

    @SuppressWarnings("ImmutableEnumChecker") // Read on first use, to keep the font files off start-up.
    private @Nullable FontMetrics metrics;

    Face(String file) {
        this.file = file;
    }

    /** The TrueType file. */
    public InputStream open() {
        String resource = "/net/sf/jasperreports/fonts/dejavu/" + file + ".ttf";
        return Objects.requireNonNull(Face.class.getResourceAsStream(resource), resource);
    }

    /** The tables of the file, for one thread. Ligatures are off, as text is measured letter by letter. */
    public TrueTypeFont parse() {
        try (InputStream in = open()) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
            font.setEnableGsub(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized FontMetrics metrics() {
        if (metrics == null) {
            metrics = new FontMetrics(this);
        }
        return metrics;
    }

    /** This face if it has the character, or else the one that stands in. */
    Face showing(int codePoint) {
        if (metrics().has(codePoint)) {
            return this;
        }
        return SANS.metrics().has(codePoint) ? SANS : SYSTEM;
    }

    /** In ems. */
    public double advance(int codePoint) {
        return this == SYSTEM ? 1 : metrics().advance(codePoint);
    }
}
