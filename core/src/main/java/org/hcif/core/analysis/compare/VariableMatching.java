package org.hcif.core.analysis.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hcif.core.analysis.VariableNames;
import org.hcif.core.coremodel.CoreModel;
import org.hcif.core.coremodel.CoreVariable;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Matches the variables of two models by name, or else by the names that flattening gives them. Constants are each
 * model's own. An enumeration matches an integer with its range.
 */
final class VariableMatching {
    private VariableMatching() {}

    /** The first difference in the declarations, as a sentence; empty if there is none. */
    static String difference(Comparer.Named first, Comparer.Named second) {
        Map<String, CoreVariable> ours =
                byName(first.model().core(), second.model().core());
        Map<String, CoreVariable> theirs =
                byName(second.model().core(), first.model().core());
        Set<String> names = new LinkedHashSet<>(ours.keySet());
        names.addAll(theirs.keySet());
        for (String name : names) {
            CoreVariable one = ours.get(name);
            CoreVariable other = theirs.get(name);
            if (isVariable(one) || isVariable(other)) {
                String here = describe(one);
                String there = describe(other);
                if (one != null && other != null && here.equals(there)) {
                    requireSameLabels(one, other);
                } else {
                    return "The variables differ: "
                            + requireNonNull(one == null ? other : one).name() + " is " + here + " in " + first.name()
                            + ", but " + there + " in " + second.name() + ".";
                }
            }
        }
        return "";
    }

    private static void requireSameLabels(CoreVariable one, CoreVariable other) {
        if (!one.labels().isEmpty()
                && !other.labels().isEmpty()
                && !one.labels().equals(other.labels())) {
            throw new Undecidable(one.name() + " has the values " + String.join(", ", one.labels())
                    + " in one model, and " + String.join(", ", other.labels())
                    + " in the other. Declare the same values in the same order.");
        }
    }

    /** The model with as many slots for locations as the other, so that their valuations have one length. */
    static CoreModel padded(CoreModel model, CoreModel other) {
        Map<String, List<String>> located = new LinkedHashMap<>(model.located());
        for (int i = 0; located.size() < other.located().size(); i++) {
            located.putIfAbsent("\0" + i, List.of());
        }
        return new CoreModel(model.variables(), model.init(), model.urgent(), model.root(), located);
    }

    /** The second model with its variables in the order of the first, so that a valuation of one serves the other. */
    static CoreModel inOrderOf(CoreModel first, CoreModel second) {
        Map<String, CoreVariable> theirs = byName(second, first);
        List<CoreVariable> ordered = new ArrayList<>();
        byName(first, second).forEach((name, variable) -> {
            if (isVariable(variable)) {
                ordered.add(requireNonNull(theirs.remove(name)));
            }
        });
        ordered.addAll(theirs.values());
        return second.withVariables(ordered);
    }

    private static Map<String, CoreVariable> byName(CoreModel model, CoreModel other) {
        UnaryOperator<String> key = names(model).equals(names(other)) ? name -> name : VariableNames.plain(model)::of;
        Map<String, CoreVariable> variables = new LinkedHashMap<>();
        model.variables().forEach(variable -> variables.put(key.apply(variable.name()), variable));
        return variables;
    }

    private static Set<String> names(CoreModel model) {
        return model.variables().stream()
                .filter(VariableMatching::isVariable)
                .map(CoreVariable::name)
                .collect(Collectors.toSet());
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
