package org.hcif.core.term;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks over terms. Substitution makes graphs with shared parts, and each large part is visited once. */
public final class Rewriter {
    private final Function<Term, @Nullable Term> rule;
    private @Nullable IdentityHashMap<Term, Term> done;

    /** The rule gives a term's replacement, or null to have its operands rewritten. */
    public Rewriter(Function<Term, @Nullable Term> rule) {
        this.rule = rule;
    }

    public Term rewrite(Term term) {
        if (!term.isLarge()) {
            return rewriteAfresh(term);
        }
        if (done == null) {
            done = new IdentityHashMap<>();
        }
        IdentityHashMap<Term, Term> known = done;
        Term result = known.get(term);
        if (result == null) {
            result = rewriteAfresh(term);
            known.put(term, result);
        }
        return result;
    }

    private Term rewriteAfresh(Term term) {
        Term replacement = rule.apply(term);
        return replacement != null ? replacement : rewriteOperands(term);
    }

    private Term rewriteOperands(Term term) {
        Term[] changed = null;
        for (int i = 0; i < term.args.length; i++) {
            Term operand = rewrite(term.args[i]);
            if (!operand.equals(term.args[i])) {
                changed = changed == null ? term.args.clone() : changed;
                changed[i] = operand;
            }
        }
        return changed == null ? term : Terms.rebuild(term, changed);
    }

    /** Puts values in for unknowns. One for which {@code values} gives null stays. */
    public static Term bind(Term term, Function<Slot, @Nullable Term> values) {
        if (!term.hasUnknown()) {
            return term;
        }
        return new Rewriter(part -> !part.hasUnknown() ? part : part.op() == Op.NEXT ? values.apply(part.slot()) : null)
                .rewrite(term);
    }

    /** Turns the chosen slots from present values into unknowns. */
    public static Term stepped(Term term, Predicate<Slot> chosen) {
        return new Rewriter(part -> part.op() == Op.OLD && chosen.test(part.slot())
                        ? part.slot().next()
                        : null)
                .rewrite(term);
    }

    /** The slots that occur as {@code reference}, which is {@link Op#OLD} or {@link Op#NEXT}. */
    public static Set<Slot> slots(Term term, Op reference) {
        Set<Slot> found = new LinkedHashSet<>();
        new Rewriter(part -> {
                    if (part.op() == reference) {
                        found.add(part.slot());
                    }
                    return reference == Op.NEXT && !part.hasUnknown() ? part : null;
                })
                .rewrite(term);
        return found;
    }

    /** The outermost parts that match, left to right. */
    public static Set<Term> find(Term term, Predicate<Term> wanted) {
        Set<Term> found = new LinkedHashSet<>();
        new Rewriter(part -> {
                    if (!wanted.test(part)) {
                        return null;
                    }
                    found.add(part);
                    return part;
                })
                .rewrite(term);
        return found;
    }
}
