package org.hcif.app.diagram.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TrueTypeFont;

/** The measures of one shipped font file, in ems, as FontBox reads them. Any thread may ask. */
final class FontMetrics {
    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable advances;
    private final double unitsPerEm;

    FontMetrics(Face face) {
        font = face.parse();
        try {
            glyphs = font.getUnicodeCmapLookup();
            advances = font.getHorizontalMetrics();
            unitsPerEm = font.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(int codePoint) {
        return glyphs.getGlyphId(codePoint) != 0;
    }

    double advance(int codePoint) {
        return advances.getAdvanceWidth(glyphs.getGlyphId(codePoint)) / unitsPerEm;
    }

    /** How far the character's ink reaches above the baseline. */
    synchronized double height(int codePoint) {
        try {
            return font.getGlyph().getGlyph(glyphs.getGlyphId(codePoint)).getYMaximum() / unitsPerEm;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
