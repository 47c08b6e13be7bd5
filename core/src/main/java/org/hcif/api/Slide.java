package org.hcif.api;

import java.util.List;
import org.hcif.core.run.Slides;

/** A span of time in which a run slides along a switching surface. */
public final class Slide {
    private final Slides.Slide span;

    Slide(Slides.Slide span) {
        this.span = span;
    }

    public double from() {
        return span.from().time().time();
    }

    public double to() {
        return span.to().time().time();
    }

    /** The equations that switch on the surface, as they were typed. */
    public List<String> equations() {
        return span.equations();
    }
}
