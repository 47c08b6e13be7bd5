package org.hcif.app.diagram.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * The measures of one shipped font file, in ems, looked up in its bytes. FontBox gives the same numbers, but parses
 * every table first, which would double the time that the first diagram takes.
 */
final class FontMetrics {
    private static final int GROUPS_FORMAT = 12;

    private final ByteBuffer file;
    private final double unitsPerEm;
    private final int groups;
    private final int advances;
    private final int lastAdvance;
    private final int locations;
    private final int outlines;

    FontMetrics(Face face) {
        try (InputStream in = face.open()) {
            file = ByteBuffer.wrap(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int head = table("head");
        if (file.getShort(head + 50) != 1) {
            throw new IllegalStateException(face + " has short glyph offsets");
        }
        unitsPerEm = file.getChar(head + 18);
        groups = characterGroups(table("cmap"));
        advances = table("hmtx");
        lastAdvance = file.getChar(table("hhea") + 34) - 1;
        locations = table("loca");
        outlines = table("glyf");
    }

    boolean has(int codePoint) {
        return glyph(codePoint) != 0;
    }

    double advance(int codePoint) {
        return file.getChar(advances + 4 * Math.min(glyph(codePoint), lastAdvance)) / unitsPerEm;
    }

    /** How far the character's ink reaches above the baseline. */
    double height(int codePoint) {
        int entry = locations + 4 * glyph(codePoint);
        int start = file.getInt(entry);
        return start == file.getInt(entry + 4) ? 0 : file.getShort(outlines + start + 8) / unitsPerEm;
    }

    /** A group is a first and a last character, and the glyph of the first. The groups are sorted. */
    private int glyph(int codePoint) {
        int low = 0;
        int high = file.getInt(groups + 12) - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int group = groups + 16 + 12 * middle;
            if (codePoint < file.getInt(group)) {
                high = middle - 1;
            } else if (codePoint > file.getInt(group + 4)) {
                low = middle + 1;
            } else {
                return file.getInt(group + 8) + codePoint - file.getInt(group);
            }
        }
        return 0;
    }

    private int characterGroups(int cmap) {
        for (int i = 0; i < file.getChar(cmap + 2); i++) {
            int map = cmap + file.getInt(cmap + 8 + 8 * i);
            if (file.getChar(map) == GROUPS_FORMAT) {
                return map;
            }
        }
        throw new IllegalStateException("the font has no character map of format " + GROUPS_FORMAT);
    }

    private int table(String tag) {
        for (int i = 0; i < file.getChar(4); i++) {
            int entry = 12 + 16 * i;
            if (tag.equals(new String(file.array(), entry, 4, StandardCharsets.US_ASCII))) {
                return file.getInt(entry + 8);
            }
        }
        throw new IllegalStateException("the font has no table " + tag);
    }
}
