package org.hcif.app.animator.moves;

import java.util.List;
import javafx.scene.layout.VBox;
import org.hcif.app.animator.run.Alternatives;
import org.hcif.app.animator.run.Moment;
import org.hcif.app.animator.session.HoverTarget;
import org.hcif.app.animator.session.Session;
import org.hcif.app.animator.text.PaneTypesetter;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.animator.text.Rows;
import org.hcif.app.workbench.Controls;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One move, or the start: a row for each way to make it or else a form, and the init arrows that are ruled out. */
final class AlternativesView extends VBox {
    private static final int MOST_RULED_OUT = 12;

    private final Session session;
    private final PaneTypesetter typesetter;
    private final Rows<MoveRow> listed;
    private final Rows<MoveRow> ruledOut;
    private @Nullable SuccessorForm form;

    AlternativesView(Session session, PaneTypesetter typesetter) {
        this.session = session;
        this.typesetter = typesetter;
        listed = new Rows<>(() -> new MoveRow(session, typesetter));
        ruledOut = new Rows<>(() -> new MoveRow(session, typesetter));
        ruledOut.getStyleClass().add("ruled-out");
        getChildren().addAll(listed, ruledOut);
    }

    void show(Alternatives way, Moment moment) {
        Successor present = way.move().isStart() ? moment.step() : null;
        listed.show(way.isListed() ? way.successors() : List.<Successor>of(), (row, step) -> {
            boolean isPresent = present != null && isAlike(step.after(), present.after());
            row.show(
                    !step.move().isStart() ? Feather.PLAY : isPresent ? Feather.CHECK_CIRCLE : Feather.CIRCLE,
                    Phrases.title(step),
                    step.move().isStart() ? "in " + Phrases.entered(step) : Phrases.edges(step),
                    step.move().isStart() ? Phrases.changes(step) : Phrases.consequences(step),
                    HoverTarget.at(step, way),
                    () -> session.driver.take(step));
        });
        if (form == null && !way.isListed()) {
            form = new SuccessorForm(session, typesetter);
            getChildren().add(1, form);
        }
        if (form != null) {
            Controls.setShown(form, !way.isListed());
            if (!way.isListed()) {
                form.show(way, present);
            }
        }
        Model model = moment.state().network().elaboration().document();
        ruledOut.show(
                way.ruledOut().stream().limit(MOST_RULED_OUT).toList(),
                (row, refusal) -> row.explain(
                        ((Element.LocationRef) refusal.subject()).in(model).name(), "is ruled out", refusal));
    }

    private static boolean isAlike(State one, State other) {
        return one.configuration().equals(other.configuration())
                && one.network().scope().variables().stream()
                        .allMatch(slot -> one.valuation().agrees(other.valuation(), slot));
    }
}
