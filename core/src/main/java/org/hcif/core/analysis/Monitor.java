package org.hcif.core.analysis;

import java.util.function.Supplier;

/** Hears how far a long analysis has come, on the thread that does the work. Interrupting that thread cancels it. */
public interface Monitor {
    Monitor NONE = phrase -> {};

    /** Called very often, so the phrase, such as "1,200 states", is only made on demand. */
    void progress(Supplier<String> phrase);
}
