package org.hcif.app.animator.stage;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.animator.run.Moment;
import org.hcif.app.animator.session.Session;
import org.hcif.app.animator.text.Lettering;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.animator.text.Sentence;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.Ink;
import org.hcif.app.diagram.Part;
import org.hcif.app.diagram.Rect;
import org.hcif.app.workbench.Controls;
import org.hcif.app.workbench.Mode;
import org.hcif.core.model.Breakpoint;
import org.hcif.core.model.Element;
import org.hcif.core.model.Point;
import org.hcif.core.run.Outcome;
import org.hcif.core.semantics.Successor;
import org.hcif.core.term.Numbers;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** What is said on top of the diagram: a bubble at the pointer or at a previewed move, and a banner where the run stops. */
public final class RunOverlay extends Region {
    private static final double MARGIN = 8;
    private static final double BUBBLE_WIDTH = 330;
    private static final PseudoClass FAULT = PseudoClass.getPseudoClass("fault");

    private final Session session;
    private final Lettering lettering;
    private final Sentence bubbleText;
    private final VBox bubble;
    private final Label heading = Controls.label("", "run-banner-heading");
    private final Sentence bannerText;
    private final Button remedy = new Button();
    private final HBox banner;
    
    private String said = "";
    private Point pointer = Point.ZERO;
    private Point anchor = Point.ZERO;

    /** The frame whose notice or breakpoint is shown, which it is until the run moves on. */
    private @Nullable Frame noted;

    public RunOverlay(Session session, Lettering lettering) {
        this.session = session;
        this.lettering = lettering;
        bubbleText = new Sentence(lettering, Ink.TEXT);
        bannerText = new Sentence(lettering, Ink.TEXT);
        bubble = new VBox(bubbleText);
        bubble.getStyleClass().add("run-bubble");
        Button close = Controls.button(Feather.X, "Dismiss", () -> tell("", "", false));
        banner = new HBox(heading, bannerText, remedy, close);
        banner.getStyleClass().add("run-banner");
        remedy.getStyleClass().add(Styles.SMALL);
        Stream.of(heading, remedy, close).forEach(part -> part.setMinWidth(USE_PREF_SIZE));
        bubble.setMouseTransparent(true);
        Stream.of(bubble, banner).forEach(part -> part.setVisible(false));
        
        getChildren().addAll(banner, bubble);
        setPickOnBounds(false);
        session.pointing.addListener((property, was, is) -> placeBubble());
        session.frameProperty().addListener((property, was, is) -> {
            said = "";
            placeBubble();
        });
        session.watch(this, false, this::show, session.absenceProperty(), session.preferences.horizon);
    }

    /** Says something beside a point of the canvas; nothing if the text is empty. */
    void say(String text, Point at) {
        said = text;
        pointer = at;
        placeBubble();
    }

    void notice(String text) {
        tell("", text, false);
    }

    /** With nothing else to say, it shows the changes of a previewed move beside its edge. */
    private void placeBubble() {
        Successor step = session.pointing.get().step();
        DiagramCanvas canvas = session.bench.canvas();
        String text = said;
        anchor = pointer;
        if (text.isEmpty() && step != null) {
            Element place = step.move().isStart()
                    ? step.chosen().get(step.chosen().size() - 1).ref()
                    : step.move().edges().get(0).ref();
            Diagram diagram = canvas.diagram();
            Optional<Rect> near = diagram.bounds(place, Part.LABEL).or(() -> diagram.bounds(diagram.visible(place)));
            text = near.isEmpty() ? "" : Phrases.changes(step);
            anchor = near.map(area ->
                            canvas.viewport().toScreen(new Point(area.centre().x(), area.bottom())))
                    .orElse(pointer);
        }
        bubbleText.setText(text);
        bubble.setVisible(!text.isEmpty());
        requestLayout();
    }

    private void show(@Nullable Frame frame) {
        if (frame == null) {
            tell("", session.absenceProperty().get(), true);
            offer("Edit", () -> session.bench.mode().set(Mode.EDIT));
            return;
        }
        Moment moment = frame.moment();
        
        if (frame.hit() != null || !frame.notice().isEmpty()) {
            noted = frame;
        } else if (noted != null
                && !(noted.moment().coincides(moment)
                        && noted.trace().network().equals(frame.trace().network()))) {
            noted = null;
        }
        Outcome end = frame.deadEnd();
        Breakpoint hit = noted == null ? null : noted.hit();
        if (hit != null) {
            tell("Breakpoint", Phrases.breakpoint(hit) + ", at time " + Phrases.number(moment.time()), false);
        } else if (noted != null && (end == null || !noted.notice().startsWith("time stopped"))) {
            tell("", noted.notice(), false);
        } else if (end != null) {
            String key = end.kind().key();
            tell(Character.toUpperCase(key.charAt(0)) + key.substring(1), end.message(), true);
        } else if (moment.outcome() != null && !session.playingProperty().get()) {
            tell("", "The run has reached its horizon.", false);
            offer("Go on to " + Phrases.number(session.preferences.horizonBeyond(moment.time())), session::play);
        } else {
            tell("", "", false);
        }
    }

    private void tell(String title, String text, boolean fault) {
        heading.setText(title);
        Controls.setShown(heading, !title.isEmpty());
        bannerText.setText(Phrases.sentence(text));
        banner.pseudoClassStateChanged(FAULT, fault);
        banner.setVisible(!text.isEmpty());
        Controls.setShown(remedy, false);
    }

    private void offer(String text, Runnable action) {
        remedy.setText(text);
        remedy.setOnAction(event -> action.run());
        Controls.setShown(remedy, true);
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computeMinHeight(double width) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        
        size(banner, getWidth() - 2 * MARGIN);
        banner.relocate(Math.rint((getWidth() - banner.getWidth()) / 2), getHeight() - banner.getHeight() - MARGIN);
        size(bubble, Math.min(BUBBLE_WIDTH * lettering.scale(), getWidth()));
        double below = anchor.y() + 2 * MARGIN;
        bubble.relocate(
                Math.rint(Math.max(0, Math.min(getWidth() - bubble.getWidth(), anchor.x() - bubble.getWidth() / 2))),
                Math.rint(
                        below + bubble.getHeight() < getHeight()
                                ? below
                                : anchor.y() - 2 * MARGIN - bubble.getHeight()));
    }

    private static void size(Region box, double most) {
        double width = Math.ceil(Math.min(most, box.prefWidth(-1)));
        box.resize(width, Math.ceil(box.prefHeight(width)));
    }
}
