package org.hcif.app.animator.moves;

import atlantafx.base.theme.Styles;
import java.text.ParseException;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hcif.app.animator.text.EntryField;
import org.hcif.app.animator.text.LabelChoice;
import org.hcif.app.animator.text.PaneTypesetter;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.animator.text.Sentence;
import org.hcif.app.charts.RoundNumbers;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.workbench.Controls;
import org.hcif.app.workbench.TypedNumbers;
import org.hcif.core.expr.Type;
import org.hcif.core.semantics.State;
import org.hcif.core.solve.Range;
import org.hcif.core.term.Slot;
import org.jspecify.annotations.Nullable;

/** Picks a value in a range: with a slider if that has two ends, and by typing. */
final class RangeRow extends VBox {
    private final Sentence caption;
    private final Slider slider = new Slider();
    private final EntryField field = new EntryField("Value", 5, this::typed).enteringOnLeave();
    private final LabelChoice choice = new LabelChoice(this::picked);
    private final boolean live;
    private DoubleConsumer choose = value -> {};
    private @Nullable Range range;
    private boolean showing;

    /** @param live whether values are chosen all through a drag, rather than at its end */
    RangeRow(PaneTypesetter typesetter, boolean live) {
        this.live = live;
        caption = new Sentence(typesetter, Ink.TEXT);
        HBox controls = new HBox(slider, field, choice);
        HBox.setHgrow(slider, Priority.ALWAYS);
        field.setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("range-row");
        controls.getStyleClass().add("run-line");
        slider.getStyleClass().add(Styles.SMALL);
        getChildren().addAll(caption, controls);
        slider.valueProperty().addListener((property, was, is) -> slid());
        slider.pressedProperty().addListener((property, was, is) -> slid());
    }

    void show(Range shown, State state, DoubleConsumer onChoice) {
        Slot slot = shown.slot();
        range = shown;
        choose = onChoice;
        boolean named = !slot.labels().isEmpty();
        List<String> labels = named ? slot.labels().subList((int) shown.low(), (int) shown.high() + 1) : List.of();
        choice.present(slot.name(), labels, (int) (state.valuation().value(slot) - shown.low()));
        Controls.setShown(field, !named);
        caption.setText("`" + slot.name()
                + (named ? "`" : slot.type() == Type.BOOL ? "` is false or true" : "` in " + Phrases.interval(shown)));
        field.setAccessibleText("Value of " + slot.name());
        field.settle(Phrases.value(state, slot));
        slider.setAccessibleText("Slider for " + slot.name());
        double width = shown.high() - shown.low();
        Controls.setShown(slider, !named && Double.isFinite(width));
        if (Double.isFinite(width) && !slider.isPressed()) {
            showing = true;
            slider.setMin(shown.low());
            slider.setMax(shown.high());
            slider.setBlockIncrement(slot.type() == Type.REAL ? width / 20 : Math.ceil(width / 20));
            slider.setValue(state.valuation().value(slot));
            showing = false;
        }
    }

    private void picked(int position) {
        choose.accept(Objects.requireNonNull(range).low() + position);
    }

    private void slid() {
        if (!showing && range != null) {
            double value = range.slot().type() == Type.REAL
                    ? inside(range, RoundNumbers.snapped(slider.getValue(), slider.getMin(), slider.getMax()))
                    : Math.rint(slider.getValue());
            field.settle(range.slot().type() == Type.BOOL ? String.valueOf(value != 0) : Phrases.number(value));
            if (live || !slider.isPressed()) {
                choose.accept(value);
            }
        }
    }

    /** At an open end of the range, the slider's end position gives a value just inside. */
    private static double inside(Range range, double value) {
        double way = (range.high() - range.low()) / 1000;
        return range.contains(value) ? value : value <= range.low() ? range.low() + way : range.high() - way;
    }

    private void typed(String text) throws ParseException {
        Range allowed = Objects.requireNonNull(range);
        double value = switch (allowed.slot().type()) {
            case REAL -> TypedNumbers.decimal(text);
            case INT -> (double) TypedNumbers.whole(text);
            case BOOL -> text.strip().equals("true") ? 1 : text.strip().equals("false") ? 0 : TypedNumbers.whole(text);
        };
        if (!allowed.contains(value)) {
            throw new ParseException(text.strip() + " is not in " + Phrases.interval(allowed) + ".", 0);
        }
        choose.accept(value);
    }
}
