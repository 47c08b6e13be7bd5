package org.hcif.app.export;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TrueTypeFont;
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

    private static Path2D read(Key key) {
        TrueTypeFont font = FONTS.computeIfAbsent(key.face(), Face::parse);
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
