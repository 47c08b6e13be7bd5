package org.hcif.core.term;

/** Long work stops with this when its thread is interrupted. */
public final class Cancelled extends RuntimeException {
    private Cancelled() {
        super("cancelled", null, false, false);
    }

    /** Throws if the thread has been interrupted, and leaves it so. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new Cancelled();
        }
    }
}
