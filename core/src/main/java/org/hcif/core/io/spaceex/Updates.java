package org.hcif.core.io.spaceex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Relation;
import org.hcif.core.io.Warnings;

/** Reads an assignment, where {@code x := e}, {@code x' == e}, {@code x = e} and {@code x <= e} all mean the new x. */
final class Updates {
    private Updates() {}

    /**
     * The assignment as a reset.
     *
     * @param changeable which names are not constants
     */
    static Expr of(Expr assignment, Predicate<String> changeable, String place, Warnings warnings) {
        Expr stepped = Exprs.substitute(assignment, name -> name.derivative() ? step(name) : name);
        return Exprs.rewrite(stepped, node -> {
            if (!(node instanceof Expr.Comparison comparison)) {
                return node;
            } else if (comparison.hasStepVariable()) {
                return asAssignment(comparison);
            }
            int subject = subject(comparison.children(), changeable);
            if (subject >= 0) {
                List<Expr> sides = new ArrayList<>(comparison.children());
                sides.set(subject, step((Expr.Name) sides.get(subject)));
                return asAssignment(new Expr.Comparison(sides, comparison.relations(), comparison.span()));
            }
            warnings.add(place + ": every variable of `" + Printer.print(node) + "` is read as its new value");
            return Exprs.substitute(node, name -> changeable.test(name.name()) ? step(name) : name);
        });
    }

    /** In a flow, {@code x' := e} is an equation. */
    static Expr asEquations(Expr flow) {
        return Exprs.substitute(flow, name -> new Expr.Name(name.name(), name.derivative(), false, name.span()));
    }

    /** The side that an unprimed comparison is about: the middle of a chain, else the first lone variable. */
    private static int subject(List<Expr> sides, Predicate<String> changeable) {
        for (int index : sides.size() == 3 ? new int[] {1, 0, 2} : new int[] {0, 1}) {
            if (sides.get(index) instanceof Expr.Name name && changeable.test(name.name())) {
                return index;
            }
        }
        return -1;
    }

    private static Expr asAssignment(Expr.Comparison comparison) {
        return comparison.relations().equals(List.of(Relation.EQUAL))
                        && comparison.children().get(0) instanceof Expr.Name target
                        && target.step()
                ? new Expr.Assignment(target, comparison.children().get(1), comparison.span())
                : comparison;
    }

    private static Expr.Name step(Expr.Name name) {
        return new Expr.Name(name.name(), false, true, name.span());
    }

    /** Whether a conjunct of a reset only says that a variable keeps its value. */
    static boolean keepsValue(Expr conjunct) {
        return conjunct instanceof Expr.Assignment assignment
                && assignment.value() instanceof Expr.Name value
                && !value.step()
                && value.name().equals(assignment.target().name());
    }
}
