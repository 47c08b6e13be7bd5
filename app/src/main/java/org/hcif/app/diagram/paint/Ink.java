package org.hcif.app.diagram.paint;

import org.hcif.app.diagram.text.Tone;

/** A colour by its purpose, with its value in each palette as 0xAARRGGBB. */
public enum Ink {
    PAPER(0xFFFFFFFF, 0xFF0D1117, 0xFFFFFFFF),
    GRID(0xFFEEF1F5, 0xFF171D26, 0xFFE8E8E8),
    BOX(0xFFF1F5FA, 0xFF1F2835, 0xFFFFFFFF),
    /** The inside of a location with a substructure. */
    GROUP(0xFFFCFDFE, 0xFF131922, 0xFFF7F7F7),
    NOTE(0xFFFFF9DF, 0xFF2E2A1A, 0xFFFFF6C8),
    LINE(0xFF333D4B, 0xFFB4BFCD, 0xFF000000),
    RULE(0xFFC9D1DB, 0xFF3A4554, 0xFF808080),
    TEXT(0xFF151B23, 0xFFEDF2F8, 0xFF000000),
    MUTED(0xFF5F6B7A, 0xFF939FAE, 0xFF383838),
    ACTION(0xFF17508F, 0xFF8FC1FF, 0xFF00318A),
    URGENT(0xFFC25A00, 0xFFFFB454, 0xFFB03C00),
    ACCENT(0xFF0969DA, 0xFF58A6FF, 0xFF0046D5),
    ACCENT_WASH(0x240969DA, 0x3058A6FF, 0x2C0046D5),
    GUIDE(0xFFD6339A, 0xFFF778BA, 0xFFC4007A),
    FAULT(0xFFCF222E, 0xFFFF7B72, 0xFFC80000),
    ACTIVE(0xFF14833B, 0xFF4AD26A, 0xFF006E24),
    ACTIVE_WASH(0x2022B455, 0x224AD26A, 0x2400C840),
    TAKEN(0xFFDD6B00, 0xFFFFA23E, 0xFFD85000),
    TAKEN_WASH(0x38FF9A1F, 0x38FFA23E, 0x48FF9000),
    /** Faint enough to lie over text. */
    TAKEN_TINT(0x1EFF9A1F, 0x22FFA23E, 0x20FF9000),
    TERMINATING(0xFF8140D8, 0xFFC59BFF, 0xFF6A00D0),
    /** Laid over a thing to fade it. */
    VEIL(0xA8FFFFFF, 0xA80D1117, 0x98FFFFFF);

    private final int light;
    private final int dark;
    private final int projector;

    Ink(int light, int dark, int projector) {
        this.light = light;
        this.dark = dark;
        this.projector = projector;
    }

    public int rgb(Palette palette) {
        return argb(palette) & 0xFFFFFF;
    }

    public double opacity(Palette palette) {
        return (argb(palette) >>> 24) / 255.0;
    }

    public int argb(Palette palette) {
        return switch (palette) {
            case LIGHT -> light;
            case DARK -> dark;
            case PROJECTOR -> projector;
        };
    }

    /** The ink for a run of some tone, in text that is otherwise of this ink. */
    Ink toned(Tone tone) {
        return switch (tone) {
            case PLAIN -> this;
            case MUTED -> MUTED;
            case ACTION -> ACTION;
            case URGENT -> URGENT;
            case FAULTY -> FAULT;
        };
    }
}
