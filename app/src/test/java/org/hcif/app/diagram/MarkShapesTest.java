package org.hcif.app.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.app.diagram.Sketches.edge;
import static org.hcif.app.diagram.Sketches.location;

import java.util.Arrays;
import java.util.List;
import org.hcif.app.diagram.marks.Mark;
import org.hcif.app.diagram.marks.MarkShapes;
import org.hcif.app.diagram.marks.Marks;
import org.hcif.app.diagram.paint.Shape;
import org.hcif.core.model.Element;
import org.junit.jupiter.api.Test;

class MarkShapesTest {
    private final Diagram folded = Diagram.of(Sketches.nested(true));

    private List<Shape> shapes(Mark mark, Element... elements) {
        return MarkShapes.of(folded, Marks.NONE.with(mark, List.of(elements)));
    }

    @Test
    void allMarksDifferWithoutTheirColours() {
        for (Element element : List.of(location(0), edge(0))) {
            assertThat(Arrays.stream(Mark.values())
                            .map(mark -> shapes(mark, element).toString().replaceAll("(stroke|fill)=[A-Z_]+", "ink")))
                    .doesNotHaveDuplicates()
                    .doesNotContain("[]");
        }
    }

    @Test
    void aFoldedLocationNamesItsActiveDescendants() {
        assertThat(Sketches.texts(shapes(Mark.ACTIVE, location(1), location(0, 1, 1), location(0, 1, 0))))
                .containsExactly("▸ L ∥ R");
    }

    @Test
    void aFaultInsideAFoldedLocationShowsOnIt() {
        assertThat(shapes(Mark.FAULTY, edge(0, 1, 0))).isEqualTo(shapes(Mark.FAULTY, location(1)));
    }

    @Test
    void aLabelThatIsNotShownIsNotTinted() {
        Marks taken = Marks.NONE.with(Mark.TAKEN, List.of(edge(0)));
        assertThat(MarkShapes.of(folded, taken, true)).anyMatch(Shape.Box.class::isInstance);
        assertThat(MarkShapes.of(folded, taken, false)).isNotEmpty().noneMatch(Shape.Box.class::isInstance);
    }

    @Test
    void marksOnElementsThatAreGoneAreIgnored() {
        assertThat(shapes(Mark.SELECTED, location(9), edge(9), new Element.ModelRef()))
                .isEmpty();
        assertThat(shapes(Mark.ACTIVE, location(3, 5, 5))).isEmpty();
    }
}
