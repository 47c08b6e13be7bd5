package org.hcif.app.export;

import java.math.BigDecimal;

/** Numbers as figure files hold them: short, and the same in every locale. */
final class FigureNumbers {
    private FigureNumbers() {}

    static String of(double value, int places) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places)
                .stripTrailingZeros()
                .toPlainString();
    }
}
