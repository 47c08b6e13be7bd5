package org.hcif.app.diagram.marks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.Sketches;
import org.hcif.app.diagram.layout.AutoLayout;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.model.Extras;
import org.hcif.core.model.Instance;
import org.hcif.core.model.Locals;
import org.hcif.core.model.Model;
import org.hcif.core.model.Template;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Network;
import org.junit.jupiter.api.Test;

class FamilyMembersTest {
    /** The captions where the members that {@code waits} picks by their full names are in Wait, and the others in Idle. */
    private static List<String> captions(Model model, Predicate<String> waits) {
        Network network = Network.of(Elaboration.of(model));
        List<LocationNode> active = new ArrayList<>();
        network.root()
                .walk(
                        automaton -> List.of(automaton.locations().get(waits.test(automaton.name()) ? 1 : 0)),
                        active::add);
        Diagram diagram = Diagram.of(AutoLayout.missing(model));
        return Sketches.texts(
                MarkShapes.of(diagram, Marks.NONE.withActive(network, active).runState()));
    }

    private static boolean isEarly(String name) {
        return name.matches("P\\[[14-7]]");
    }

    @Test
    void eachActiveLocationOfAnOpenFamilyListsItsMembers() {
        assertThat(captions(Sketches.withTemplate(Sketches.family(true)), FamilyMembersTest::isEarly))
                .containsExactlyInAnyOrder("1, 4–7", "2–3, 8–20");
    }

    @Test
    void aClosedFamilyHasARowForEachLocation() {
        assertThat(captions(Sketches.withTemplate(Sketches.family(false)), FamilyMembersTest::isEarly))
                .containsExactly("Idle", "2–3, 8–20", "Wait", "1, 4–7", "Pass");
    }

    @Test
    void aFamilyOfFamiliesGivesBothIndices() {
        Model row = Sketches.withTemplate(Sketches.family(false));
        Model grid = row.with(
                row.withTemplate(new Template("Row", List.of(), Locals.NONE, row.root(), Extras.NONE))
                        .definitions(),
                Instance.of("R", "Row", Map.of()).withRange("j in 1..2"));
        assertThat(captions(grid, name -> name.equals("R[2].P[20]")))
                .containsExactly("Idle", "[1][1–20], [2][1–19]", "Wait", "[2][20]", "Pass");
    }

    @Test
    void aListThatIsTooLongSaysHowManyThereAre() {
        FamilyMembers odd = new FamilyMembers(
                Stream.iterate(1L, i -> i + 2).limit(50).map(List::of).toList());
        assertThat(odd.text(text -> text.length() <= 20)).isEqualTo("1, 3, … (50 in all)");
    }
}
