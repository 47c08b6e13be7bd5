package org.hcif.app.diagram.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The smallest parts of a formula: variables with their dots and indices, numbers, signs and scripts. */
final class Symbols {
    static final double SIZE = 14.5;

    private static final double SCRIPT = 0.72;
    private static final double RISE = 0.38 * SIZE;
    private static final double DROP = 0.18 * SIZE;
    private static final double SLANT = 0.19;
    private static final double DOT_SCALE = 1.35;
    private static final int LONGEST_DOTTED = 2;
    private static final String DOT = "˙";
    private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)_?([0-9]+)|(\\p{L})_([\\p{L}0-9]+)");

    private Symbols() {}

    static TextLine sign(String text, String latex) {
        return TextLine.of(text, Face.ROMAN, SIZE, Tone.PLAIN, latex);
    }

    static TextLine sign(String text) {
        return sign(text, text);
    }

    /** A small grey word that introduces a formula, with the space after it. */
    static TextLine keyword(String word) {
        return TextLine.of(word + " ", Face.SANS, 12, Tone.MUTED);
    }

    /**
     * {@code k0} is k₀ and {@code T_on} has the index "on". A derivative has a dot, or a prime if its name is a word,
     * over which a dot would be lost. Of {@code tank.h}, only the last part is treated so.
     */
    static TextLine variable(String name, boolean derivative, boolean step) {
        int own = name.lastIndexOf('.') + 1;
        Matcher indexed = INDEXED.matcher(name.substring(own));
        boolean hasIndex = indexed.matches();
        int group = hasIndex && indexed.group(1) == null ? 3 : 1;
        String stem = hasIndex ? indexed.group(group) : name.substring(own);
        boolean primed = derivative && stem.length() > LONGEST_DOTTED;
        TextLine base = derivative && !primed ? dotted(italic(stem)) : italic(stem);
        TextLine below = hasIndex
                ? sign(indexed.group(group + 1), Latex.index(indexed.group(group + 1)))
                        .placed(SCRIPT, 0, DROP)
                : TextLine.EMPTY;
        TextLine above = TextLine.join(List.of(
                primed ? sign("′", "'").placed(1, 1, 0) : TextLine.EMPTY,
                step ? superscript(sign("+")) : TextLine.EMPTY));
        TextLine owner = own == 0 ? TextLine.EMPTY : italic(name.substring(0, own));
        TextLine whole = TextLine.join(List.of(owner, base, below.withWidth(0), above));
        double scripts = Math.max(0.03 * SIZE, Math.max(below.width(), above.width()));
        return whole.withWidth(owner.width() + base.width() + scripts)
                .spelt(name + (derivative ? "'" : "") + (step ? "⁺" : ""), whole.latex());
    }

    private static TextLine italic(String text) {
        return TextLine.of(text, Face.ITALIC, SIZE, Tone.PLAIN, Latex.identifier(text));
    }

    /** Fonts place a combining dot badly, so the dot is set by the height and slant of the letters below it. */
    private static TextLine dotted(TextLine base) {
        FontMetrics italic = Face.ITALIC.metrics();
        double top = base.plain().codePoints().mapToDouble(italic::height).max().orElse(0);
        TextLine dot = sign(DOT, "").scaled(DOT_SCALE);
        double dotTop = DOT_SCALE * Face.ROMAN.metrics().height(DOT.charAt(0));
        double lift = (top + 0.27 - dotTop) * SIZE;
        double x = (base.width() - dot.width()) / 2 + SLANT * (top - 0.12) * SIZE;
        List<Run> runs = new ArrayList<>(base.runs());
        runs.addAll(dot.placed(1, x, -lift).runs());
        double ascent = Math.max(base.ascent(), (top + 0.27) * SIZE);
        return new TextLine(runs, base.width(), ascent, base.descent(), base.plain(), "\\dot{" + base.latex() + "}");
    }

    static TextLine superscript(TextLine line) {
        return line.placed(SCRIPT, 0.06 * SIZE, -RISE).spelt("^" + line.plain(), "^{" + line.latex() + "}");
    }

    /** Whether {@link #number} writes a power of ten. */
    static boolean isScientific(double value) {
        double size = Math.abs(value);
        return Double.isFinite(value) && size != 0 && (size < 1e-4 || size >= 1e7);
    }

    static TextLine number(double value) {
        if (!Double.isFinite(value)) {
            return sign(Double.toString(value));
        }
        // Fifteen digits leave out the noise in numbers that a program wrote, such as 0.36000000000000004.
        BigDecimal exact = BigDecimal.valueOf(value).round(new MathContext(15)).stripTrailingZeros();
        if (!isScientific(value)) {
            return digits(exact.toPlainString());
        }
        int exponent = exact.precision() - exact.scale() - 1;
        String mantissa = exact.movePointLeft(exponent).stripTrailingZeros().toPlainString();
        TextLine power = TextLine.join(List.of(sign("10"), superscript(digits(Integer.toString(exponent)))));
        return mantissa.equals("1") ? power : TextLine.join(List.of(digits(mantissa), sign("×", " \\times "), power));
    }

    static TextLine digits(String text) {
        return sign(text.replace('-', '−'), text);
    }
}
