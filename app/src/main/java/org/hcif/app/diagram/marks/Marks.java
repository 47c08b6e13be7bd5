package org.hcif.app.diagram.marks;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.hcif.app.diagram.Spot;
import org.hcif.core.model.Element;

/** Which spots carry which marks. */
public record Marks(Map<Mark, Set<Spot>> spots) {
    public static final Marks NONE = new Marks(Map.of());

    public Marks {
        spots = Map.copyOf(spots);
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
        return new Marks(changed);
    }

    /** Only the marks that show the state of a run. */
    public Marks runState() {
        Marks state = NONE;
        for (Mark mark : Set.of(Mark.ACTIVE, Mark.ENABLED, Mark.TAKEN, Mark.TERMINATING)) {
            state = state.withSpots(mark, get(mark));
        }
        return state;
    }
}
