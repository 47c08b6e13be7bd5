package org.hcif.app.animator.moves;

import atlantafx.base.theme.Styles;
import java.text.ParseException;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.animator.run.MoveWindows;
import org.hcif.app.animator.session.HoverTarget;
import org.hcif.app.animator.session.Session;
import org.hcif.app.animator.text.EntryField;
import org.hcif.app.animator.text.PaneTypesetter;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.animator.text.Rows;
import org.hcif.app.charts.RoundNumbers;
import org.hcif.app.workbench.Controls;
import org.hcif.app.workbench.TypedNumbers;
import org.hcif.core.semantics.step.Obstacle;
import org.kordamp.ikonli.feather.Feather;

/** The choices of a delay: its rates and inputs, and how long it lasts. It says why time must stop, if it must. */
final class DelayView extends VBox {
    private static final int MOST_RANGES = 40;
    private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");

    private final Session session;
    private final WindowStrip strip;
    private final MoveRow stop;
    private final Rows<RangeRow> ranges;
    private final HBox typed;
    private String suggested = "";

    DelayView(Session session, PaneTypesetter typesetter) {
        this.session = session;
        strip = new WindowStrip(session, typesetter);
        stop = new MoveRow(session, typesetter);
        ranges = new Rows<>(() -> new RangeRow(typesetter, false));
        EntryField duration = new EntryField("Delay", 4, this::delay);

        Button wait = Controls.button("Wait", duration::enter);
        wait.getStyleClass().add(Styles.SMALL);
        typed = new HBox(duration, wait);
        typed.getStyleClass().add("run-line");
        VBox controls = new VBox(ranges, strip);
        controls.getStyleClass().add("delay-controls");
        getStyleClass().add("delay-view");
        getChildren().addAll(controls, stop);
        session.preferences.horizon.subscribe(horizon -> suggest(duration));
    }

    /** Fills in a suggested delay, unless the user has typed one. */
    private void suggest(EntryField duration) {
        if (duration.getText().equals(suggested)) {
            suggested = Phrases.number(RoundNumbers.atLeast(session.preferences.span() / 10));
            duration.settle(suggested);
        }
    }

    /** The field for a delay and its button, which stand in the section's heading. */
    Node typedDelay() {
        return typed;
    }

    void show(Frame frame) {
        Obstacle now = frame.situation().obstacle();
        MoveWindows windows = session.windowsProperty().get();
        ranges.show(
                frame.situation().ranges().stream().limit(MOST_RANGES).toList(),
                (row, range) -> row.show(range, frame.state(), value -> session.driver.choose(range.slot(), value)));
        strip.show(windows, frame.moment().time());
        Controls.setShown(
                strip.getParent(), now == null || !frame.situation().ranges().isEmpty());
        Controls.setShown(strip, now == null);
        typed.setDisable(now != null);
        boolean outdated = now == null && windows != null && !windows.serves(frame.moment());
        Stream.of(strip, stop).forEach(part -> part.pseudoClassStateChanged(OUTDATED, outdated));
        Obstacle obstacle = now != null || windows == null ? now : windows.obstacle();
        Controls.setShown(stop, obstacle != null);
        if (obstacle != null) {
            stop.show(
                    Feather.CLOCK,
                    now != null || windows == null
                            ? "Time cannot pass"
                            : "Time must stop at "
                                    + Phrases.number(windows.end().time()),
                    "",
                    Phrases.sentence(
                            now != null
                                    ? obstacle.sentence()
                                    : obstacle.sentence().replace("(now ", "(then ")),
                    HoverTarget.at(obstacle.culprits()),
                    null);
        }
    }

    private void delay(String text) throws ParseException {
        double duration = TypedNumbers.decimal(text);
        if (duration <= 0 || duration > 1e300) {
            throw new ParseException("A delay is more than 0, and at most 1e300.", 0);
        }
        Frame frame = session.frame();
        if (frame != null) {
            session.driver.delayUntil(frame.state().time().plus(duration), true);
        }
    }
}
