package org.hcif.app.animator.state;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hcif.app.animator.run.Moment;
import org.hcif.app.animator.session.Session;
import org.hcif.app.animator.text.PaneTypesetter;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.animator.text.Rows;
import org.hcif.app.charts.RoundNumbers;
import org.hcif.app.workbench.Controls;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Places;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.term.Slot;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The variables of one owner. Folded, it is one line with as many of their values as fit. */
final class ValueGroup extends VBox {
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");
    private static final int MOST_IN_SUMMARY = 6;

    private final Session session;
    private final FontIcon chevron = new FontIcon(Feather.CHEVRON_RIGHT);
    private final Button fold = new Button("", chevron);
    private final Label summary = Controls.label("", "value");
    private final HBox heading = new HBox(fold, summary);
    private final Rows<ValueRow> rows;
    private String owner = "";

    /** {@code toggle} is given the owner that the user folds or unfolds. */
    ValueGroup(Session session, PaneTypesetter typesetter, Consumer<String> toggle) {
        this.session = session;
        rows = new Rows<>(() -> new ValueRow(typesetter));
        fold.setMnemonicParsing(false);
        fold.getStyleClass().addAll(Styles.FLAT, "value-owner");
        fold.setOnAction(event -> toggle.accept(owner));
        summary.setPrefWidth(0);
        summary.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(summary, Priority.ALWAYS);
        heading.getStyleClass().addAll("value-row", "value-heading");
        getChildren().addAll(heading, rows);
    }

    /** The variables by owner. The model's own come first, under the empty name. */
    static Map<String, List<Slot>> byOwner(Network network) {
        Map<String, List<Slot>> groups = new LinkedHashMap<>();
        groups.put("", new ArrayList<>());
        for (Slot slot : network.scope().variables()) {
            String name = slot.name().substring(0, Math.max(0, slot.name().lastIndexOf('.')));
            groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(slot);
        }
        groups.values().removeIf(List::isEmpty);
        return groups;
    }

    void show(String name, List<Slot> slots, boolean open, Moment moment) {
        owner = name;
        Controls.setShown(heading, !name.isEmpty());
        fold.setText(Places.oneLine(name));
        fold.setAccessibleText((open ? "Fold " : "Unfold ") + name);
        chevron.setRotate(open ? 90 : 0);
        rows.pseudoClassStateChanged(PseudoClass.getPseudoClass("owned"), !name.isEmpty());
        Successor step = moment.kind() == Moment.Kind.ACTION ? moment.step() : null;
        summary.pseudoClassStateChanged(
                CHANGED,
                !open
                        && step != null
                        && slots.stream()
                                .anyMatch(slot -> !step.before()
                                        .valuation()
                                        .agrees(step.after().valuation(), slot)));
        summary.setText(
                open
                        ? ""
                        : slots.stream()
                                .limit(MOST_IN_SUMMARY)
                                .map(slot -> shortName(slot) + " = " + brief(moment.state(), slot))
                                .collect(Collectors.joining(", ", "", slots.size() > MOST_IN_SUMMARY ? ", …" : "")));
        rows.show(
                open ? slots : List.<Slot>of(),
                (row, slot) -> row.show(
                        slot,
                        shortName(slot),
                        moment,
                        session.hovered.get().step(),
                        session.playingProperty().get()));
    }

    private String shortName(Slot slot) {
        return owner.isEmpty() ? slot.name() : slot.name().substring(owner.length() + 1);
    }

    private static String brief(State state, Slot slot) {
        return (slot.type() == Type.REAL
                        ? RoundNumbers.brief(state.valuation().value(slot), 4)
                        : Phrases.value(state, slot))
                .replace('-', '−');
    }
}
