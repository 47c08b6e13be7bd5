package org.hcif.core.smt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Differentiates numeric terms with respect to time, within the branches that their conditions select. */
public final class Derivative {
    private final Map<SmtTerm, SmtTerm> rates;
    private final Set<SmtTerm> erratic;
    private final Map<SmtTerm, Optional<SmtTerm>> done = new HashMap<>();

    /**
     * A variable that is in neither collection stands still.
     *
     * @param erratic the variables whose rate is not known
     */
    public Derivative(Map<SmtTerm, SmtTerm> rates, Set<SmtTerm> erratic) {
        this.rates = rates;
        this.erratic = erratic;
    }

    /** Empty if it needs a rate that is not known, or the derivative of a function such as atan2. */
    public Optional<SmtTerm> of(SmtTerm term) {
        Optional<SmtTerm> result = done.get(term);
        if (result == null) {
            boolean moves = term.mentionsAny(rates.keySet()) || term.mentionsAny(erratic);
            result = moves ? ofMoving(term) : Optional.of(Algebra.ZERO);
            done.put(term, result);
        }
        return result;
    }

    private Optional<SmtTerm> ofMoving(SmtTerm term) {
        return switch (term.kind()) {
            case VARIABLE -> Optional.ofNullable(rates.get(term));
            case NUMBER, QUOTIENT, FLOOR -> Optional.of(Algebra.ZERO);
            case SUM -> ofEach(term.args()).map(Algebra::sum);
            case PRODUCT -> ofEach(term.args()).map(slopes -> productRule(term.args(), slopes));
            case IF ->
                ofEach(term.args().subList(1, 3))
                        .map(slopes -> Logic.choose(term.arg(0), slopes.get(0), slopes.get(1)));
            case APPLICATION ->
                Optional.ofNullable(term.function().derivative(term.args()))
                        .flatMap(outer -> of(term.arg(0)).map(inner -> Algebra.multiply(outer, inner)));
            case NEGATIVE, ZERO, NOT, AND, EXISTS -> throw new IllegalArgumentException("not a number: " + term);
        };
    }

    private Optional<List<SmtTerm>> ofEach(List<SmtTerm> terms) {
        List<SmtTerm> slopes = terms.stream().flatMap(term -> of(term).stream()).toList();
        return slopes.size() == terms.size() ? Optional.of(slopes) : Optional.empty();
    }

    private static SmtTerm productRule(List<SmtTerm> factors, List<SmtTerm> slopes) {
        List<SmtTerm> addends = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            List<SmtTerm> changed = new ArrayList<>(factors);
            changed.set(i, slopes.get(i));
            addends.add(Algebra.product(changed));
        }
        return Algebra.sum(addends);
    }
}
