package org.hcif.app.animator.stage;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.Transition;
import javafx.util.Duration;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.canvas.Viewport;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.core.model.Point;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.LocationNode;
import org.jspecify.annotations.Nullable;

/** Glides the view to where a step has led, if that is out of sight or too small to read. */
final class Follower {
    private static final double READABLE = 0.75;
    private static final double MARGIN = 30;

    private final DiagramCanvas canvas;
    private @Nullable Transition glide;

    Follower(DiagramCanvas canvas) {
        this.canvas = canvas;
    }

    void follow(Successor step) {
        Diagram diagram = canvas.diagram();
        List<LocationNode> entered = new ArrayList<>(step.chosen());
        step.move().edges().forEach(edge -> entered.add(edge.target()));
        entered.removeIf(location -> location.sub() != null);
        entered.stream()
                .flatMap(location -> diagram.bounds(diagram.visible(location.ref())).stream())
                .reduce(Rect::union)
                .ifPresent(area -> bring(area.grown(MARGIN)));
    }

    private void bring(Rect area) {
        Viewport from = canvas.viewport();
        double width = canvas.getWidth();
        double height = canvas.getHeight();
        double fitting = Math.min(width / area.width(), height / area.height());
        double zoom = Math.min(fitting, Math.max(from.zoom(), READABLE));
        if (width == 0 || (zoom == from.zoom() && new Rect(0, 0, width, height).contains(from.toScreen(area)))) {
            return;
        }
        Viewport to = new Viewport(
                zoom,
                width / 2 - area.centre().x() * zoom,
                height / 2 - area.centre().y() * zoom);
        if (glide != null) {
            glide.stop();
        }
        glide = new Transition() {
            {
                setCycleDuration(Duration.millis(350));
            }

            @Override
            protected void interpolate(double share) {
                Point offset =
                        new Point(from.x(), from.y()).times(1 - share).plus(new Point(to.x(), to.y()).times(share));
                canvas.setViewport(new Viewport(from.zoom() * (1 - share) + to.zoom() * share, offset.x(), offset.y()));
            }
        };
        glide.play();
    }
}
