package org.hcif.core.analysis.compare;

import static java.util.Objects.requireNonNull;
import static org.hcif.core.smt.Logic.and;
import static org.hcif.core.smt.Logic.not;
import static org.hcif.core.smt.Logic.or;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hcif.core.smt.Algebra;
import org.hcif.core.smt.Derivative;
import org.hcif.core.smt.Logic;
import org.hcif.core.smt.PartialTerm;
import org.hcif.core.smt.SmtSolver;
import org.hcif.core.smt.SmtTerm;

/**
 * The {@code tcp} and {@code inv} of an active-location tree, solved as far as they are linear in a derivative or an
 * algebraic variable. The others of those are free: inputs, rates with a range, and roots of non-linear equations.
 */
final class FlowEquations {
    /** One conjunct. */
    record Clause(PartialTerm predicate, boolean invariant) {}

    /** How often an equation is differentiated at most. */
    private static final int MAX_ORDER = 8;

    private final StateVariables variables;
    private final SmtSolver solver;
    private final Set<SmtTerm> free;

    /** For each variable that is not free, its value and whether it has one, over the state and the free variables. */
    private final Map<SmtTerm, SmtTerm> solution = new HashMap<>();

    /** What the clauses demand beyond the solution. */
    private final List<Clause> rest;

    /** Whether there may be equations beyond the clauses, which only differentiating one of them gives. */
    final boolean higherIndex;

    FlowEquations(List<Clause> clauses, StateVariables variables, SmtSolver solver) {
        this.variables = variables;
        this.solver = solver;
        free = new LinkedHashSet<>(variables.dependents);
        rest = new ArrayList<>(clauses);
        eliminate();
        Set<SmtTerm> constrained = constrainedVariables();
        higherIndex = !constrained.isEmpty();
        if (higherIndex) {
            rest.addAll(rest.stream()
                    .map(clause -> new Clause(
                            PartialTerm.total(hiddenEquation(clause.predicate().value())), false))
                    .toList());
        }
        variables.rates.forEach((state, rate) -> {
            if (free.contains(rate) && !constrained.contains(state)) {
                SmtTerm zero = Logic.implies(leavesOut(rate, clauses), Logic.equal(rate, Algebra.ZERO));
                rest.add(new Clause(PartialTerm.total(zero.substitute(solution)), false));
            }
        });
        eliminate();
        Map<SmtTerm, SmtTerm> withValues = new HashMap<>();
        free.forEach(variable -> withValues.put(StateVariables.hasValue(variable), Logic.TRUE));
        putIn(withValues);
        rest.removeIf(clause -> clause.predicate().holds().equals(Logic.TRUE));
    }

    private void eliminate() {
        for (boolean progress = true; progress; ) {
            progress = false;
            for (int i = 0; i < rest.size(); i++) {
                progress |= solve(rest.get(i).predicate());
            }
        }
    }

    /**
     * As a run does, it differentiates an equation such as {@code w1 = w2} until that defines a free variable. The result
     * holds where the values fit the equation and its derivatives on the way.
     */
    private SmtTerm hiddenEquation(SmtTerm constraint) {
        if (constraint.kind() != SmtTerm.Kind.ZERO || constraint.mentionsAny(free)) {
            return Logic.TRUE;
        }
        Map<SmtTerm, SmtTerm> rates = new HashMap<>(Map.of(variables.time, Algebra.ONE));
        variables.rates.forEach((state, rate) -> rates.put(state, solved(rate)));
        Derivative derivative = new Derivative(rates, free);
        SmtTerm term = constraint.arg(0);
        SmtTerm consistent = Logic.TRUE;
        for (int order = 0; order < MAX_ORDER && !term.mentionsAny(free) && mayReachFree(term); order++) {
            consistent = and(consistent, Logic.equal(term, Algebra.ZERO));
            term = derivative.of(term).orElse(Algebra.ZERO);
        }
        Set<SmtTerm> reached = new HashSet<>(term.variables());
        reached.retainAll(free);
        return reached.isEmpty() || holding(rest, this::defines).mentionsAny(reached)
                ? Logic.TRUE
                : Logic.implies(consistent, Logic.equal(term, Algebra.ZERO));
    }

    private boolean mayReachFree(SmtTerm term) {
        return feeding(term.variables()).stream()
                .anyMatch(state ->
                        solved(requireNonNull(variables.rates.get(state))).mentionsAny(free));
    }

    private boolean solve(PartialTerm equation) {
        for (SmtTerm variable : free) {
            SmtTerm value =
                    equation.value().variables().contains(variable) ? Logic.solve(equation.value(), variable) : null;
            if (value != null) {
                SmtTerm hasValue = StateVariables.hasValue(variable);
                SmtTerm defined = equation.defined().substitute(Map.of(variable, value, hasValue, Logic.TRUE));
                Map<SmtTerm, SmtTerm> found =
                        Map.of(variable, value, hasValue, and(defined, Logic.inRange(variable, value)));
                putIn(found);
                solution.putAll(found);
                free.remove(variable);
                return true;
            }
        }
        return false;
    }

    private void putIn(Map<SmtTerm, SmtTerm> values) {
        solution.replaceAll((variable, term) -> term.mentionsAny(values.keySet()) ? term.substitute(values) : term);
        rest.replaceAll(clause -> clause.predicate().value().mentionsAny(values.keySet())
                        || clause.predicate().defined().mentionsAny(values.keySet())
                ? new Clause(clause.predicate().substitute(values), clause.invariant())
                : clause);
    }

    /** Where the clauses hold without a word about a derivative, as {@code b => x' = 1} does where b is false. */
    private static SmtTerm leavesOut(SmtTerm rate, List<Clause> clauses) {
        return and(clauses.stream()
                .map(clause -> clause.predicate().value())
                .filter(value -> value.variables().contains(rate))
                .map(value ->
                        Logic.mapLiterals(value, literal -> literal.variables().contains(rate) ? Logic.FALSE : literal))
                .toList());
    }

    /** The variables whose derivatives an equation such as {@code w1 = w2} may decide, although it mentions none. */
    private Set<SmtTerm> constrainedVariables() {
        List<SmtTerm> found = new ArrayList<>();
        for (Clause clause : rest) {
            Set<SmtTerm> equated = new HashSet<>();
            Set<SmtTerm> compared = new HashSet<>();
            for (SmtTerm literal : Logic.literals(clause.predicate().value())) {
                boolean constraint = literal.kind() == SmtTerm.Kind.ZERO && !literal.mentionsAny(free);
                (constraint ? equated : compared).addAll(literal.variables());
            }
            // In x < 5 or x = 5, the equation is only the end of a range.
            equated.removeAll(compared);
            found.addAll(equated);
        }
        return feeding(found);
    }

    /** The continuous variables among some, and those that their derivatives read, at any remove. */
    private Set<SmtTerm> feeding(Collection<SmtTerm> start) {
        List<SmtTerm> pending = new ArrayList<>(start);
        Set<SmtTerm> found = new HashSet<>();
        while (!pending.isEmpty()) {
            SmtTerm variable = pending.remove(pending.size() - 1);
            SmtTerm rate = variables.rates.get(variable);
            if (rate != null && found.add(variable)) {
                pending.addAll(solved(rate).variables());
            }
        }
        return found;
    }

    Set<SmtTerm> free() {
        return free;
    }

    /** A term with the solution put in. */
    SmtTerm solved(SmtTerm term) {
        return term.substitute(solution);
    }

    /** The derivatives and free variables with which time may pass. */
    SmtTerm flow() {
        List<SmtTerm> parts = new ArrayList<>(List.of(holding(rest, this::readsFree)));
        variables.rates.values().forEach(rate -> parts.add(Logic.equal(rate, solved(rate))));
        return and(parts);
    }

    /** What else time needs in order to pass. */
    SmtTerm conditions() {
        return holding(rest, clause -> !readsFree(clause));
    }

    /** The values of the discrete and continuous variables for which the invariants can hold. */
    SmtTerm invariant() {
        List<SmtTerm> parts =
                new ArrayList<>(List.of(holding(rest, clause -> clause.invariant() && !readsFree(clause))));
        for (List<Clause> block : blocks()) {
            if (block.stream().anyMatch(Clause::invariant)) {
                parts.add(solver.exists(free, and(holding(block, Clause::invariant), equationsIfSolvable(block))));
            }
        }
        return and(parts);
    }

    /**
     * The valuations that are states: the invariants hold, and the variables that can be seen have their values. Free
     * ones satisfy all their clauses if they can, and otherwise their equations, while time stands still.
     */
    SmtTerm states() {
        List<SmtTerm> parts = new ArrayList<>(List.of(holding(rest, Clause::invariant)));
        Map<SmtTerm, SmtTerm> hasValue = new HashMap<>();
        Set<SmtTerm> seen = new LinkedHashSet<>(variables.dependents);
        seen.removeAll(variables.hidden);
        Set<SmtTerm> relevant = new HashSet<>(parts.get(0).variables());
        seen.forEach(variable -> relevant.addAll(solved(variable).variables()));
        for (List<Clause> block : blocks()) {
            SmtTerm all = holding(block, clause -> true);
            List<SmtTerm> unknowns =
                    all.variables().stream().filter(free::contains).toList();
            if (unknowns.stream().anyMatch(relevant::contains)) {
                parts.add(or(all, and(not(solver.exists(free, all)), equationsIfSolvable(block))));
                SmtTerm solvable = solver.exists(free, holding(block, this::defines));
                unknowns.forEach(variable -> hasValue.put(variable, solvable));
            }
        }
        for (SmtTerm variable : seen) {
            SmtTerm flag = StateVariables.hasValue(variable);
            List<SmtTerm> needs = new ArrayList<>(List.of(solution.getOrDefault(flag, Logic.TRUE)));
            solved(variable).variables().forEach(read -> needs.add(hasValue.getOrDefault(read, Logic.TRUE)));
            parts.add(Logic.equal(flag, and(needs)));
            parts.add(Logic.implies(and(needs), Logic.equal(variable, solved(variable))));
        }
        return solver.exists(variables.hidden, and(parts));
    }

    /** That the equations of a block hold, unless they have no solution. */
    private SmtTerm equationsIfSolvable(List<Clause> block) {
        SmtTerm wanted = holding(block, this::defines);
        return Logic.implies(solver.exists(free, wanted), wanted);
    }

    private boolean defines(Clause clause) {
        return Logic.literals(clause.predicate().value()).stream()
                .anyMatch(literal -> literal.kind() == SmtTerm.Kind.ZERO && literal.mentionsAny(free));
    }

    private boolean readsFree(Clause clause) {
        return clause.predicate().holds().mentionsAny(free);
    }

    /** The clauses about free variables, in groups that share none. */
    private List<List<Clause>> blocks() {
        List<Clause> open = rest.stream().filter(this::readsFree).toList();
        List<List<Clause>> blocks = new ArrayList<>();
        for (SmtTerm part : Logic.independentParts(holding(open, clause -> true), free::contains)) {
            Set<SmtTerm> unknowns = new HashSet<>(part.variables());
            unknowns.retainAll(free);
            blocks.add(open.stream()
                    .filter(clause -> clause.predicate().holds().mentionsAny(unknowns))
                    .toList());
        }
        return blocks;
    }

    private static SmtTerm holding(List<Clause> clauses, Predicate<Clause> chosen) {
        return and(clauses.stream()
                .filter(chosen)
                .map(clause -> clause.predicate().holds())
                .toList());
    }
}
