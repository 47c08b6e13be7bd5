package org.hcif.app.canvas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.text.Font;
import org.hcif.app.diagram.text.Face;

/** The shipped faces as JavaFX fonts. For the UI thread. */
public final class FxFonts {
    private static final Map<Face, String> NAMES = new ConcurrentHashMap<>();
    private static final Map<Key, Font> FONTS = new HashMap<>();
    private static final int MOST_REMEMBERED = 2000;

    private record Key(Face face, double size) {}

    private FxFonts() {}

    /** Loads the files ahead of their first use. Any thread may call this, once the toolkit has started. */
    public static void preload() {
        for (Face face : Face.values()) {
            NAMES.computeIfAbsent(face, FxFonts::load);
        }
    }

    static Font font(Face face, double size) {
        if (FONTS.size() > MOST_REMEMBERED) {
            FONTS.clear();
        }
        return FONTS.computeIfAbsent(
                new Key(face, size), key -> new Font(NAMES.computeIfAbsent(face, FxFonts::load), size));
    }

    private static String load(Face face) {
        if (face == Face.SYSTEM) {
            return Font.getDefault().getName();
        }
        try (InputStream in = face.open()) {
            Font font = Font.loadFont(in, 12);
            return (font == null ? Font.getDefault() : font).getName();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
