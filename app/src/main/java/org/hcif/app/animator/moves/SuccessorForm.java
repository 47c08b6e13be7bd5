package org.hcif.app.animator.moves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hcif.app.animator.run.Alternatives;
import org.hcif.app.animator.session.HoverTarget;
import org.hcif.app.animator.session.Session;
import org.hcif.app.animator.text.PaneTypesetter;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.animator.text.Rows;
import org.hcif.app.inspector.Remark;
import org.hcif.app.workbench.Controls;
import org.hcif.app.workbench.Worker;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.solve.Range;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Slot;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Puts together one successor of a move that has a range of values, or too many successors to list. After each change
 * the engine finds the nearest one that exists.
 */
final class SuccessorForm extends VBox {
    private static final int MOST_FIELDS = 40;

    private final Session session;
    private final MoveRow result;
    private final Rows<LocationRow> locations = new Rows<>(LocationRow::new);
    private final Rows<RangeRow> values;
    private final Worker search = new Worker();

    /** In the order in which they were set. */
    private final Map<Slot, Double> preferredValues = new LinkedHashMap<>();

    private @Nullable Alternatives way;
    private @Nullable Successor current;

    SuccessorForm(Session session, PaneTypesetter typesetter) {
        this.session = session;
        result = new MoveRow(session, typesetter);
        values = new Rows<>(() -> new RangeRow(typesetter, true));
        locations.getStyleClass().add("successor-fields");
        values.getStyleClass().add("successor-fields");
        getChildren().addAll(result, locations, values);
    }

    void show(Alternatives shown, @Nullable Successor present) {
        Successor first = shown.successors().get(0);
        boolean same = current != null
                && current.move().equals(first.move())
                && current.before().equals(first.before());
        way = shown;
        if (!same) {
            preferredValues.clear();
        }
        fill(shown, current != null && same ? current : present != null ? present : first);
    }

    private void found(Successor step) {
        if (way != null && way.successors().get(0).before().equals(step.before())) {
            fill(way, step);
            result.point(true);
        }
    }

    private void fill(Alternatives among, Successor step) {
        current = step;
        result.show(
                Feather.PLAY,
                Phrases.title(step),
                step.move().isStart() ? "again with these choices" : Phrases.edges(step),
                Phrases.consequences(step),
                HoverTarget.at(step, among),
                () -> session.driver.take(step));
        locations.show(
                step.chosen().stream()
                        .filter(location -> options(location, among).size() > 1)
                        .limit(MOST_FIELDS)
                        .toList(),
                (row, location) -> row.show(location, options(location, among)));
        values.show(
                ranges(among, step),
                (row, range) -> row.show(range, step.after(), value -> {
                    preferredValues.put(range.slot(), value);
                    ask(null);
                }));
    }

    private static List<LocationNode> options(LocationNode chosen, Alternatives among) {
        return chosen.automaton().locations().stream()
                .filter(location -> !location.init().isFalse()
                        && among.ruledOut().stream()
                                .noneMatch(refusal -> refusal.subject().equals(location.ref())))
                .toList();
    }

    /** For each variable that can vary with this eager choice, the hull of its values. */
    private static List<Range> ranges(Alternatives among, Successor step) {
        List<Successor> known = new ArrayList<>(among.successors());
        known.removeIf(other -> !other.chosen().equals(step.chosen()));
        boolean more = known.size() > 1 && among.successors().size() > Alternatives.MOST_LISTED;
        known.add(step);
        return step.effect().written().stream()
                .sorted(Comparator.comparingInt(Slot::index))
                .map(slot -> more && slot.isFinite()
                        ? new Range(slot, (double) slot.min(), false, (double) slot.max(), false)
                        : known.stream()
                                .map(other -> range(other, slot))
                                .reduce(range(step, slot), SuccessorForm::hull))
                .filter(range -> range.low() < range.high())
                .limit(MOST_FIELDS)
                .toList();
    }

    private static Range range(Successor step, Slot slot) {
        double value = step.after().valuation().value(slot);
        return step.ranges().stream()
                .filter(range -> range.slot().equals(slot))
                .findFirst()
                .orElse(new Range(slot, value, false, value, false));
    }

    private static Range hull(Range one, Range other) {
        Range lower = other.low() < one.low() ? other : one;
        Range higher = other.high() > one.high() ? other : one;
        return new Range(one.slot(), lower.low(), lower.lowOpen(), higher.high(), higher.highOpen());
    }

    private void ask(@Nullable LocationNode required) {
        Alternatives among = Objects.requireNonNull(way);
        List<LocationNode> preferred = Objects.requireNonNull(current).chosen();
        Map<Slot, Double> askedValues = new LinkedHashMap<>(preferredValues);
        search.latest(
                () -> {
                    try {
                        return Optional.ofNullable(among.nearest(required, preferred, askedValues));
                    } catch (ModelFault fault) {
                        Platform.runLater(() -> session.bench.status(Remark.sentence(fault.getMessage())));
                        return Optional.empty();
                    }
                },
                (Optional<Successor> found) -> found.ifPresent(this::found));
    }

    private final class LocationRow extends HBox {
        private final Label name = new Label();
        private final ComboBox<String> box = new ComboBox<>();
        private List<LocationNode> options = List.of();
        private @Nullable LocationNode shown;

        LocationRow() {
            getStyleClass().add("run-line");
            getChildren().addAll(name, Controls.spacer(), box);
            box.getSelectionModel().selectedIndexProperty().addListener((property, was, is) -> {
                if (shown != null && is.intValue() >= 0) {
                    ask(options.get(is.intValue()));
                }
            });
        }

        void show(LocationNode location, List<LocationNode> all) {
            shown = null;
            if (!all.equals(options)) {
                options = all;
                box.getItems().setAll(all.stream().map(LocationNode::name).toList());
            }
            name.setText(location.automaton().name());
            box.setAccessibleText("Initial location of " + location.automaton().name());
            box.getSelectionModel().select(all.indexOf(location));
            shown = location;
        }
    }
}
