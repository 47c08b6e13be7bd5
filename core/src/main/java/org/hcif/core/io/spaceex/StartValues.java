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
    /** Each try starts the model, so past this many the values that are still in doubt are dropped together. */
    private static final int MOST_TRIES = 128;

    private final Model model;
    private final ImportedNames vocabulary;
    private final Warnings warnings;
    private final List<Expr> kept = new ArrayList<>();
    /** The conjuncts that mention an algebraic variable, by the path of the first one. */
    private final Map<String, List<Expr>> doubtful = new LinkedHashMap<>();

    private int tries;

    private StartValues(Model model, ImportedNames vocabulary, Warnings warnings) {
        this.model = model;
        this.vocabulary = vocabulary;
        this.warnings = warnings;
    }

    /** @param init the conjuncts of the model's init, over paths */
    static Model reconciled(Model model, List<Expr> init, Roles roles, ImportedNames vocabulary, Warnings warnings) {
        String obstacle = StartState.obstacle(model);
        if (obstacle.isEmpty()) {
            return model;
        }
        StartValues values = new StartValues(model, vocabulary, warnings);
        for (Expr conjunct : init) {
            conjunct.names().stream()
                    .filter(name -> roles.of(name.name()).kind() == Variable.Kind.ALGEBRAIC)
                    .findFirst()
                    .map(name -> values.doubtful.computeIfAbsent(name.name(), unused -> new ArrayList<>()))
                    .orElse(values.kept)
                    .add(conjunct);
        }
        if (values.doubtful.isEmpty() || !values.startsWith(List.of())) {
            warnings.add("the model cannot start as it is: " + obstacle);
            return model;
        }
        values.sift(List.copyOf(values.doubtful.keySet()));
        return values.withMore(List.of());
    }

    /** Keeps the values of these variables if they fit together, and else tries each half. */
    private void sift(List<String> paths) {
        List<Expr> values = paths.stream()
                .flatMap(path -> doubtful.getOrDefault(path, List.of()).stream())
                .toList();
        if (tries++ >= MOST_TRIES) {
            warnings.add(
                    paths.stream().map(vocabulary::name).toList(),
                    "the start value is dropped untried, as so many others contradict the invariants");
        } else if (startsWith(values)) {
            kept.addAll(values);
        } else if (paths.size() > 1) {
            sift(paths.subList(0, paths.size() / 2));
            sift(paths.subList(paths.size() / 2, paths.size()));
        } else {
            warnings.add("the start value `" + vocabulary.predicate(Exprs.and(values))
                    + "` is dropped: the invariants give `" + vocabulary.name(paths.get(0))
                    + "` its value, and the model does not start with both");
        }
    }

    private boolean startsWith(List<Expr> more) {
        return StartState.obstacle(withMore(more)).isEmpty();
    }

    private Model withMore(List<Expr> more) {
        return model.withInit(vocabulary.predicate(Exprs.and(List.of(Exprs.and(kept), Exprs.and(more)))));
    }
}
