package org.hcif.core.semantics.network;

import java.util.List;
import org.hcif.core.coremodel.CoreExpression;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Relation;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;

/**
 * A compiled predicate.
 *
 * @param written the variables whose step variable occurs in the text, even where it has no effect
 * @param expression what it was compiled from
 */
public record Formula(Term term, Origin origin, List<Slot> written, CoreExpression expression) {
    /** For the step variable of a receive, the reset that gives it the value sent. A fault is laid at the sender. */
    public Formula assigned(Formula value) {
        return new Formula(
                Terms.compare(Relation.EQUAL, term, value.term),
                (written.isEmpty() ? this : value).origin,
                written,
                new CoreExpression(Exprs.compare(expression.tree(), Relation.EQUAL, value.expression.tree())));
    }

    /** That some of the predicates is false. It has the origin of the last. */
    public static Formula notAll(List<Formula> predicates) {
        Expr tree = Exprs.not(Exprs.and(
                predicates.stream().map(part -> part.expression.tree()).toList()));
        return new Formula(
                Terms.not(Terms.and(predicates.stream().map(Formula::term).toList())),
                predicates.get(predicates.size() - 1).origin.part(tree),
                List.of(),
                new CoreExpression(tree));
    }

    public boolean isTrue() {
        return term.is(1);
    }

    public boolean isFalse() {
        return term.is(0);
    }
}
