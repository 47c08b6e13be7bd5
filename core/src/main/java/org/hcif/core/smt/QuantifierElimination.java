package org.hcif.core.smt;

import static org.hcif.core.smt.Algebra.ONE;
import static org.hcif.core.smt.Algebra.ZERO;
import static org.hcif.core.smt.Algebra.add;
import static org.hcif.core.smt.Algebra.degreeIn;
import static org.hcif.core.smt.Algebra.divide;
import static org.hcif.core.smt.Algebra.multiply;
import static org.hcif.core.smt.Algebra.negate;
import static org.hcif.core.smt.Algebra.subtract;
import static org.hcif.core.smt.Logic.and;
import static org.hcif.core.smt.Logic.conjuncts;
import static org.hcif.core.smt.Logic.equal;
import static org.hcif.core.smt.Logic.not;
import static org.hcif.core.smt.Logic.or;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hcif.core.expr.Type;
import org.hcif.core.smt.SmtTerm.Declaration;
import org.hcif.core.smt.SmtTerm.Kind;
import org.jspecify.annotations.Nullable;

/** Quantifies variables existentially, and eliminates those that linear or quadratic equations give. Z3 gets the rest. */
final class QuantifierElimination {
    /** Each split doubles the formula. */
    private static final int MAX_SPLITS = 32;

    private static final SmtTerm TWO = Algebra.number(2);

    private final Set<SmtTerm> variables;
    private int splits;

    QuantifierElimination(Set<SmtTerm> variables) {
        this.variables = variables;
    }

    SmtTerm of(SmtTerm formula) {
        List<SmtTerm> parts = new ArrayList<>();
        for (SmtTerm part : Logic.independentParts(formula, variables::contains)) {
            SmtTerm solved = part.mentionsAny(variables) ? bySubstitution(part) : part;
            solved = solved == null ? byFormula(part) : solved;
            solved = solved == null ? byBranches(part) : solved;
            parts.add(solved == null ? quantified(part) : solved);
        }
        return and(parts);
    }

    private @Nullable SmtTerm bySubstitution(SmtTerm formula) {
        for (SmtTerm conjunct : conjuncts(formula)) {
            for (SmtTerm variable : conjunct.variables()) {
                SmtTerm value = variables.contains(variable) ? Logic.solve(conjunct, variable) : null;
                if (value != null) {
                    return at(variable, value, Logic.TRUE, formula);
                }
            }
        }
        return null;
    }

    /** Solves an equation of degree 1 or 2 whose coefficients hold no quantified variable. */
    private @Nullable SmtTerm byFormula(SmtTerm formula) {
        for (SmtTerm equation : conjuncts(formula)) {
            for (SmtTerm x : equation.kind() == Kind.ZERO ? equation.variables() : Set.<SmtTerm>of()) {
                double degree = variables.contains(x) && x.type() == Type.REAL ? degreeIn(x, equation.arg(0)) : 0;
                if (degree != 1 && degree != 2) {
                    continue;
                }
                // The values at 0, 1 and -1 give the coefficients of a * x^2 + b * x + c.
                SmtTerm c = equation.arg(0).substitute(Map.of(x, ZERO));
                SmtTerm rise = subtract(equation.arg(0).substitute(Map.of(x, ONE)), c);
                SmtTerm fall = subtract(equation.arg(0).substitute(Map.of(x, negate(ONE))), c);
                SmtTerm a = degree == 1 ? ZERO : divide(add(rise, fall), TWO);
                SmtTerm b = subtract(rise, a);
                if (!a.mentionsAny(variables) && !b.mentionsAny(variables) && splits++ < MAX_SPLITS) {
                    SmtTerm rest = and(conjuncts(formula).stream()
                            .filter(other -> !other.equals(equation))
                            .toList());
                    return or(
                            where(and(equal(a, ZERO), equal(b, ZERO), equal(c, ZERO)), rest),
                            at(x, divide(negate(c), b), and(equal(a, ZERO), not(equal(b, ZERO))), rest),
                            atRoots(x, a, b, c, rest));
                }
            }
        }
        return null;
    }

    private SmtTerm atRoots(SmtTerm x, SmtTerm a, SmtTerm b, SmtTerm c, SmtTerm rest) {
        SmtTerm discriminant = subtract(multiply(b, b), Algebra.product(List.of(TWO, TWO, a, c)));
        SmtTerm root = RealFunction.ROOT.of(discriminant, TWO);
        SmtTerm real = and(not(equal(a, ZERO)), Logic.atMost(ZERO, discriminant));
        return or(
                at(x, divide(subtract(root, b), multiply(TWO, a)), real, rest),
                at(x, divide(subtract(negate(root), b), multiply(TWO, a)), real, rest));
    }

    private SmtTerm at(SmtTerm variable, SmtTerm value, SmtTerm condition, SmtTerm formula) {
        return where(and(condition, Logic.inRange(variable, value)), formula.substitute(Map.of(variable, value)));
    }

    private SmtTerm where(SmtTerm condition, SmtTerm formula) {
        return of(and(condition, formula));
    }

    /** Z3 does badly on an {@code if} or an {@code abs} of a quantified variable, so each branch is quantified by itself. */
    private @Nullable SmtTerm byBranches(SmtTerm formula) {
        List<SmtTerm> choices = formula.find(
                part -> part.kind() == Kind.IF && part.mentionsAny(variables) && !part.readsBoundVariable());
        if (choices.isEmpty() || splits++ >= MAX_SPLITS) {
            return null;
        }
        SmtTerm choice = choices.get(0);
        return or(
                where(choice.arg(0), formula.substitute(Map.of(choice, choice.arg(1)))),
                where(not(choice.arg(0)), formula.substitute(Map.of(choice, choice.arg(2)))));
    }

    /** A root or a reciprocal of a bound variable becomes one too, with its defining equation. */
    private SmtTerm quantified(SmtTerm formula) {
        // The suffix differs from that of every quantifier inside, so no variable is captured.
        String suffix = "@" + formula.find(part -> part.kind() == Kind.EXISTS).size();
        Map<SmtTerm, SmtTerm> bound = new LinkedHashMap<>();
        List<SmtTerm> body = new ArrayList<>(List.of(formula));
        for (SmtTerm part : formula.find(part -> part.mentionsAny(variables))) {
            if (part.kind() == Kind.VARIABLE || RealFunction.isAlgebraic(part)) {
                String name = part.kind() == Kind.VARIABLE ? part.toString() : String.valueOf(bound.size());
                Declaration declaration = new Declaration(name + suffix, null, null, true);
                bound.put(part, SmtTerm.of(Kind.VARIABLE, part.type(), declaration, List.of()));
                body.add(part.kind() == Kind.VARIABLE ? Logic.inRange(part, part) : FunctionAxioms.about(part));
            }
        }
        return Logic.quantified(and(body).substitute(bound), bound.values());
    }
}
