package org.hcif.core.io.spaceex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.io.StartState;
import org.hcif.core.io.Warnings;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/** Drops the start values that contradict an algebraic variable's equation, as the engine finds them. */
final class StartValues {
    /** Each try starts the model, so past this many variables the rest are dropped together. */
    private static final int MOST_TRIES = 64;

    private StartValues() {}

    /** @param init the conjuncts of the model's init, over paths */
    static Model reconciled(Model model, List<Expr> init, Roles roles, Vocabulary vocabulary, Warnings warnings) {
        List<Expr> kept = new ArrayList<>();
        Map<String, List<Expr>> doubtful = new LinkedHashMap<>();
        for (Expr conjunct : init) {
            conjunct.names().stream()
                    .filter(name -> roles.of(name.name()).kind() == Variable.Kind.ALGEBRAIC)
                    .findFirst()
                    .map(name -> doubtful.computeIfAbsent(name.name(), unused -> new ArrayList<>()))
                    .orElse(kept)
                    .add(conjunct);
        }
        String obstacle = StartState.obstacle(model);
        if (obstacle.isEmpty()) {
            return model;
        } else if (doubtful.isEmpty() || !starts(model, kept, vocabulary)) {
            warnings.add("the model cannot start as it is: " + obstacle);
            return model;
        }
        int tries = 0;
        for (Map.Entry<String, List<Expr>> values : doubtful.entrySet()) {
            List<Expr> more = new ArrayList<>(kept);
            more.addAll(values.getValue());
            if (tries++ < MOST_TRIES && starts(model, more, vocabulary)) {
                kept.addAll(values.getValue());
            } else {
                warnings.add("the start value `" + vocabulary.predicate(Exprs.and(values.getValue()))
                        + "` is dropped: the invariants give `" + vocabulary.name(values.getKey())
                        + "` its value, and the model does not start with both");
            }
        }
        return model.withInit(vocabulary.predicate(Exprs.and(kept)));
    }

    private static boolean starts(Model model, List<Expr> init, Vocabulary vocabulary) {
        return StartState.obstacle(model.withInit(vocabulary.predicate(Exprs.and(init))))
                .isEmpty();
    }
}
