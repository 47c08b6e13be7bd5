package org.hcif.core.model;

/** Free text on the diagram, at a position in the coordinates of its automaton. */
public record Note(String text, Point position) {}
