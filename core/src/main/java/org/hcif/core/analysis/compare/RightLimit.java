package org.hcif.core.analysis.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hcif.core.expr.Type;
import org.hcif.core.smt.Algebra;
import org.hcif.core.smt.Derivative;
import org.hcif.core.smt.Logic;
import org.hcif.core.smt.SmtTerm;
import org.jspecify.annotations.Nullable;

/**
 * Says what holds just after the present instant, along a flow. A comparison at its boundary is decided by the first
 * derivative of its two sides' difference that is not 0: under {@code x' = 1}, {@code x <= 5} becomes {@code x < 5}.
 */
final class RightLimit {
    private static final int MAX_ORDER = 3;

    private final Derivative derivative;
    private final boolean anySign;
    private final Map<SmtTerm, SmtTerm> openSigns = new HashMap<>();

    /** Where the known derivatives are all 0, a difference may take any sign if {@code anySign}, and else stays 0. */
    RightLimit(Derivative derivative, boolean anySign) {
        this.derivative = derivative;
        this.anySign = anySign;
    }

    SmtTerm of(SmtTerm term) {
        return term.rewrite(this::atJump);
    }

    private @Nullable SmtTerm atJump(SmtTerm term) {
        if (term.kind() == SmtTerm.Kind.NEGATIVE || term.kind() == SmtTerm.Kind.ZERO) {
            return term.with(List.of(sign(of(term.arg(0)), 0)));
        } else if (term.kind() == SmtTerm.Kind.FLOOR) {
            SmtTerm operand = of(term.arg(0));
            SmtTerm floor = Algebra.floor(operand);
            SmtTerm falls = Logic.less(sign(Algebra.subtract(operand, floor), 0), Algebra.ZERO);
            return Logic.choose(falls, Algebra.subtract(floor, Algebra.ONE), floor);
        }
        return null;
    }

    /** A number with the sign that a term has just after the present instant. */
    private SmtTerm sign(SmtTerm term, int order) {
        Optional<SmtTerm> slope = order < MAX_ORDER ? derivative.of(term) : Optional.empty();
        if (slope.filter(Algebra.ZERO::equals).isPresent() || (slope.isEmpty() && !anySign)) {
            return term;
        }
        SmtTerm atZero = slope.map(next -> sign(next, order + 1)).orElseGet(() -> openSign(term));
        return Logic.choose(Logic.equal(term, Algebra.ZERO), atZero, term);
    }

    private SmtTerm openSign(SmtTerm term) {
        if (Algebra.hasMinusSign(term)) {
            return Algebra.negate(openSign(Algebra.negate(term)));
        }
        SmtTerm fresh = SmtTerm.variable("(sign " + openSigns.size() + ")", Type.REAL);
        return openSigns.computeIfAbsent(term, unused -> fresh);
    }
}
