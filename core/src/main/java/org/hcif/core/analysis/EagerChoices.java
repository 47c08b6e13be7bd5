package org.hcif.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hcif.core.semantics.EagerChoice;
import org.hcif.core.semantics.network.AutomatonNode;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Node;
import org.jspecify.annotations.Nullable;

/** Walks through the eager choices of compositions that are entered together. */
public final class EagerChoices {
    private EagerChoices() {}

    /**
     * Gives each choice of one candidate in every automaton that is entered, from the outside in and in file order.
     *
     * @param promising false for a partial choice that is not worth completing
     */
    public static void forEach(
            List<Node> entered,
            Function<AutomatonNode, List<LocationNode>> candidates,
            Predicate<List<LocationNode>> promising,
            Consumer<List<LocationNode>> visitor) {
        EagerChoice.walk(entered, new EagerChoice.Visitor() {
            @Override
            public List<LocationNode> candidates(AutomatonNode automaton) {
                return candidates.apply(automaton);
            }

            @Override
            public boolean isPromising(List<LocationNode> chosen) {
                return promising.test(chosen);
            }

            @Override
            public boolean visit(List<LocationNode> chosen) {
                visitor.accept(List.copyOf(chosen));
                return true;
            }
        });
    }

    /** Every location that entering a composition may make active: those with an init arrow, at every depth. */
    public static List<LocationNode> initialBelow(@Nullable Node node) {
        List<LocationNode> found = new ArrayList<>();
        if (node != null) {
            node.walk(AutomatonNode::initial, found::add);
        }
        return found;
    }
}
