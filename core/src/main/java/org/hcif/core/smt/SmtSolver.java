package org.hcif.core.smt;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.hcif.core.term.Cancelled;
import org.jspecify.annotations.Nullable;

/**
 * Decides formulas, for one thread. Z3 is loaded with the first question that needs it. Each question has a limit, and
 * the same questions in the same order get the same answers. Any method may throw {@link SolverUnavailable}, or
 * {@link Cancelled} once the thread is interrupted.
 */
public final class SmtSolver implements AutoCloseable {
    /**
     * The effort allowed for a question shrinks with each one that Z3 gives up on, so that a hard model still ends
     * soon.
     */
    private static final int FAILURES_AT_FULL_EFFORT = 3;

    private static final int FAILURES_AT_LESS_EFFORT = 20;
    private static final int MAX_REMEMBERED = 100_000;

    private final Map<SmtTerm, SmtAnswer> answers = new HashMap<>();
    private @Nullable Z3Session session;
    private int failures;

    /** Whether it is proven that no values satisfy a formula. */
    public boolean refutes(SmtTerm formula) {
        return check(formula).status() == SmtAnswer.Status.UNSATISFIABLE;
    }

    /** {@link Logic#exists}, without the new parts that are proven to hold everywhere. */
    public SmtTerm exists(Set<SmtTerm> variables, SmtTerm formula) {
        return Logic.and(Logic.conjuncts(Logic.exists(variables, formula)).stream()
                .filter(part -> Logic.conjuncts(formula).contains(part) || !refutes(Logic.not(part)))
                .toList());
    }

    /** Parts that share no variable are asked, and remembered, one by one. */
    public SmtAnswer check(SmtTerm formula) {
        Cancelled.check();
        Map<SmtTerm, SmtTerm> values = new HashMap<>();
        boolean unknown = false;
        for (SmtTerm part : Logic.independentParts(formula, variable -> true)) {
            SmtAnswer answer = part.equals(Logic.FALSE) ? SmtAnswer.UNSATISFIABLE : ask(part);
            if (answer.status() == SmtAnswer.Status.UNSATISFIABLE) {
                return answer;
            }
            unknown |= !answer.isSatisfiable();
            values.putAll(answer.values());
        }
        return unknown ? SmtAnswer.UNKNOWN : new SmtAnswer(SmtAnswer.Status.SATISFIABLE, values);
    }

    private SmtAnswer ask(SmtTerm formula) {
        if (answers.size() > MAX_REMEMBERED) {
            answers.clear();
        }
        return answers.computeIfAbsent(formula, unused -> {
            SmtAnswer answer = session().check(formula);
            failures += answer.status() == SmtAnswer.Status.UNKNOWN ? 1 : 0;
            return answer;
        });
    }

    private Z3Session session() {
        int divisor = failures < FAILURES_AT_FULL_EFFORT ? 1 : failures < FAILURES_AT_LESS_EFFORT ? 10 : 50;
        if (session != null && (session.isFull() || session.divisor != divisor)) {
            close();
        }
        if (session == null) {
            try {
                session = new Z3Session(divisor);
            } catch (LinkageError failure) {
                throw new SolverUnavailable(failure);
            }
        }
        return session;
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
            session = null;
        }
    }
}
