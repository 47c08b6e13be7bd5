package org.hcif.core.io.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hcif.core.check.Declarations;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Type;

/** Brings a predicate into disjunctive form, for formats whose edges take only conjunctions. */
public final class DisjunctiveForm {
    private static final int MOST_CASES = 4_096;
    private static final int MOST_STEPS = 1_000_000;

    private final Declarations declarations;
    private final ConstantFolder constants;
    private final boolean numbersOnly;
    private int steps;

    private DisjunctiveForm(Declarations declarations, ConstantFolder constants, boolean numbersOnly) {
        this.constants = constants;
        this.declarations = declarations;
        this.numbersOnly = numbersOnly;
    }

    /**
     * The same predicate as {@code and} and {@code or} over single comparisons and possibly negated booleans.
     *
     * @param numbersOnly whether to take apart the comparisons of booleans, and those with an {@code if} inside, too
     */
    public static Expr normal(
            Expr predicate, Declarations declarations, ConstantFolder constants, boolean numbersOnly) {
        return new DisjunctiveForm(declarations, constants, numbersOnly).normal(predicate, true);
    }

    /** The conjunctions of a predicate in normal form. An {@code or} that need not be split stays whole. */
    public static List<List<Expr>> of(Expr normal, Predicate<Expr> split) {
        List<List<Expr>> cases = new ArrayList<>();
        if (normal instanceof Expr.And) {
            cases.add(new ArrayList<>());
            for (Expr part : normal.children()) {
                cases = product(cases, of(part, split));
            }
        } else if (normal instanceof Expr.Or && split.test(normal)) {
            for (Expr part : normal.children()) {
                cases.addAll(of(part, split));
                requireFew(cases.size());
            }
        } else if (!Exprs.is(normal, false)) {
            cases.add(Exprs.is(normal, true) ? List.of() : List.of(normal));
        }
        return cases;
    }

    /** Writes each chosen {@code a != b} as {@code a < b or a > b}. */
    public static Expr withoutUnequal(Expr normal, Predicate<Expr.Comparison> chosen) {
        if (normal instanceof Expr.And || normal instanceof Expr.Or) {
            List<Expr> parts = normal.children().stream()
                    .map(part -> withoutUnequal(part, chosen))
                    .toList();
            return normal instanceof Expr.And ? Exprs.and(parts) : Exprs.or(parts);
        } else if (normal instanceof Expr.Comparison link
                && link.relations().get(0) == Relation.NOT_EQUAL
                && chosen.test(link)) {
            return Exprs.or(List.of(with(link, Relation.LESS), with(link, Relation.GREATER)));
        }
        return normal;
    }

    private static List<List<Expr>> product(List<List<Expr>> left, List<List<Expr>> right) {
        requireFew(left.size() * right.size());
        List<List<Expr>> product = new ArrayList<>();
        for (List<Expr> first : left) {
            for (List<Expr> second : right) {
                List<Expr> both = right.size() == 1 ? first : new ArrayList<>(first);
                both.addAll(second);
                product.add(both);
            }
        }
        return product;
    }

    private Expr normal(Expr expr, boolean positive) {
        if (++steps > MOST_STEPS) {
            throw tooMany();
        }
        List<Expr> children = expr.children();
        if (expr instanceof Expr.Not not) {
            return normal(not.operand(), !positive);
        } else if (expr instanceof Expr.And || expr instanceof Expr.Or) {
            return junction(children, expr instanceof Expr.And, positive);
        } else if (expr instanceof Expr.Implies implies) {
            return junction(List.of(Exprs.not(implies.premise()), implies.conclusion()), false, positive);
        } else if (expr instanceof Expr.Conditional choice) {
            return choice(choice.condition(), choice.then(), choice.otherwise(), positive);
        } else if (expr instanceof Expr.Assignment assignment) {
            return link(Exprs.compare(assignment.target(), Relation.EQUAL, assignment.value()), positive);
        } else if (expr instanceof Expr.Comparison chain) {
            return children.size() == 2 ? link(chain, positive) : junction(Exprs.links(chain), true, positive);
        }
        return positive ? expr : Exprs.not(expr);
    }

    private Expr junction(List<? extends Expr> parts, boolean and, boolean positive) {
        List<Expr> normal = new ArrayList<>();
        for (Expr part : parts) {
            normal.add(normal(part, positive));
        }
        return and == positive ? Exprs.and(normal) : Exprs.or(normal);
    }

    private Expr choice(Expr condition, Expr then, Expr otherwise, boolean positive) {
        return Exprs.or(List.of(
                Exprs.and(List.of(normal(condition, true), normal(then, positive))),
                Exprs.and(List.of(normal(condition, false), normal(otherwise, positive)))));
    }

    private Expr link(Expr.Comparison typed, boolean positive) {
        Expr folded = constants.fold(typed);
        if (!(folded instanceof Expr.Comparison link)) {
            return normal(folded, positive);
        }
        constants.requireValue(link);
        Expr left = link.children().get(0);
        Expr right = link.children().get(1);
        Relation relation = link.relations().get(0);
        if (declarations.typeOf(left) == Type.BOOL && (numbersOnly || (relation == Relation.EQUAL) != positive)) {
            return choice(right, left, Exprs.not(left), positive == (relation == Relation.EQUAL));
        }
        for (Expr node : numbersOnly ? link.nodes() : List.<Expr>of()) {
            if (node instanceof Expr.Conditional inner) {
                return choice(
                        inner.condition(),
                        replace(link, inner, inner.then()),
                        replace(link, inner, inner.otherwise()),
                        positive);
            }
        }
        return positive ? link : with(link, relation.negated());
    }

    private static Expr replace(Expr whole, Expr.Conditional part, Expr replacement) {
        // Rewriting tidies a tree, so the part is looked for in its tidied form.
        Expr tidied = Exprs.rewrite(part, node -> node);
        return Exprs.rewrite(whole, node -> node.equals(tidied) ? replacement : node);
    }

    private static Expr with(Expr.Comparison link, Relation relation) {
        return Exprs.compare(link.children().get(0), relation, link.children().get(1));
    }

    private static void requireFew(int cases) {
        if (cases > MOST_CASES) {
            throw tooMany();
        }
    }

    private static Inexpressible tooMany() {
        return new Inexpressible("a predicate passes the limit of 4,096 cases, each of which needs an edge");
    }
}
