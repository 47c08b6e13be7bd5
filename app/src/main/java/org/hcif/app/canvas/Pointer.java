package org.hcif.app.canvas;

import javafx.scene.input.MouseEvent;
import org.hcif.app.diagram.Hit;
import org.hcif.core.model.Point;

/**
 * A mouse event in diagram coordinates.
 *
 * @param tolerance a few screen pixels, in diagram units
 */
public record Pointer(Point at, Hit hit, double tolerance, MouseEvent event) {}
