package org.hcif.core.flow.equations;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Tape;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;

/** The parts of a flow that can make a narrow pulse, such as an exponential or a quotient. */
public record PulseTerms(List<Term> terms, Tape tape) {
    static PulseTerms in(List<Term> flows) {
        Set<Term> found = new LinkedHashSet<>();
        Rewriter walk = new Rewriter(part -> {
            if (part.isMoving() && part.op() == Op.DIVIDE && part.arg(1).isMoving()) {
                found.add(Terms.divide(Terms.ONE, part.arg(1)));
            } else if (part.isMoving() && canFormPulse(part)) {
                found.add(part);
            }
            return null;
        });
        flows.forEach(walk::rewrite);
        List<Term> terms = new ArrayList<>(found);
        return new PulseTerms(terms, new Tape(terms));
    }

    private static boolean canFormPulse(Term term) {
        return switch (term.op()) {
            case EXP, TANH, ATAN -> true;
            case POWER ->
                !term.arg(1).isConstant()
                        || term.arg(1).value() < 0
                        || term.arg(1).value() > 8;
            default -> false;
        };
    }
}
