package org.hcif.app.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.app.diagram.Sketches.edge;
import static org.hcif.app.diagram.Sketches.location;
import static org.hcif.app.diagram.Sketches.path;

import org.hcif.app.diagram.drawing.Item;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.geometry.Route;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Element.NoteRef;
import org.hcif.core.model.Path;
import org.hcif.core.model.Point;
import org.junit.jupiter.api.Test;

class HitTestTest {
    private final Diagram diagram = Diagram.of(Sketches.nested(false));
    private final Rect outer = diagram.bounds(location(1)).orElseThrow();

    @Test
    void everyTextAndArrowIsHitInItsMiddle() {
        assertThat(diagram.items().stream()
                        .filter(item -> item.part().isText()
                                || item.part() == Part.INIT_ARROW
                                || item.part() == Part.TERM_ARROW))
                .hasSizeGreaterThan(15)
                .allSatisfy(item -> assertThat(
                                diagram.hit(item.bounds().centre(), 4).spot())
                        .isEqualTo(new Spot(item.element(), item.part())));
    }

    @Test
    void aBorderIsHitFromBothSidesWithinTheTolerance() {
        Point top = new Point(outer.centre().x(), outer.y());
        assertThat(diagram.hit(top.plus(new Point(0, -3)), 4)).isEqualTo(new Hit(location(1), Part.BORDER, 0));
        assertThat(diagram.hit(top.plus(new Point(0, 3)), 4)).isEqualTo(new Hit(location(1), Part.BORDER, 0));
        assertThat(diagram.hit(top.plus(new Point(0, 9)), 4)).isEqualTo(new Hit(location(1), Part.INTERIOR, 0));
        assertThat(diagram.hit(top.plus(new Point(0, -9)), 4))
                .isEqualTo(new Hit(new CompositionRef(Path.ROOT), Part.REGION, 0));
    }

    @Test
    void anEdgeTellsItsEndsBendsAndSegmentsApart() {
        Route route = diagram.item(edge(1), Part.SEGMENT).orElseThrow().route();
        assertThat(diagram.hit(route.spline().start(), 4).part()).isEqualTo(Part.SOURCE_END);
        assertThat(diagram.hit(route.spline().end(), 4).part()).isEqualTo(Part.TARGET_END);
        assertThat(diagram.hit(new Point(282, 261), 4)).isEqualTo(new Hit(edge(1), Part.BEND, 1));
        assertThat(diagram.hit(route.at(0.08), 4)).isEqualTo(new Hit(edge(1), Part.SEGMENT, 0));
        assertThat(diagram.hit(route.at(0.4), 4)).isEqualTo(new Hit(edge(1), Part.SEGMENT, 1));
        assertThat(diagram.hit(route.at(0.9), 4)).isEqualTo(new Hit(edge(1), Part.SEGMENT, 2));
    }

    @Test
    void theDeepestAllowedAutomatonOrLocationIsFound() {
        Point inner = diagram.bounds(location(0, 1, 1)).orElseThrow().centre();
        assertThat(diagram.automatonAt(inner, path -> true)).isEqualTo(path(1, 1));
        assertThat(diagram.automatonAt(inner, path -> !path.startsWith(path(1))))
                .isEqualTo(Path.ROOT);
        assertThat(diagram.automatonAt(new Point(-900, 0), path -> true)).isEqualTo(Path.ROOT);
        assertThat(diagram.locationAt(inner, 4, any -> true)).contains(location(0, 1, 1));
        assertThat(diagram.locationAt(inner, 4, any -> any.automaton().equals(Path.ROOT)))
                .contains(location(1));
    }

    @Test
    void everyBoxOfARandomModelIsFoundInItsOwnAutomaton() {
        for (int seed = 0; seed < 40; seed++) {
            Diagram random = Diagram.of(RandomModels.of(seed));
            for (Item item : random.items()) {
                if (item.part() == Part.NAME) {
                    LocationRef location = (LocationRef) item.element();
                    Point point = item.bounds().centre();
                    assertThat(random.automatonAt(point, path -> true)).isEqualTo(location.automaton());
                    assertThat(random.locationAt(point, 4, any -> true)).contains(location);
                }
            }
        }
    }

    @Test
    void aDropJustOutsideAnInnerBoxMeansThatBox() {
        Rect box = diagram.bounds(location(0, 1, 1)).orElseThrow();
        assertThat(diagram.locationAt(new Point(box.right() + 3, box.centre().y()), 4, any -> true))
                .contains(location(0, 1, 1));
    }

    @Test
    void anAreaSelectsWhatLiesWhollyInside() {
        assertThat(diagram.within(new Rect(-10, 90, 300, 300))).containsExactly(location(0), new NoteRef(Path.ROOT, 0));
    }
}
