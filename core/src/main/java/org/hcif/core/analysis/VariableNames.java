package org.hcif.core.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.hcif.core.coremodel.CoreModel;
import org.hcif.core.coremodel.CoreVariable;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.LargeStack;
import org.hcif.core.expr.Names;
import org.hcif.core.expr.Span;

/** Gives the variables of a core model names that a document can declare. A name that is valid already stays. */
public final class VariableNames {
    private final Map<String, String> changed = new LinkedHashMap<>();

    private VariableNames(CoreModel model, Predicate<String> valid) {
        Set<String> taken = new HashSet<>();
        model.variables().forEach(variable -> taken.add(variable.name()));
        for (CoreVariable variable : model.variables()) {
            if (!valid.test(variable.name())) {
                StringBuilder name = new StringBuilder(simplified(variable.name()));
                while (!Names.isValid(name.toString()) || !taken.add(name.toString())) {
                    name.append('_');
                }
                changed.put(variable.name(), name.toString());
            }
        }
    }

    /** For version 1, where {@code q[0]} becomes {@code q_0} and {@code P[1].x} becomes {@code P_1.x}. */
    public static VariableNames plain(CoreModel model) {
        return new VariableNames(model, Names::isValid);
    }

    /** For version 2, where only the locals of an automaton with a name like "Train 1" need another. */
    public static VariableNames full(CoreModel model) {
        return new VariableNames(model, Names::isValidFullName);
    }

    private static String simplified(String name) {
        String unindexed = name.replace("[-", "_m").replace('[', '_').replace("]", "");
        if (Names.isValid(unindexed)) {
            return unindexed;
        }
        String ascii = unindexed.replaceAll("[^\\w.]+|\\.(?![A-Za-z_])", "_");
        return Names.isValid(ascii) ? ascii : "_" + ascii;
    }

    public String of(String name) {
        return changed.getOrDefault(name, name);
    }

    /** The expression with the new names; the very same one if it has none of them. */
    public Expr in(Expr expr) {
        return changed.isEmpty() || expr.names().stream().noneMatch(name -> changed.containsKey(name.name()))
                ? expr
                : replaced(expr, name -> new Expr.Name(of(name.name()), name.derivative(), name.step(), Span.NONE));
    }

    /** Like {@link Exprs#substitute}, but it folds no operand away, as what a predicate mentions is part of its meaning. */
    public static Expr replaced(Expr expr, Function<Expr.Name, Expr> replacement) {
        return rewritten(expr, node -> node instanceof Expr.Name name ? replacement.apply(name) : node);
    }

    /** Likewise for {@link Exprs#rewrite}. */
    public static Expr rewritten(Expr expr, UnaryOperator<Expr> change) {
        return LargeStack.walk(expr, () -> rebuilt(expr, change));
    }

    private static Expr rebuilt(Expr expr, UnaryOperator<Expr> change) {
        List<Expr> children = new ArrayList<>();
        for (Expr child : expr.children()) {
            children.add(rebuilt(child, change));
        }
        if (expr instanceof Expr.And) {
            return change.apply(new Expr.And(children, Span.NONE));
        }
        return change.apply(
                expr instanceof Expr.Or ? new Expr.Or(children, Span.NONE) : Exprs.withChildren(expr, children));
    }
}
