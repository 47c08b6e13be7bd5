package org.hcif.app.animator.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.hcif.app.animator.run.Frame;
import org.jspecify.annotations.Nullable;

/** Keeps a view up to date with a session, but only while it can be seen. */
final class ViewUpdater {
    /**
     * The least time between two updates of a throttled view during play, so that its text can be read. An action
     * updates it sooner.
     */
    private static final long THROTTLE_NANOS = 120_000_000;

    final BooleanProperty seen = new SimpleBooleanProperty();

    private final Session session;
    private final Node view;
    private final boolean throttled;
    private final Consumer<@Nullable Frame> show;
    private final List<ObservableValue<?>> ancestry = new ArrayList<>();
    private final InvalidationListener rearranged = unused -> Platform.runLater(this::listenToAncestors);
    private long shownNanos;
    private long shownActions;

    ViewUpdater(Session session, Node view, boolean throttled, Consumer<@Nullable Frame> show) {
        this.session = session;
        this.view = view;
        this.throttled = throttled;
        this.show = show;
        listenToAncestors();
    }

    /** A view is visible only if all its ancestors are, so each of them is listened to. */
    private void listenToAncestors() {
        ancestry.forEach(property -> property.removeListener(rearranged));
        ancestry.clear();
        ancestry.add(view.sceneProperty());
        for (Node node = view; node != null; node = node.getParent()) {
            ancestry.add(node.visibleProperty());
            ancestry.add(node.parentProperty());
        }
        for (ObservableValue<?> property : ancestry) {
            property.getValue();
            property.addListener(rearranged);
        }
        update();
    }

    void update() {
        seen.set(view.getScene() != null
                && Stream.iterate(view, Objects::nonNull, Node::getParent).allMatch(Node::isVisible));
        Frame frame = session.frame();
        long actions = frame == null ? -1 : frame.moment().script().actions();
        long since = System.nanoTime() - shownNanos;
        boolean early = throttled
                && frame != null
                && !frame.stepped()
                && session.playingProperty().get()
                && since < (actions == shownActions ? THROTTLE_NANOS : THROTTLE_NANOS / 3);
        if (seen.get() && !early) {
            shownNanos = System.nanoTime();
            shownActions = actions;
            show.accept(frame);
        }
    }
}
