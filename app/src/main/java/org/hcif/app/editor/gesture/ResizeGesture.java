package org.hcif.app.editor.gesture;

import java.util.List;
import org.hcif.app.canvas.Pointer;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.document.edit.Edited;
import org.hcif.app.document.edit.Geometry;
import org.hcif.app.editor.session.Editor;
import org.hcif.app.editor.session.FreeSpace;
import org.hcif.app.editor.session.Snapping;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Model;
import org.hcif.core.model.Point;

/** Drags a corner of a location. The opposite corner and the contents stay, and the box never cuts them. */
final class ResizeGesture implements Gesture {
    private final Editor editor;
    private final Diagram start;
    private final LocationRef location;
    private final Point anchor;
    private final Point grip;
    private final Snapping snapping;

    /** What the box must hold. */
    private final Rect least;

    ResizeGesture(Editor editor, LocationRef location, Point corner, Point pressed) {
        this.editor = editor;
        this.location = location;
        start = editor.diagram();
        Rect box = start.bounds(location).orElseThrow();
        anchor = box.centre().times(2).minus(corner);
        grip = corner.minus(pressed);
        snapping = new Snapping(
                FreeSpace.boxes(start, location.automaton(), List.of(location)),
                editor.gridProperty().get());
        Point inContents = start.region(location.sub()).isPresent() ? firstContent(box) : box.centre();
        Rect tight = start.updated(resized(Rect.around(inContents, 0, 0)), start.focus())
                .bounds(location)
                .orElseThrow();
        Point reach = new Point(
                Math.copySign(tight.width(), corner.x() - anchor.x()),
                Math.copySign(tight.height(), corner.y() - anchor.y()));
        least = location.in(start.model()).sub() == null ? Rect.spanning(anchor, anchor.plus(reach)) : tight;
    }

    private Point firstContent(Rect box) {
        return start.within(box).stream()
                .filter(element -> !element.equals(location))
                .flatMap(element -> start.bounds(element).stream())
                .findFirst()
                .orElse(box)
                .centre();
    }

    @Override
    public Preview preview(Pointer pointer) {
        Snapping.Snap snap = snapping.snap(Rect.around(pointer.at().plus(grip), 0, 0), Gesture.pull(pointer));
        Point corner = snap.box().topLeft();
        Rect held = least.union(Rect.around(anchor, 0, 0));
        boolean right = anchor.x() < held.centre().x();
        boolean down = anchor.y() < held.centre().y();
        Point clamped = new Point(
                right ? Math.max(corner.x(), held.right()) : Math.min(corner.x(), held.x()),
                down ? Math.max(corner.y(), held.bottom()) : Math.min(corner.y(), held.y()));
        Rect box = Rect.spanning(anchor, clamped);
        return new Preview(
                Edited.of(resized(box), location),
                snap.guides(),
                Math.round(box.width()) + " × " + Math.round(box.height()));
    }

    @Override
    public void drop(Pointer pointer) {
        editor.attempt("Resize", model -> preview(pointer).state());
    }

    private Model resized(Rect box) {
        Point corner = box.topLeft().minus(start.origin(location.automaton()));
        return Geometry.resize(start.model(), location, corner, box.width(), box.height());
    }
}
