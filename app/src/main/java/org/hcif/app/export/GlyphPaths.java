package org.hcif.app.export;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.hcif.app.diagram.text.Face;

/** The outlines of the shipped faces' glyphs, read from the font files so that no installed font is needed. */
final class GlyphPaths {
    private record Key(Face face, int character) {}

    private static final Map<Face, TrueTypeFont> FONTS = new EnumMap<>(Face.class);
    private static final Map<Key, Path2D> PATHS = new HashMap<>();

    private GlyphPaths() {}

    /** In ems, with y pointing down from the baseline. Shared, so not to be changed. */
    static synchronized Path2D of(Face face, int character) {
        return PATHS.computeIfAbsent(new Key(face, character), GlyphPaths::read);
    }

    /** The tables of a face's file, for one thread. Ligatures are off, as text is measured letter by letter. */
    static TrueTypeFont font(Face face) {
        try (InputStream in = face.open()) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
            font.setEnableGsub(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path2D read(Key key) {
        TrueTypeFont font = FONTS.computeIfAbsent(key.face(), GlyphPaths::font);
        try {
            GlyphData glyph =
                    font.getGlyph().getGlyph(font.getUnicodeCmapLookup().getGlyphId(key.character()));
            double scale = 1.0 / font.getUnitsPerEm();
            return glyph == null
                    ? new Path2D.Double()
                    : new Path2D.Double(glyph.getPath(), AffineTransform.getScaleInstance(scale, -scale));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
