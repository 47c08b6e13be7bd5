package org.hcif.app.diagram.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FontMetricsTest {
    @ParameterizedTest
    @EnumSource(Face.class)
    void everyCharacterMeasuresAsFontBoxSays(Face face) throws IOException {
        FontMetrics metrics = new FontMetrics(face);
        List<String> different = new ArrayList<>();
        int known = 0;
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(face.open()))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            double em = font.getUnitsPerEm();
            for (int character = 0; character < 0x20000; character++) {
                int glyph = glyphs.getGlyphId(character);
                known += glyph == 0 ? 0 : 1;
                if (metrics.has(character) != (glyph != 0)
                        || metrics.advance(character) != font.getAdvanceWidth(glyph) / em
                        || (glyph != 0
                                && metrics.height(character)
                                        != font.getGlyph().getGlyph(glyph).getYMaximum() / em)) {
                    different.add(Integer.toHexString(character));
                }
            }
        }
        assertThat(known).isGreaterThan(3000);
        assertThat(different).isEmpty();
    }
}
