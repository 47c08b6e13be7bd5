package org.hcif.core.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hcif.core.analysis.Words;
import org.hcif.core.model.Element;
import org.hcif.core.semantics.network.LocationNode;

/**
 * The outcome of comparing two models.
 *
 * @param explanation what the verdict rests on
 * @param witness the way to a difference, whose last stage states it; empty unless the models are different
 * @param remarks predicates that had no value somewhere, or were beyond the engine
 */
public record Comparison(Verdict verdict, String explanation, List<Stage> witness, List<String> remarks) {
    private static final int STAGES_AT_EACH_END = 6;

    public enum Verdict {
        /** Proven, in every valuation. */
        BISIMILAR,
        /** Neither a proof nor a difference was found. */
        NO_DIFFERENCE_FOUND,
        DIFFERENT,
        /** Cut off before a difference was found, or the solver cannot be loaded. */
        INCOMPLETE;

        /** Such as "No difference found". */
        public String title() {
            return name().charAt(0) + key().substring(1).replace('-', ' ');
        }

        /** As {@code hcif compare --json} spells it. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * One sentence of a witness.
     *
     * @param text predicates stand in backquotes
     * @param action what both models do in this stage; empty at the start and at the end
     * @param values the valuation in which it happens, as {@link State#values()} gives it
     */
    public record Stage(String text, String action, Map<String, Object> values, Position first, Position second) {}

    /**
     * Where one model is at the end of a stage.
     *
     * @param active empty if the model has no state to show
     * @param involved the edges that it took; in the last stage, the places that make the difference
     */
    public record Position(List<LocationNode> active, List<Element> involved) {
        static final Position NOWHERE = new Position(List.of(), List.of());
    }

    /** The verdict and its explanation. */
    public String message() {
        return verdict.title() + ". " + explanation;
    }

    /** Whether the models passed, with a proof or without. */
    public boolean isAlike() {
        return verdict == Verdict.BISIMILAR || verdict == Verdict.NO_DIFFERENCE_FOUND;
    }

    /** The sentences of the witness, without the middle of a long one. */
    public List<String> story() {
        List<String> lines = new ArrayList<>(witness.stream().map(Stage::text).toList());
        int skipped = lines.size() - 2 * STAGES_AT_EACH_END;
        if (skipped > 1) {
            lines.subList(STAGES_AT_EACH_END, STAGES_AT_EACH_END + skipped).clear();
            lines.add(STAGES_AT_EACH_END, "(" + Words.count(skipped, "more step") + " follow.)");
        }
        return lines;
    }
}
