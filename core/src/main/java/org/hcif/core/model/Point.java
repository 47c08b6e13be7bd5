package org.hcif.core.model;

/** A position or an offset in diagram units, with y pointing down. */
public record Point(double x, double y) {}
