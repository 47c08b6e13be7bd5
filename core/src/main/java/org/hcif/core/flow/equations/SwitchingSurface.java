package org.hcif.core.flow.equations;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import org.hcif.core.term.Calculus;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Undefined;

/** The states in which a smooth term is 0, near a valuation that lies on it. */
final class SwitchingSurface {
    /** Gradients are parallel if their entries keep one ratio to within this share. */
    private static final double PARALLEL = 1e-6;

    private final Term term;
    private final PiecewiseJudge judge;
    private final Map<Slot, Double> normal;

    /** {@code judge} gives the valuation. */
    SwitchingSurface(Term term, PiecewiseJudge judge) {
        this.term = term;
        this.judge = judge;
        this.normal = gradient(term);
    }

    Term term() {
        return term;
    }

    /**
     * How another smooth term relates to this one: 1 if it is positive on the same side, -1 if on the
     * other, and 0 if it is not 0 here or its zeros are another surface. So {@code x - 1} gives -1 for {@code 2 - 2 * x}.
     */
    int orientation(Term other) {
        if (!judge.isZero(other)) {
            return 0;
        }
        Map<Slot, Double> gradient = gradient(other);
        if (normal.isEmpty() || !gradient.keySet().equals(normal.keySet())) {
            return 0;
        }
        DoubleSummaryStatistics ratios = normal.entrySet().stream()
                .mapToDouble(entry -> gradient.getOrDefault(entry.getKey(), 0.0) / entry.getValue())
                .summaryStatistics();
        return ratios.getMax() - ratios.getMin() <= PARALLEL * Math.abs(ratios.getMax())
                ? (int) Math.signum(ratios.getMax())
                : 0;
    }

    /** The partial derivatives that are not 0; none if one has no value. */
    private Map<Slot, Double> gradient(Term smooth) {
        Map<Slot, Double> gradient = new HashMap<>();
        try {
            for (Slot slot : Rewriter.slots(smooth, Op.OLD)) {
                Term slope = judge.constant(Calculus.partial(smooth, slot));
                if (Math.abs(slope.value()) > slope.radius()) {
                    gradient.put(slot, slope.value());
                }
            }
            return gradient;
        } catch (Undefined singular) {
            return Map.of();
        }
    }
}
