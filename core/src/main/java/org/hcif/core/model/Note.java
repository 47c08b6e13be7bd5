package org.hcif.core.model;

/** Free text on the diagram, at a position in the coordinates of its automaton. */
public record Note(String text, Point position, Extras extras) {
    public Note(String text, Point position) {
        this(text, position, Extras.NONE);
    }

    public Note withText(String newText) {
        return new Note(newText, position, extras);
    }

    public Note withPosition(Point newPosition) {
        return new Note(text, newPosition, extras);
    }
}
