package org.hcif.app.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.app.diagram.Sketches.location;
import static org.hcif.app.diagram.Sketches.path;

import java.util.List;
import java.util.Objects;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.layout.AutoLayout;
import org.hcif.app.diagram.overlap.OverlapResolver;
import org.hcif.core.model.Element;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.hcif.core.model.Point;
import org.junit.jupiter.api.Test;

class InstanceDrawingTest {
    private static final String OPEN = ", `unfolded`: true";

    private static String one(String name, String more) {
        return "{`instance`: `" + name + "`, `of`: `Process`, `with`: {`id`: 1, `go`: `start`}" + more + "}";
    }

    private static Diagram drawn(String root) {
        return Diagram.of(AutoLayout.missing(Sketches.withTemplate(root)));
    }

    private static List<String> texts(Diagram diagram, Element element, Part part) {
        return Sketches.texts(diagram.item(element, part).orElseThrow().shapes());
    }

    private static Point centre(Diagram diagram, Element element, Part part) {
        return diagram.bounds(element, part).orElseThrow().centre();
    }

    @Test
    void aClosedInstanceShowsItsHeaderAndStandsForAllInsideIt() {
        Diagram diagram = drawn(one("P1", ""));
        CompositionRef root = new CompositionRef(Path.ROOT);
        assertThat(texts(diagram, root, Part.AUTOMATON_NAME)).containsExactly("P1 : Process(id = 1, go = start)");
        assertThat(diagram.items(location(0, 0))).isEmpty();
        assertThat(diagram.visible(location(0, 0))).isEqualTo(root);
        assertThat(diagram.hit(centre(diagram, root, Part.INTERIOR), 2).spot())
                .isEqualTo(new Spot(root, Part.AUTOMATON_NAME));
        assertThat(diagram.hit(centre(diagram, root, Part.FOLD), 2).spot()).isEqualTo(new Spot(root, Part.FOLD));
    }

    @Test
    void theCountOfAFamilyFollowsItsConstant() {
        Diagram diagram = drawn(Sketches.family(false));
        CompositionRef root = new CompositionRef(Path.ROOT);
        assertThat(texts(diagram, root, Part.AUTOMATON_NAME))
                .containsExactly("P : Process(id = i, go = start) for i ∈ 1..N");
        assertThat(texts(diagram, root, Part.COUNT)).containsExactly("×20");
        Model model = diagram.model();
        Model fewer = model.withVariables(List.of(model.variables().get(0).withValue("1 + 2")));
        assertThat(texts(diagram.updated(fewer, Path.ROOT), root, Part.COUNT)).containsExactly("×3");
    }

    @Test
    void anOpenInstanceShowsItsTemplateInsideItsBoxWhereverItStands() {
        String sub = "{`automaton`: `Top`, `locations`: [{`name`: `On`, `init`: `true`, `sub`: %s}, {`name`: `Off`}]}";
        Diagram diagram = drawn("{`parallel`: [" + one("A", OPEN) + ", " + sub.formatted(one("B", OPEN)) + "]}");
        for (Path instance : List.of(path(0), path(1, 0))) {
            Element.LocationRef idle = new Element.LocationRef(instance.child(0), 0);
            Rect box = diagram.bounds(idle).orElseThrow();
            assertThat(diagram.bounds(new CompositionRef(instance), Part.INSTANCE_BOX)
                            .orElseThrow()
                            .contains(box))
                    .isTrue();
            assertThat(diagram.hit(centre(diagram, idle, Part.NAME), 2).element())
                    .isEqualTo(idle);
            assertThat(diagram.automatonAt(box.centre(), any -> true)).isEqualTo(instance.child(0));
            Point stored =
                    Objects.requireNonNull(idle.in(diagram.model()).geometry()).position();
            assertThat(diagram.origin(instance.child(0)).plus(stored)).isEqualTo(box.topLeft());
            assertThat(texts(diagram, new CompositionRef(instance), Part.DECLARATIONS))
                    .containsExactly("clock x");
        }
        Rect on = diagram.bounds(location(0, 1)).orElseThrow();
        assertThat(on.intersects(diagram.bounds(location(1, 1)).orElseThrow())).isFalse();
        assertThat(AutoLayout.isNeeded(diagram.model())).isFalse();
    }

    @Test
    void anInstanceOfAnUnknownTemplateIsAClosedBox() {
        Diagram diagram = drawn("{`instance`: `X`, `of`: `Missing`, `for`: `i in`" + OPEN + "}");
        CompositionRef root = new CompositionRef(Path.ROOT);
        assertThat(texts(diagram, root, Part.AUTOMATON_NAME)).containsExactly("X : Missing for ⚠ i in");
        assertThat(diagram.item(root, Part.FOLD)).isEmpty();
        assertThat(diagram.item(root, Part.COUNT)).isEmpty();
    }

    @Test
    void unfoldingAnInstancePushesTheNeighboursOfItsLocationAside() {
        Diagram closed = drawn("""
                {`automaton`: `Body`, `locations`: [
                  {`name`: `On`, `init`: `true`, `layout`: {`x`: 0, `y`: 0}, `sub`: %s},
                  {`name`: `Off`, `layout`: {`x`: 40, `y`: 130}}]}""".formatted(one("A", "")));
        Model before = closed.model();
        Model after = before.withComposition(
                path(0), before.findInstance(path(0)).orElseThrow().withFolded(false));
        Rect grown = Diagram.of(after).bounds(location(0)).orElseThrow();
        assertThat(grown.intersects(closed.bounds(location(1)).orElseThrow())).isTrue();
        Model resolved = new OverlapResolver(before, closed).resolved(after);
        assertThat(grown.intersects(Diagram.of(resolved).bounds(location(1)).orElseThrow()))
                .isFalse();
        assertThat(resolved.definitions()).isEqualTo(before.definitions());
    }

    @Test
    void partsSynchroniseNeitherOnChannelsNorOnWhatAnInstanceKeepsToItself() {
        Diagram diagram = drawn("{`parallel`: [" + one("A", "") + ", " + one("B", "") + "]}");
        assertThat(texts(diagram, new CompositionRef(Path.ROOT), Part.SYNC_LABEL))
                .containsExactly("∥ start");
    }

    @Test
    void labelsShowChannelsRangesAndUrgency() {
        Diagram diagram = drawn(one("A", OPEN));
        assertThat(String.join(" ", texts(diagram, Sketches.edge(0, 0), Part.LABEL)))
                .endsWith(": ⚡try");
        assertThat(String.join(" ", texts(diagram, Sketches.edge(1, 0), Part.LABEL)))
                .isEqualTo("for e ∈ 0..1 x > 50 : ⚡put[e]!id + 1");
        assertThat(texts(diagram, location(2, 0), Part.COMMITTED)).containsExactly("committed");
    }

    @Test
    void anAutomatonShowsWhatItDeclaresAndReadsItsTextsInItsOwnScope() {
        Diagram diagram = drawn("""
                {`automaton`: `A`, `variables`: [{`name`: `pi`, `kind`: `discrete`, `type`: `int`, `size`: 2},
                   {`name`: `h`, `kind`: `continuous`, `size`: `N`}],
                 `tcp`: `forall(i in 0..N-1: h[i]' = 1)`, `inv`: `sum(i in 0..1: pi[i]) < 9`,
                 `locations`: [{`name`: `L`, `init`: `true`}],
                 `edges`: [{`from`: `L`, `to`: `L`, `reset`: `pi[0] := 1`}]}""");
        CompositionRef root = new CompositionRef(Path.ROOT);
        assertThat(texts(diagram, root, Part.DECLARATIONS)).containsExactly("int pi[2]", "continuous h[N]");
        assertThat(texts(diagram, root, Part.TCP)).containsExactly("tcp ∀(i ∈ 0..N − 1: h'[i] = 1)");
        assertThat(texts(diagram, root, Part.INV)).containsExactly("inv Σ(i ∈ 0..1: pi[i]) < 9");
        assertThat(texts(diagram, Sketches.edge(0), Part.LABEL)).containsExactly("pi[0] := 1");
        assertThat(diagram.bounds(root, Part.INV).orElseThrow().bottom())
                .isLessThan(diagram.bounds(location(0)).orElseThrow().y());
    }
}
