package org.hcif.app.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.hcif.app.document.edit.EditRefusedException;
import org.hcif.app.document.edit.Edited;
import org.hcif.app.document.edit.Fields;
import org.hcif.app.document.edit.Tree;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element.EdgeRef;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Field;
import org.hcif.core.model.Location;
import org.hcif.core.model.LocationGeometry;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private static final LocationRef A = new LocationRef(Path.ROOT, 0);
    private static final EdgeRef EDGE = new EdgeRef(Path.ROOT, 0);

    private final Model first = Model.of(
            "m",
            List.of(),
            Automaton.of(
                    "Main", List.of(Location.named("A"), Location.named("B")), List.of(Edge.of("A", "B", "", "", ""))));
    private final Document document = new Document(first);

    private void typeTcp(String text) {
        document.type("Edit tcp", A, model -> Fields.set(model, A, Field.TCP, text));
    }

    private static Model placed(Model model) {
        return Tree.update(model, A, a -> a.withGeometry(new LocationGeometry(1, 2, 3, 4, false, null, null)));
    }

    @Test
    void undoAndRedoRestoreTheModelAndTheSelection() {
        document.select(EDGE);
        document.editAndSelect(
                "Delete", model -> Edited.of(Tree.update(model, Path.ROOT, main -> main.withEdges(List.of())), A));
        assertThat(document.undoNameProperty().get()).isEqualTo("Delete");
        document.undo();
        assertThat(document.model()).isEqualTo(first);
        assertThat(document.selection()).containsExactly(EDGE);
        assertThat(document.dirtyProperty().get()).isFalse();
        document.redo();
        assertThat(document.selection()).containsExactly(A);
        assertThat(document.dirtyProperty().get()).isTrue();
    }

    @Test
    void aTypingBurstIsOneStep() {
        typeTcp("x");
        typeTcp("x < 1");
        document.endTyping();
        typeTcp("x < 12");
        document.undo();
        assertThat(A.in(document.model()).tcp()).isEqualTo("x < 1");
        document.undo();
        assertThat(document.model()).isEqualTo(first);
    }

    @Test
    void aCancelledOrSelfCancellingBurstLeavesNoStep() {
        typeTcp("x");
        document.cancelTyping();
        typeTcp("y");
        typeTcp("");
        assertThat(document.model()).isEqualTo(first);
        assertThat(document.undoNameProperty().get()).isEmpty();
        assertThat(document.redoNameProperty().get()).isEmpty();
    }

    @Test
    void movingIsNoChangeOfMeaning() {
        List<Model> meanings = new ArrayList<>();
        document.meaningProperty().addListener((property, old, now) -> meanings.add(now));
        document.edit("Move", DocumentTest::placed);
        assertThat(meanings).isEmpty();
        typeTcp("x");
        assertThat(meanings).containsExactly(document.model());
    }

    @Test
    void aRefusedEditChangesNothing() {
        assertThatThrownBy(() -> document.edit("Rename", model -> Fields.set(model, A, Field.NAME, "B")))
                .isInstanceOf(EditRefusedException.class);
        assertThat(document.model()).isEqualTo(first);
        assertThat(document.undoNameProperty().get()).isEmpty();
    }

    @Test
    void anEditDuringASaveStaysDirty() {
        typeTcp("x");
        Model written = document.model();
        document.edit("Move", DocumentTest::placed);
        document.markSaved(written);
        assertThat(document.dirtyProperty().get()).isTrue();
        document.undo();
        assertThat(document.dirtyProperty().get()).isFalse();
    }

    @Test
    void anExtendedStepIsUndoneAndRedoneWhole() {
        document.edit("Move", DocumentTest::placed);
        document.extendStep(model -> Fields.set(model, A, Field.NAME, "Idle"));
        Model named = document.model();
        document.undo();
        assertThat(document.model()).isEqualTo(first);
        document.redo();
        assertThat(document.model()).isEqualTo(named);
    }
}
