package org.hcif.core.analysis.compare;

import java.util.List;
import java.util.Map;
import org.hcif.core.analysis.LimitException;
import org.hcif.core.analysis.Monitor;
import org.hcif.core.analysis.Words;
import org.hcif.core.analysis.compare.Comparison.Position;
import org.hcif.core.analysis.compare.Comparison.Stage;
import org.hcif.core.analysis.compare.Comparison.Verdict;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.Network;
import org.hcif.core.term.Cancelled;

/**
 * Decides whether two models without errors are stateless bisimilar. An interrupt of its thread ends it with the verdict
 * incomplete; a model that is beyond the engine throws {@link ModelFault}.
 */
public final class Comparer {
    /** The limit on states, of both models together, where the user names none. */
    public static final int DEFAULT_MAX_STATES = 1_000_000;

    /** After the exact way has proved too large, this share of the limit goes to a search by samples. */
    private static final int SECOND_TRY_SHARE = 10;

    /** A model, and what the sentences call it. */
    public record Named(String name, Model model) {}

    private final int maxStates;
    private final Monitor monitor;

    public Comparer(int maxStates, Monitor monitor) {
        this.maxStates = maxStates;
        this.monitor = monitor;
    }

    public Comparison compare(Named first, Named second) {
        String difference = Variables.difference(first, second);
        if (!difference.isEmpty()) {
            Stage stage = new Stage(difference, "", Map.of(), Position.NOWHERE, Position.NOWHERE);
            return different(List.of(stage), List.of());
        }
        try {
            Side one = new Side(first.name(), Network.of(first.model()));
            Side other = new Side(second.name(), Network.of(Variables.inOrderOf(first.model(), second.model())));
            Grid grid = Grid.of(one.network, other.network);
            return grid == null
                    ? sampled(new Match(one, other, null, maxStates, monitor))
                    : exact(new Match(one, other, grid, maxStates, monitor), grid);
        } catch (Cancelled cancelled) {
            return new Comparison(Verdict.INCOMPLETE, "The comparison was stopped.", List.of(), List.of());
        }
    }

    private Comparison exact(Match match, Grid grid) {
        try {
            Exact exact = new Exact(match, grid);
            Challenge opening = exact.play();
            if (opening != null) {
                return different(Narrator.tell(match, exact, opening), match.remarks());
            }
            String message = "This is exact: the models match in every valuation, over "
                    + Words.count(exact.states(), "state") + ".";
            return new Comparison(Verdict.BISIMILAR, message, List.of(), match.remarks());
        } catch (LimitException passed) {
            int share = Math.max(1, maxStates / SECOND_TRY_SHARE);
            Comparison tried = sampled(new Match(match.first, match.second, null, share, monitor));
            return tried.verdict() == Verdict.DIFFERENT ? tried : cutOff(passed, match);
        }
    }

    private static Comparison sampled(Match match) {
        Game game = new Game(match);
        try {
            Challenge opening = game.play();
            if (opening != null) {
                return different(Narrator.tell(match, game, opening), match.remarks());
            }
        } catch (LimitException passed) {
            return cutOff(passed, match);
        }
        if (!game.blindSpot().isEmpty()) {
            return new Comparison(Verdict.INCOMPLETE, game.blindSpot(), List.of(), match.remarks());
        }
        String message = "This is no proof: there are infinitely many valuations, and only "
                + Words.count(match.states(), "sampled state") + " were tried.";
        return new Comparison(Verdict.NO_DIFFERENCE_FOUND, message, List.of(), match.remarks());
    }

    private static Comparison different(List<Stage> witness, List<String> remarks) {
        return new Comparison(Verdict.DIFFERENT, "The models are not bisimilar.", witness, remarks);
    }

    private static Comparison cutOff(LimitException passed, Match match) {
        String message =
                "The comparison passes " + passed.getMessage() + ". The part that was tried shows no difference.";
        return new Comparison(Verdict.INCOMPLETE, message, List.of(), match.remarks());
    }
}
