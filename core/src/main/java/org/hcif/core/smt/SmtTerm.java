package org.hcif.core.smt;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hcif.core.expr.Type;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A number or a formula in exact arithmetic. {@link Algebra} and {@link Logic} build terms in a normal form, and equal
 * terms are one object, so many equivalences show without a solver.
 */
public final class SmtTerm {
    /** What a term is. */
    public enum Kind {
        NUMBER,
        VARIABLE,
        SUM,
        /** A constant factor comes first. */
        PRODUCT,
        /** Of two integers, rounded down. */
        QUOTIENT,
        FLOOR,
        /** Of a {@link RealFunction}. */
        APPLICATION,
        /** Chooses between two numbers. */
        IF,
        /** Its operand is less than 0. */
        NEGATIVE,
        /** Its operand is 0. */
        ZERO,
        NOT,
        /** Without operands it is true. */
        AND,
        /** The body, and then the variables that it binds. */
        EXISTS
    }

    /** A variable takes only values in its range. A {@code bound} one belongs to a quantifier. */
    record Declaration(
            String name, @Nullable Long min, @Nullable Long max, boolean bound) {}

    private record Structure(Kind kind, Type type, Object detail, List<SmtTerm> args) {}

    /** The same in every run, as are the hash codes, so that the solver always gets the same question. */
    static final Comparator<SmtTerm> ORDER = Comparator.comparingLong(term -> term.fingerprint);

    private static final Map<Structure, WeakReference<SmtTerm>> INTERNED = new WeakHashMap<>();

    private final Structure structure;
    private final long fingerprint;
    private volatile @Nullable Set<SmtTerm> variables;

    private SmtTerm(Structure structure) {
        this.structure = structure;
        long code = 31L * structure.detail.toString().hashCode() + structure.kind.ordinal();
        for (SmtTerm arg : structure.args) {
            code = Long.rotateLeft(code * 0x9E3779B97F4A7C15L, 29) + arg.fingerprint;
        }
        fingerprint = code;
    }

    static synchronized SmtTerm of(Kind kind, Type type, Object detail, List<SmtTerm> args) {
        Structure structure = new Structure(kind, type, detail, List.copyOf(args));
        WeakReference<SmtTerm> known = INTERNED.get(structure);
        SmtTerm term = known == null ? null : known.get();
        if (term == null) {
            term = new SmtTerm(structure);
            INTERNED.remove(structure);
            INTERNED.put(structure, new WeakReference<>(term));
        }
        return term;
    }

    static SmtTerm of(Kind kind, Type type, List<SmtTerm> args) {
        return of(kind, type, "", args);
    }

    public static SmtTerm variable(String name, Type type) {
        return variable(name, type, null, null);
    }

    /** A variable with a least and a greatest value, where those are not null. */
    public static SmtTerm variable(String name, Type type, @Nullable Long min, @Nullable Long max) {
        return of(Kind.VARIABLE, type, new Declaration(name, min, max, false), List.of());
    }

    /** Another variable with this one's type and range. */
    public SmtTerm withSuffix(String suffix) {
        return variable(declaration().name + suffix, type(), declaration().min, declaration().max);
    }

    public Kind kind() {
        return structure.kind;
    }

    public Type type() {
        return structure.type;
    }

    public List<SmtTerm> args() {
        return structure.args;
    }

    public SmtTerm arg(int index) {
        return structure.args.get(index);
    }

    public boolean isNumber() {
        return kind() == Kind.NUMBER;
    }

    public BigFraction number() {
        return (BigFraction) structure.detail;
    }

    Declaration declaration() {
        return (Declaration) structure.detail;
    }

    RealFunction function() {
        return (RealFunction) structure.detail;
    }

    /** The free variables. */
    public Set<SmtTerm> variables() {
        if (variables == null) {
            Set<SmtTerm> found = new LinkedHashSet<>(kind() == Kind.VARIABLE ? List.of(this) : List.of());
            args().forEach(arg -> found.addAll(arg.variables()));
            if (kind() == Kind.EXISTS) {
                args().subList(1, args().size()).forEach(found::remove);
            }
            variables = Collections.unmodifiableSet(found);
        }
        return requireNonNull(variables);
    }

    public boolean mentionsAny(Set<SmtTerm> wanted) {
        boolean fewerWanted = wanted.size() < variables().size();
        return !(fewerWanted ? Collections.disjoint(variables(), wanted) : Collections.disjoint(wanted, variables()));
    }

    /** The distinct parts that match, each after those inside it. */
    public List<SmtTerm> find(Predicate<SmtTerm> wanted) {
        List<SmtTerm> found = new ArrayList<>();
        find(wanted, new HashSet<>(), found);
        return found;
    }

    private void find(Predicate<SmtTerm> wanted, Set<SmtTerm> seen, List<SmtTerm> found) {
        if (seen.add(this)) {
            args().forEach(arg -> arg.find(wanted, seen, found));
            if (wanted.test(this)) {
                found.add(this);
            }
        }
    }

    public boolean contains(Predicate<SmtTerm> wanted) {
        return !find(wanted).isEmpty();
    }

    /** Whether it reads a variable of a quantifier around it. */
    boolean readsBoundVariable() {
        return variables().stream().anyMatch(variable -> variable.declaration().bound);
    }

    /** Whether it holds π or a function such as sin, which the solver knows only in part. */
    public boolean isTranscendental() {
        return contains(RealFunction::isTranscendental);
    }

    /** Replaces variables, or any other parts, all at once. */
    public SmtTerm substitute(Map<SmtTerm, SmtTerm> replacements) {
        return rewrite(replacements::get);
    }

    /** The rule gives a part's replacement, or null to have its operands rewritten. */
    public SmtTerm rewrite(Function<SmtTerm, @Nullable SmtTerm> rule) {
        return rewrite(rule, new HashMap<>());
    }

    private SmtTerm rewrite(Function<SmtTerm, @Nullable SmtTerm> rule, Map<SmtTerm, SmtTerm> done) {
        SmtTerm result = done.get(this);
        if (result == null) {
            result = rule.apply(this);
            if (result == null) {
                result =
                        with(args().stream().map(arg -> arg.rewrite(rule, done)).toList());
            }
            done.put(this, result);
        }
        return result;
    }

    /** The same operation on other operands, in normal form. */
    public SmtTerm with(List<SmtTerm> args) {
        if (args.equals(args())) {
            return this;
        }
        return switch (kind()) {
            case NUMBER, VARIABLE -> this;
            case SUM -> Algebra.sum(args);
            case PRODUCT -> Algebra.product(args);
            case QUOTIENT -> Algebra.quotient(args.get(0), args.get(1));
            case FLOOR -> Algebra.floor(args.get(0));
            case APPLICATION -> function().of(args);
            case IF -> Logic.choose(args.get(0), args.get(1), args.get(2));
            case NEGATIVE -> Logic.less(args.get(0), Algebra.ZERO);
            case ZERO -> Logic.equal(args.get(0), Algebra.ZERO);
            case NOT -> Logic.not(args.get(0));
            case AND -> Logic.and(args);
            case EXISTS -> Logic.quantified(args.get(0), args.subList(1, args.size()));
        };
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(fingerprint);
    }

    @Override
    public String toString() {
        String detail = kind() == Kind.VARIABLE ? declaration().name : structure.detail.toString();
        return (detail.isEmpty() ? kind().name() : detail) + (args().isEmpty() ? "" : args());
    }
}
