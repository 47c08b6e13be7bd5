package org.hcif.app.animator.stage;

import java.util.Optional;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hcif.app.animator.session.Session;
import org.hcif.app.animator.text.PaneTypesetter;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.animator.text.Sentence;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.core.model.Element;
import org.hcif.core.model.Point;
import org.hcif.core.semantics.Successor;

/** A few words on top of the diagram: at the pointer, or the changes of a previewed move beside its edge. */
public final class Bubble extends Region {
    private static final double DISTANCE = 16;
    private static final double WIDEST = 330;

    private final Session session;
    private final PaneTypesetter typesetter;
    private final Sentence text;
    private final VBox box;
    private String said = "";
    private Point anchor = Point.ZERO;

    public Bubble(Session session, PaneTypesetter typesetter) {
        this.session = session;
        this.typesetter = typesetter;
        text = new Sentence(typesetter, Ink.TEXT);
        box = new VBox(text);
        box.getStyleClass().add("run-bubble");
        box.setVisible(false);
        getChildren().add(box);
        setMouseTransparent(true);
        setMinSize(0, 0);
        session.hovered.addListener((property, was, is) -> update());
        session.frameProperty().addListener((property, was, is) -> say("", anchor));
    }

    /** Says something beside a point of the canvas; nothing if the text is empty. */
    void say(String sentence, Point at) {
        said = sentence;
        anchor = at;
        update();
    }

    private void update() {
        Successor step = session.hovered.get().step();
        Optional<Point> beside = step == null || !said.isEmpty() ? Optional.empty() : placeOf(step);
        String shown = step != null && beside.isPresent() ? Phrases.changes(step) : said;
        anchor = beside.orElse(anchor);
        text.setText(shown);
        box.setVisible(!shown.isEmpty());
        if (box.isVisible()) {
            requestLayout();
        }
    }

    private Optional<Point> placeOf(Successor step) {
        Element place = step.move().isStart()
                ? step.chosen().get(step.chosen().size() - 1).ref()
                : step.move().edges().get(0).ref();
        DiagramCanvas canvas = session.bench.canvas();
        Diagram diagram = canvas.diagram();
        return diagram.bounds(place, Part.LABEL)
                .or(() -> diagram.bounds(diagram.visible(place)))
                .map(area -> canvas.viewport()
                        .toScreen(new Point(area.centre().x(), area.bottom()))
                        .minus(new Point(0, DISTANCE / 2)));
    }

    @Override
    protected void layoutChildren() {
        double width = Math.ceil(Math.min(Math.min(WIDEST * typesetter.scale(), getWidth()), box.prefWidth(-1)));
        double height = Math.ceil(box.prefHeight(width));
        double below = anchor.y() + DISTANCE;
        box.resizeRelocate(
                Math.rint(Math.max(0, Math.min(getWidth() - width, anchor.x() - width / 2))),
                Math.rint(Math.max(
                        0,
                        below + height < getHeight() ? below : Math.min(getHeight(), anchor.y()) - DISTANCE - height)),
                width,
                height);
    }
}
