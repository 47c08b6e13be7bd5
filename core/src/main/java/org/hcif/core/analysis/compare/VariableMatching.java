package org.hcif.core.analysis.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hcif.core.coremodel.CoreModel;
import org.hcif.core.coremodel.CoreVariable;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/** Matches the variables of two models by name. Constants are each model's own. */
final class VariableMatching {
    private VariableMatching() {}

    /** The first difference in the declarations, as a sentence; empty if there is none. */
    static String difference(Comparer.Named first, Comparer.Named second) {
        Map<String, CoreVariable> ours = byName(first.model().core());
        Map<String, CoreVariable> theirs = byName(second.model().core());
        Set<String> names = new LinkedHashSet<>(ours.keySet());
        names.addAll(theirs.keySet());
        for (String name : names) {
            CoreVariable one = ours.get(name);
            CoreVariable other = theirs.get(name);
            if (isVariable(one) || isVariable(other)) {
                String here = describe(one);
                String there = describe(other);
                if (!here.equals(there)) {
                    return "The variables differ: " + name + " is " + here + " in " + first.name() + ", but " + there
                            + " in " + second.name() + ".";
                }
            }
        }
        return "";
    }

    /** The second model with its variables in the order of the first, so that a valuation of one serves the other. */
    static CoreModel inOrderOf(CoreModel first, CoreModel second) {
        Map<String, CoreVariable> theirs = byName(second);
        List<CoreVariable> ordered = new ArrayList<>();
        first.variables().stream()
                .filter(VariableMatching::isVariable)
                .forEach(variable -> ordered.add(requireNonNull(theirs.remove(variable.name()))));
        ordered.addAll(theirs.values());
        return second.withVariables(ordered);
    }

    private static Map<String, CoreVariable> byName(CoreModel model) {
        Map<String, CoreVariable> variables = new LinkedHashMap<>();
        model.variables().forEach(variable -> variables.put(variable.name(), variable));
        return variables;
    }

    private static boolean isVariable(@Nullable CoreVariable variable) {
        return variable != null && variable.kind() != Variable.Kind.CONSTANT;
    }

    private static String describe(@Nullable CoreVariable variable) {
        if (variable == null || !isVariable(variable)) {
            return variable == null ? "not declared" : "a constant";
        }
        String kind = (variable.kind() + " " + variable.type()).toLowerCase(Locale.ROOT);
        return (variable.kind() == Variable.Kind.ALGEBRAIC ? "an " : "a ")
                + kind
                + (variable.min() == null ? "" : " from " + variable.min())
                + (variable.max() == null ? "" : " up to " + variable.max());
    }
}
