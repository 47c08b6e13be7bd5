package org.hcif.app.canvas;

/** Receives what the pointer does on the canvas, apart from panning and zooming. */
public interface PointerHandler {
    /** Whether the handler takes the drag and release that follow; if not, a drag pans the view. */
    default boolean pressed(Pointer pointer) {
        return false;
    }

    default void dragged(Pointer pointer) {}

    default void released(Pointer pointer) {}

    default void moved(Pointer pointer) {}

    /** A press and a release with no drag between them. */
    default void clicked(Pointer pointer) {}

    default void exited() {}
}
