package org.hcif.core.elaborate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;

import java.util.List;
import org.hcif.core.check.Overrides;
import org.hcif.core.coremodel.CoreAutomaton;
import org.hcif.core.coremodel.CoreEdge;
import org.hcif.core.coremodel.CoreLocation;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElaborationTest {
    private static final Model ROOM = room("T < 20", "Off");

    private static Model room(String guard, String source) {
        return model(
                "T = 25; n int",
                automaton(
                        "Room",
                        initial("Off").tcp("T' = 15 - T"),
                        location("On").sub(automaton("Timer", initial("Cold").term("true"))),
                        edge(source, "On", guard, "on", "n := n + 1")));
    }

    @Test
    void theSourceMapLeadsToTheDrawingAndBack() {
        Elaboration elaboration = Elaboration.of(ROOM);
        CoreAutomaton room = (CoreAutomaton) elaboration.core().root();
        CoreLocation cold =
                ((CoreAutomaton) room.locations().get(1).sub()).locations().get(0);
        Element.LocationRef drawn = elaboration.sources().source(cold);
        assertThat(drawn.in(ROOM).name()).isEqualTo("Cold");
        assertThat(elaboration.sources().derivedFrom(drawn, CoreLocation.class))
                .singleElement()
                .isSameAs(cold);
        CoreEdge edge = room.edges().get(0);
        assertThat(elaboration.sources().origin(elaboration.sources().source(edge), Field.GUARD, edge.guard()))
                .hasToString("guard `T < 20` (automaton Room, edge Off → On)");
    }

    @Test
    void aDocumentWithErrorsIsRefusedByItsFirst() {
        assertThatThrownBy(() -> Elaboration.of(room("U < 20", "Off")))
                .isInstanceOf(InvalidModelException.class)
                .hasMessageStartingWith("automaton Room, edge Off → On, guard, column 1: `U` is not declared");
    }

    @ParameterizedTest(name = "{0} from {1}")
    @CsvSource(delimiter = '|', textBlock = """
            T<20     | Off     | false
            (T) < 20 | Off     | false
            T <= 20  | Off     | true
            T < 21   | Off     | true
            T <      | Off     | true
            T < 20   | On      | true
            T < 20   | Nowhere | true
            """)
    void anEditCountsExactlyIfTheCoreModelChanges(String guard, String source, boolean changes) {
        assertThat(new CoreTracker(ROOM).changes(room(guard, source))).isEqualTo(changes);
    }

    @Test
    void settingsAndTitlesDoNotCountButDeclarationsDo() {
        CoreTracker tracker = new CoreTracker(ROOM);
        Model renamed = ROOM.withName("Attic").withRun(ROOM.run().withUntil(3.0));
        assertThat(tracker.changes(renamed)).isFalse();
        assertThat(tracker.changes(Overrides.apply(renamed, "T", "24"))).isTrue();
        assertThat(tracker.changes(Overrides.apply(renamed, "T", "(24)"))).isFalse();
        assertThat(tracker.changes(
                        renamed.withVariables(List.of(ROOM.variables().get(0)))))
                .isTrue();
    }
}
