package org.hcif.core.analysis.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/** Matches the variables of two models by name. Constants are each model's own. */
final class VariableMatching {
    private VariableMatching() {}

    /** The first difference in the declarations, as a sentence; empty if there is none. */
    static String difference(Comparer.Named first, Comparer.Named second) {
        Map<String, Variable> ours = byName(first.model());
        Map<String, Variable> theirs = byName(second.model());
        Set<String> names = new LinkedHashSet<>(ours.keySet());
        names.addAll(theirs.keySet());
        for (String name : names) {
            Variable one = ours.get(name);
            Variable other = theirs.get(name);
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
    static Model inOrderOf(Model first, Model second) {
        Map<String, Variable> theirs = byName(second);
        List<Variable> ordered = new ArrayList<>();
        first.variables().stream()
                .filter(VariableMatching::isVariable)
                .forEach(variable -> ordered.add(requireNonNull(theirs.remove(variable.name()))));
        ordered.addAll(theirs.values());
        return second.withVariables(ordered);
    }

    private static Map<String, Variable> byName(Model model) {
        Map<String, Variable> variables = new LinkedHashMap<>();
        model.variables().forEach(variable -> variables.put(variable.name(), variable));
        return variables;
    }

    private static boolean isVariable(@Nullable Variable variable) {
        return variable != null && variable.kind() != Variable.Kind.CONSTANT;
    }

    private static String describe(@Nullable Variable variable) {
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
