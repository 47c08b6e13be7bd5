package org.hcif.core.analysis.flatten;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hcif.core.analysis.LocationTests;
import org.hcif.core.coremodel.CoreExpression;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Relation;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.network.Formula;
import org.hcif.core.semantics.network.Network;

/**
 * Says in version 1 which flat edges stop time. An action is urgent if all its edges are. Any other urgent edge stops
 * time through the {@code tcp} of its source.
 */
final class Urgency {
    private final Network network;
    private final LocationTests tests;
    private final Set<String> urgent = new LinkedHashSet<>();
    private final Set<String> inexact = new LinkedHashSet<>();

    Urgency(Network network, List<ProductGraph.Place> places) {
        this.network = network;
        tests = new LocationTests(network);
        Set<String> lazy = new HashSet<>();
        for (ProductGraph.Place place : places) {
            for (ProductGraph.Step step : place.steps()) {
                Move move = step.offer().move();
                (move.isUrgent(network) ? urgent : lazy).add(move.action());
            }
        }
        urgent.removeAll(lazy);
    }

    List<String> actions() {
        return List.copyOf(urgent);
    }

    /** What the {@code tcp} of a flat location gains: that none of its other urgent edges is enabled. */
    List<CoreExpression> conditions(ProductGraph.Place place) {
        List<CoreExpression> conditions = new ArrayList<>();
        for (ProductGraph.Step step : place.steps()) {
            Move move = step.offer().move();
            if (move.isUrgent(network) && !urgent.contains(move.action())) {
                CoreExpression disabled =
                        Formula.notAll(step.offer().conditions()).expression();
                conditions.add(disabled);
                if (mayBeOpen(disabled.tree(), false)
                        || disabled.tree().names().stream().anyMatch(tests::isDependent)) {
                    inexact.add(move.action());
                }
            }
        }
        return conditions;
    }

    /** Whether a predicate, or else its negation, may come to hold in a delay without a first instant. */
    private boolean mayBeOpen(Expr expr, boolean positive) {
        if (expr instanceof Expr.Not not) {
            return mayBeOpen(not.operand(), !positive);
        } else if (expr instanceof Expr.And || expr instanceof Expr.Or) {
            return expr.children().stream().anyMatch(child -> mayBeOpen(child, positive));
        }
        Set<Relation> closed = Set.of(Relation.AT_LEAST, Relation.AT_MOST, Relation.EQUAL);
        return network.scope().term(expr).isMoving()
                && !(expr instanceof Expr.Comparison comparison
                        && comparison.relations().stream().allMatch(relation -> closed.contains(relation) == positive));
    }

    /** The actions for which a {@code tcp} may not stop time just as the urgent edge did. */
    Set<String> inexact() {
        return inexact;
    }
}
