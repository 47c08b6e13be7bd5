package org.hcif.core.analysis;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.semantics.AutomatonNode;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Node;
import org.hcif.core.semantics.ParallelNode;
import org.jspecify.annotations.Nullable;

/** Finds the locations that entering a composition may make active. */
public final class Initials {
    private Initials() {}

    /** Those with an init arrow at every depth, from the outside in. */
    public static List<LocationNode> below(@Nullable Node node) {
        List<LocationNode> found = new ArrayList<>();
        add(node, found);
        return found;
    }

    private static void add(@Nullable Node node, List<LocationNode> found) {
        if (node instanceof ParallelNode parallel) {
            parallel.parts().forEach(part -> add(part, found));
        } else if (node instanceof AutomatonNode automaton) {
            for (LocationNode location : automaton.initial()) {
                found.add(location);
                add(location.sub(), found);
            }
        }
    }
}
