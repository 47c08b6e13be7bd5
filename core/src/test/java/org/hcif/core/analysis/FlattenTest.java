package org.hcif.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hcif.core.analysis.Analyses.FLATTENER;
import static org.hcif.core.analysis.Analyses.compare;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;
import static org.hcif.core.testing.Models.shared;

import java.util.Arrays;
import java.util.List;
import org.hcif.core.analysis.compare.Comparison;
import org.hcif.core.analysis.flatten.Flattener;
import org.hcif.core.analysis.flatten.Flattening;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Path;
import org.hcif.core.model.Sync;
import org.hcif.core.semantics.network.EdgeNode;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlattenTest {
    private static final Model THERMOSTAT = model(
            "T; n int; c; Δ constant = 0.5",
            automaton(
                    "Thermostat",
                    location("Off").init("T = 25 and n = 0").tcp("T' = -T + 15"),
                    location("On")
                            .tcp("T' = -T + 25")
                            .sub(automaton(
                                    "Timer",
                                    location("Cold").init("c = 0").tcp("c' = 1"),
                                    location("Hot").term("true"),
                                    edge("Cold", "Hot", "Δ <= c", "done", ""))),
                    edge("Off", "On", "T < 20", "switch-on", "n := n + 1"),
                    edge("On", "Off", "n <= 1000", "switch-off", "")));

    private static Automaton flat(Model model) {
        Model flat = Flattener.flatten(Elaboration.of(model));
        Comparison comparison = compare(model, flat);
        assertThat(comparison.isAlike()).as(Analyses.story(comparison)).isTrue();
        return (Automaton) flat.root();
    }

    @Test
    void theThermostatReadsLikeThePapersFigure() {
        assertThat(flat(THERMOSTAT))
                .isEqualTo(automaton(
                        "Thermostat",
                        location("Off").init("T = 25 and n = 0").tcp("T' = -T + 15"),
                        location("On, Cold").tcp("T' = -T + 25 and c' = 1"),
                        location("On, Hot").tcp("T' = -T + 25"),
                        edge("Off", "On, Cold", "T < 20", "switch-on", "n^+ = n + 1 and c^+ = 0"),
                        edge("On, Cold", "On, Hot", "Δ <= c", "done", ""),
                        edge("On, Hot", "Off", "n <= 1000", "switch-off", "")));
    }

    @Test
    void theBareDefinitionKeepsEveryEdge() {
        assertThat(((Automaton) FLATTENER
                                .literal(Elaboration.of(THERMOSTAT))
                                .model()
                                .root())
                        .edges())
                .hasSize(5)
                .contains(
                        edge("Off", "On, Hot", "T < 20", "switch-on", "n^+ = n + 1 and false"),
                        edge("On, Cold", "Off", "false and n <= 1000", "switch-off", ""));
    }

    @Test
    void everyPartKnowsWhereItCameFrom() {
        Flattening flattening = FLATTENER.pruned(Elaboration.of(THERMOSTAT));
        Path timer = Path.ROOT.child(1);
        assertThat(flattening.locationOrigins().get(2))
                .extracting(LocationNode::ref)
                .containsExactly(new Element.LocationRef(Path.ROOT, 1), new Element.LocationRef(timer, 1));
        assertThat(flattening.edgeOrigins().get(1))
                .extracting(EdgeNode::ref)
                .containsExactly(new Element.EdgeRef(timer, 0));
        assertThat(flattening.caveat()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x      | x > 1 and x < 0                | 1
            x      | sin(x) > 0 and x > 1 and x < 0 | 1
            x; y   | x < y and y < x                | 1
            n 0..3 | n * n = 5                      | 1
            n int  | 0 < n and n < 1                | 1
            x      | time < 0                       | 1
            x      | x = 7                          | 2
            x      | 1 < x and x < 1.0000001        | 2
            x      | sin(x) = 0 and 500 < x < 504   | 2
            n int  | n * n = 152415787501905210000.0 | 2
            x      | x' > 1                         | 2
            """)
    void onlyWhatIsProvenImpossibleGoes(String declarations, String guard, int locations) {
        Automaton flat = (Automaton) Flattener.flatten(Elaboration.of(Models.oneShot(declarations, "", guard, "")))
                .root();
        assertThat(flat.locations()).hasSize(locations);
        assertThat(flat.edges()).hasSize(locations - 1);
    }

    @Test
    void aConstantThatPruningReliesOnIsNamed() {
        Flattening flattening = FLATTENER.pruned(Elaboration.of(Models.oneShot("k constant = 1", "", "k > 2", "")));
        assertThat(flattening.edgeOrigins()).isEmpty();
        assertThat(flattening.assumedConstants()).containsExactly("k");
    }

    @Test
    void anActionWithoutASuccessorStaysInTheta() {
        Automaton flat = flat(model(
                "x 0..2",
                automaton(
                        "Main",
                        initial("s"),
                        location("t").sub(automaton("Inner", location("u").init("x = 0"))),
                        edge("s", "t", "x > 0", "a", "x := 1"))));
        assertThat(flat.locations()).extracting(Location::name).containsExactly("s");
        assertThat(flat.edges()).containsExactly(edge("s", "s", "x > 0", "a", "false"));
    }

    @Test
    void anInitThatIsPlainlyTrueStillWritesItsVariables() {
        Automaton flat = flat(model(
                "x 0..2",
                automaton(
                        "Main",
                        initial("s"),
                        location("t").sub(automaton("Inner", location("u").init("x = 0 or true"))),
                        edge("s", "t", "", "a", ""))));
        assertThat(flat.edges()).extracting(Edge::reset).containsExactly("x^+ = x^+");
    }

    @Test
    void namesThatWouldCoincideAreToldApart() {
        Automaton flat =
                flat(model("", automaton("Main", initial("a, b"), initial("a").sub(automaton("Inner", initial("b"))))));
        assertThat(flat.locations()).extracting(Location::name).containsExactly("a, b", "a, b′");
    }

    @Test
    void aPartnerMayWriteWhatAnInvariantNeeds() {
        Model model = model(
                "x 0..1",
                shared(
                        automaton(
                                "P",
                                initial("s").inv("x = 0"),
                                location("t").inv("x = 1"),
                                edge("s", "t", "", "a", "")),
                        automaton("Q", initial("u"), edge("u", "u", "", "a", "x := 1"))));
        Model replaced = FLATTENER.inPlace(Elaboration.of(model), Path.ROOT.child(0));
        assertThat(((Automaton) Path.ROOT.child(0).in(replaced.root())).locations())
                .hasSize(2);
        assertThat(compare(model, replaced).isAlike()).isTrue();
    }

    @Test
    void aPartThatLosesAnActionStillBlocksIt() {
        Model model = model(
                "",
                shared(
                        automaton("P", initial("s"), edge("s", "s", "false", "a", "")),
                        automaton("Q", initial("u"), edge("u", "u", "", "a", ""), edge("u", "u", "", "b", "")),
                        automaton("R", initial("w"), edge("w", "w", "", "b", ""))));
        Model replaced = FLATTENER.inPlace(Elaboration.of(model), Path.ROOT.child(0));
        assertThat(((Parallel) replaced.root()).sync()).isEqualTo(new Sync.Listed(List.of("b")));
        assertThat(((Parallel) Path.ROOT.child(0).in(replaced.root())).sync()).isEqualTo(new Sync.Listed(List.of("a")));
        assertThat(compare(model, replaced).isAlike()).isTrue();
    }

    private static Model switches(int count, boolean together) {
        Composition[] parts = new Composition[count];
        Arrays.setAll(
                parts,
                i -> automaton(
                        "S" + i,
                        location("off").init("not p"),
                        location("on").init("p"),
                        edge("off", "on", "", together ? "flip" : "flip" + i, "")));
        return model("p bool", shared(parts));
    }

    @Test
    void onlyWhatAPathReachesIsEverBuilt() {
        assertThat(FLATTENER.pruned(Elaboration.of(switches(60, true))).size()).isEqualTo("2 locations, 1 edge");
    }

    @Test
    void itStopsAtTheLimit() {
        Flattener small = new Flattener(500, Monitor.NONE);
        assertThatThrownBy(() -> small.pruned(Elaboration.of(switches(60, false))))
                .hasMessage("the limit of 500 locations");
        assertThatThrownBy(() -> small.literal(Elaboration.of(switches(60, true))))
                .hasMessage("the limit of 500 locations");
    }
}
