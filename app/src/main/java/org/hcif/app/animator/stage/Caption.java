package org.hcif.app.animator.stage;

import javafx.scene.control.Label;
import org.hcif.app.animator.session.Session;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.charts.RoundNumbers;
import org.hcif.app.workbench.Controls;

/** The time and the last step, above the diagram during a presentation. */
public final class Caption extends Label {
    public Caption(Session session) {
        getStyleClass().add("run-caption");
        setMaxWidth(Double.MAX_VALUE);
        session.bench.presenting().subscribe(presenting -> Controls.setShown(this, presenting));
        session.watch(
                this,
                true,
                frame -> setText(
                        frame == null
                                ? ""
                                : "time " + RoundNumbers.brief(frame.moment().time(), 4) + "      "
                                        + Phrases.event(frame.moment())));
    }
}
