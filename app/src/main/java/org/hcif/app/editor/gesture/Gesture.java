package org.hcif.app.editor.gesture;

import org.hcif.app.canvas.Pointer;

/** One drag. It reads the diagram as it was at the press, and changes the document only at the drop, in one step. */
interface Gesture {
    /** What a drop here would do. */
    Preview preview(Pointer pointer);

    void drop(Pointer pointer);

    /** Whether the user holds the key that turns snapping and nesting off. */
    static boolean isFree(Pointer pointer) {
        return pointer.event().isAltDown() || pointer.event().isShortcutDown();
    }

    /** The distance within which a box snaps into line with another. */
    static double pull(Pointer pointer) {
        return isFree(pointer) ? 0 : pointer.tolerance();
    }
}
