package org.hcif.app.document.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.hcif.app.examples.Examples;
import org.hcif.core.check.Checker;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.expr.Type;
import org.hcif.core.model.ActionDeclaration;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Element.DeclarationRef;
import org.hcif.core.model.Element.EdgeRef;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Element.VariableRef;
import org.hcif.core.model.Extras;
import org.hcif.core.model.Field;
import org.hcif.core.model.Instance;
import org.hcif.core.model.Locals;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Parameter;
import org.hcif.core.model.Path;
import org.hcif.core.model.Sync;
import org.hcif.core.model.Template;
import org.hcif.core.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScopesTest {
    private static final Path FAMILY = Path.ROOT.child(0);
    private static final Path WATCH = Path.ROOT.child(1);
    private static final EdgeRef SEND = new EdgeRef(FAMILY.child(0), 0);
    private static final EdgeRef RECEIVE = new EdgeRef(WATCH, 0);

    private static Variable integer(String name) {
        return Variable.of(name, Variable.Kind.DISCRETE, Type.INT, "");
    }

    private static Automaton loop(String name, Edge edge) {
        return Automaton.of(name, List.of(Location.named("L").withInit("true")), List.of(edge));
    }

    /** The family's template and the model each have an n. */
    private static Model model() {
        Template template = new Template(
                "Sender",
                List.of(new Parameter("id", Parameter.Kind.CONSTANT, "int", Extras.NONE)),
                Locals.NONE.withVariables(List.of(integer("n"))),
                loop("Sender", Edge.of("L", "L", "n < m", "c[id]!n + id", "n := n + 1")),
                Extras.NONE);
        Edge receive = Edge.of("L", "L", "P[j].L and forall(n in 0..1: P[n].n >= 0) and n >= 0", "c[j]?n", "")
                .withRange("j in 0..1");
        Composition root = Parallel.of(
                List.of(Instance.of("P", "Sender", Map.of("id", "i")).withRange("i in 0..1"), loop("Watch", receive)),
                new Sync.Shared());
        ActionDeclaration channel = ActionDeclaration.of("c", ActionDeclaration.Kind.CHANNEL)
                .withType("int")
                .withSize(List.of("2"));
        Model model = Model.of("", List.of(integer("n"), integer("m")), root).withTemplate(template);
        return model.withLocals(model.locals().withActions(List.of(channel)))
                .withCharts(model.charts().withSeries(List.of("n")));
    }

    @Test
    void aNameChangesOnlyWhereItMeansThatDeclaration() {
        Model local = Scopes.rename(model(), Element.variable(FAMILY, 0), "sent");
        assertThat(SEND.in(local).action()).isEqualTo("c[id]!sent + id");
        assertThat(RECEIVE.in(local).guard()).isEqualTo("P[j].L and forall(n in 0..1: P[n].sent >= 0) and n >= 0");
        Model global = Scopes.rename(model(), new VariableRef(0), "last");
        assertThat(SEND.in(global)).isEqualTo(SEND.in(model()));
        assertThat(RECEIVE.in(global).guard()).isEqualTo("P[j].L and forall(n in 0..1: P[n].n >= 0) and last >= 0");
        assertThat(RECEIVE.in(global).action()).isEqualTo("c[j]?last");
    }

    @Test
    void channelsParametersInstancesAndLocationsAreFollowed() {
        Model model = Actions.rename(model(), SEND, "put");
        model = Scopes.rename(model, new DeclarationRef(FAMILY, DeclarationRef.Kind.PARAMETER, 0), "me");
        model = Scopes.rename(model, new LocationRef(FAMILY.child(0), 0), "At work");
        model = Scopes.rename(model, new CompositionRef(FAMILY), "Q");
        assertThat(SEND.in(model).action()).isEqualTo("put[me]!n + me");
        assertThat(RECEIVE.in(model).guard()).startsWith("Q[j].\"At work\" and forall(n in 0..1: Q[n].n");
        assertThat(Checker.hasErrors(Checker.check(model))).isFalse();
    }

    @Test
    void aNameThatWouldHideOrBeHiddenIsRefused() {
        assertThatThrownBy(() -> Scopes.rename(model(), Element.variable(FAMILY, 0), "m"))
                .hasMessageContaining("a use of m");
        assertThatThrownBy(() -> Scopes.rename(model(), new VariableRef(0), "j"))
                .hasMessageContaining("a use of n");
    }

    @Test
    void aMovedVariableKeepsItsUsesOrStays() {
        Model moved = Scopes.move(model(), new VariableRef(0), WATCH);
        assertThat(moved.charts().series()).containsExactly("Watch.n");
        assertThat(Scopes.move(moved, Element.variable(WATCH, 0), null).charts().series())
                .containsExactly("n");
        assertThat(SEND.in(Scopes.move(model(), new VariableRef(1), WATCH)).guard())
                .isEqualTo("n < Watch.m");
        assertThatThrownBy(() -> Scopes.move(model(), new VariableRef(0), FAMILY.child(0)))
                .isInstanceOf(EditRefusedException.class);
        assertThatThrownBy(() -> Scopes.move(model(), Element.variable(FAMILY, 0), null))
                .hasMessageContaining("its own n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"fischer-family", "philosophers-family", "producer-consumer", "lossy-protocol", "heated-rod"})
    void anExampleHasNoErrorAfterEveryNameHasChanged(String id) {
        Model model = Examples.find(id).orElseThrow().load();
        int count = 0;
        for (Element element : Tree.elements(model)) {
            if (Fields.of(model, element).contains(Field.NAME)) {
                model = Fields.set(model, element, Field.NAME, "name" + count++);
            }
        }
        for (int type = 0; type < model.definitions().types().size(); type++) {
            model = Scopes.renameValue(model, type, 0, "name" + count++);
        }
        assertThat(Checker.check(model)).noneMatch(Diagnostic::isError);
    }
}
