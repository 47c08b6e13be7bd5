package org.hcif.app.diagram.marks;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hcif.app.diagram.Spot;
import org.hcif.core.model.Element;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Network;

/**
 * Which spots carry which marks.
 *
 * @param members which members are in each active location that lies in a family
 */
public record Marks(Map<Mark, Set<Spot>> spots, Map<Element.LocationRef, FamilyMembers> members) {
    public static final Marks NONE = new Marks(Map.of(), Map.of());

    public Marks {
        spots = Map.copyOf(spots);
        members = Map.copyOf(members);
    }

    /** With exactly these locations of a network active. */
    public Marks withActive(Network network, List<LocationNode> active) {
        return new Marks(
                with(Mark.ACTIVE, active.stream().map(LocationNode::ref).toList()).spots,
                FamilyMembers.of(network.elaboration().document(), active));
    }

    public Set<Spot> get(Mark mark) {
        return spots.getOrDefault(mark, Set.of());
    }

    /** With exactly these elements carrying a mark. */
    public Marks with(Mark mark, Collection<? extends Element> elements) {
        return withSpots(mark, elements.stream().map(Spot::of).toList());
    }

    /** With exactly these spots carrying a mark. */
    public Marks withSpots(Mark mark, Collection<Spot> marked) {
        Map<Mark, Set<Spot>> changed = new EnumMap<>(Mark.class);
        changed.putAll(spots);
        changed.put(mark, Collections.unmodifiableSet(new LinkedHashSet<>(marked)));
        changed.values().removeIf(Set::isEmpty);
        return new Marks(changed, mark == Mark.ACTIVE ? Map.of() : members);
    }

    /** Only the marks that show the state of a run. */
    public Marks runState() {
        Marks state = NONE;
        for (Mark mark : Set.of(Mark.ACTIVE, Mark.ENABLED, Mark.TAKEN, Mark.TERMINATING)) {
            state = state.withSpots(mark, get(mark));
        }
        return new Marks(state.spots, members);
    }
}
