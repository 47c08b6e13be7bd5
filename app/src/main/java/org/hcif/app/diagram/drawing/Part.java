package org.hcif.app.diagram.drawing;

/** A part of an element's drawing. */
public enum Part {
    /** The element as such: a location's box, an edge's line, a composition's region, a note. */
    WHOLE,
    NAME,
    TCP,
    INV,
    BORDER,
    INTERIOR,
    INIT_ARROW,
    INIT_LABEL,
    TERM_ARROW,
    TERM_LABEL,
    SEGMENT,
    BEND,
    SOURCE_END,
    TARGET_END,
    LABEL,
    REGION,
    AUTOMATON_NAME,
    SYNC_LABEL,
    NOTE;

    /** Whether the part is a block of text. */
    public boolean isText() {
        return switch (this) {
            case NAME, TCP, INV, INIT_LABEL, TERM_LABEL, LABEL, AUTOMATON_NAME, SYNC_LABEL, NOTE -> true;
            default -> false;
        };
    }
}
