package org.hcif.app.diagram.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FontMetricsTest {
    /** The fonts' units to the em, so that one pixel is one unit. */
    private static final float EM = 2048;

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    @ParameterizedTest
    @EnumSource(Face.class)
    void everyCharacterMeasuresAsJava2dSays(Face face) throws IOException, FontFormatException {
        FontMetrics metrics = new FontMetrics(face);
        Font font;
        try (InputStream in = face.open()) {
            font = Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(EM);
        }
        List<String> different = new ArrayList<>();
        int known = 0;
        for (int character = 0; character < 0x20000; character++) {
            known += metrics.has(character) ? 1 : 0;
            if (!isInvisible(character) && !agree(metrics, font, character)) {
                different.add(Integer.toHexString(character));
            }
        }
        assertThat(known).isGreaterThan(3000);
        assertThat(different).isEmpty();
    }

    /** Java 2D gives some of these no width, whatever the font says. */
    private static boolean isInvisible(int character) {
        int type = Character.getType(character);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR;
    }

    private static boolean agree(FontMetrics metrics, Font font, int character) {
        if (!font.canDisplay(character) || !metrics.has(character)) {
            return font.canDisplay(character) == metrics.has(character);
        }
        GlyphVector glyph = font.createGlyphVector(EXACT, Character.toString(character));
        double ink = -glyph.getOutline().getBounds2D().getMinY() / EM;
        // The height that a font records also covers the control points of its curves, which may lie a little higher.
        double excess = metrics.height(character) - ink;
        return metrics.advance(character) * EM == glyph.getGlyphMetrics(0).getAdvance()
                && Math.abs(excess) <= (character < 0x80 ? 1 / EM : 0.1);
    }
}
