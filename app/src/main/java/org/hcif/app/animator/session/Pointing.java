package org.hcif.app.animator.session;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hcif.app.animator.run.Alternatives;
import org.hcif.app.diagram.Part;
import org.hcif.app.diagram.Spot;
import org.hcif.core.model.Element;
import org.hcif.core.semantics.EdgeNode;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Refusal;
import org.hcif.core.semantics.Successor;
import org.jspecify.annotations.Nullable;

/**
 * What the user points at in one view, for the others to show.
 *
 * @param step a successor to preview
 * @param spots parts of the diagram to highlight
 * @param ruledOut init arrows to cross out
 */
public record Pointing(@Nullable Successor step, List<Spot> spots, List<Refusal> ruledOut) {
    public static final Pointing NOTHING = at(List.of());

    public static Pointing at(List<? extends Element> elements) {
        return new Pointing(null, elements.stream().map(Spot::of).toList(), List.of());
    }

    public static Pointing at(Spot spot) {
        return new Pointing(null, List.of(spot), List.of());
    }

    public static Pointing at(Move move) {
        return at(move.edges().stream().map(EdgeNode::ref).toList());
    }

    public static Pointing at(Successor step, Alternatives among) {
        List<Spot> spots = new ArrayList<>(at(step.move()).spots);
        step.move().edges().forEach(edge -> spots.add(Spot.of(edge.target().ref())));
        for (LocationNode location : step.chosen()) {
            spots.add(Spot.of(location.ref()));
            spots.add(new Spot(location.ref(), Part.INIT_ARROW));
        }
        return new Pointing(step, spots, among.ruledOut());
    }

    public static Pointing at(Alternatives way) {
        return way.successors().size() == 1
                ? at(way.successors().get(0), way)
                : new Pointing(null, at(way.move()).spots, way.ruledOut());
    }

    public static Pointing at(Refusal refusal) {
        return at(Stream.concat(Stream.of(refusal.subject()), refusal.culprits().stream())
                .toList());
    }
}
