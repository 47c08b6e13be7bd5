package org.hcif.app.animator.state;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.hcif.app.animator.run.Moment;
import org.hcif.app.animator.text.PaneTypesetter;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.animator.text.Sentence;
import org.hcif.app.charts.RoundNumbers;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.workbench.Controls;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.term.Numbers;
import org.hcif.core.term.Slot;
import org.jspecify.annotations.Nullable;

/** A variable with its value and its rate. A value that the step changed, or that a previewed one would, stands out. */
final class ValueRow extends HBox {
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");
    private static final PseudoClass PREVIEWED = PseudoClass.getPseudoClass("previewed");

    private static final int LONGEST_REPEATED = 5;

    private final Sentence name;
    private final Label value = Controls.label("", "value");
    private final Sentence rate;

    ValueRow(PaneTypesetter typesetter) {
        name = new Sentence(typesetter, Ink.TEXT);
        rate = new Sentence(typesetter, Ink.MUTED);
        getStyleClass().add("value-row");

        rate.setMinWidth(USE_PREF_SIZE);
        value.setMinWidth(USE_PREF_SIZE);
        HBox nameCell = new HBox(name);
        nameCell.getStyleClass().add("value-name");
        getChildren().addAll(nameCell, value, Controls.spacer(), rate);
    }

    /** {@code shortName} is its name within its owner. */
    void show(Slot slot, String shortName, Moment moment, @Nullable Successor preview, boolean playing) {
        State state = moment.state();
        Successor step = moment.kind() == Moment.Kind.ACTION ? moment.step() : null;
        boolean previewed = preview != null && !preview.after().valuation().agrees(state.valuation(), slot);
        name.setText("`" + shortName + "`");
        String after = preview != null && previewed ? " → " + Phrases.value(preview.after(), slot) : "";
        String hedge = playing || previewed ? "" : Numbers.hedge(state.valuation(), slot);
        value.setText((hedge + Phrases.value(state, slot) + after).replace('-', '−'));
        value.setAccessibleText("Present value of " + slot.name());
        value.pseudoClassStateChanged(PREVIEWED, previewed);
        value.pseudoClassStateChanged(
                CHANGED,
                step != null && !step.before().valuation().agrees(step.after().valuation(), slot));
        Slot derivative = state.network().scope().rates().get(slot);
        rate.setText(
                derivative == null || previewed
                        ? ""
                        : (shortName.length() > LONGEST_REPEATED ? "rate " : "`" + shortName + "'` = ")
                                + RoundNumbers.brief(state.valuation().value(derivative), 4));
    }
}
