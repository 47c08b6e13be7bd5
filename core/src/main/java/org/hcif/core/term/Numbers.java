package org.hcif.core.term;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hcif.core.expr.Type;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** With at most this many significant digits, and an exponent only if it is very large or small. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent > -5 && exponent < Math.max(digits, 7)) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** "just below " or "just above " if a value looks like a round number that it is not; otherwise empty. */
    public static String hedge(Valuation valuation, Slot slot) {
        String rounded = of(valuation, slot);
        double value = valuation.value(slot);
        boolean looksRound = slot.type() == Type.REAL && Double.isFinite(value) && rounded.equals(rounded(value, 4));
        int side = looksRound
                ? Evaluator.signWithin(value - Double.parseDouble(rounded), valuation.radius(slot) + Math.ulp(value))
                : 0;
        return side == 0 ? "" : side < 0 ? "just below " : "just above ";
    }

    /** A slot's value in a sentence. */
    public static String of(Valuation valuation, Slot slot) {
        return valuation.get(slot) instanceof Double real ? rounded(real, 6) : String.valueOf(valuation.get(slot));
    }
}
