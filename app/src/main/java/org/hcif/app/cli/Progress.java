package org.hcif.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hcif.core.run.RunListener;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Stretch;
import org.hcif.core.semantics.Successor;
import org.hcif.core.term.Numbers;

/** Keeps one line on a terminal up to date during a long run. Files and pipes get nothing. */
final class Progress implements RunListener {
    private static final long FIRST_NANOS = 1_000_000_000L;
    private static final long EVERY_NANOS = 200_000_000L;

    private final PrintWriter err;
    private final double until;
    private final boolean enabled;
    private long due = System.nanoTime() + FIRST_NANOS;
    private long actions;
    private int width;

    /** If {@code printsSteps} and the steps go to the terminal too, they show the progress themselves. */
    Progress(PrintWriter err, double until, boolean printsSteps) {
        this.err = err;
        this.until = until;
        this.enabled = isTerminal(2) && !(printsSteps && isTerminal(1));
    }

    /** Java only tells whether input and output both are; Linux tells of each stream. */
    @SuppressWarnings(
            "SystemConsoleNull") // Java 22 to 24 always have a console; they show progress where none is needed.
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException elsewhere) {
            return System.console() != null;
        }
    }

    @Override
    public void delayed(Stretch stretch) {
        show(stretch.to());
    }

    @Override
    public void acted(Successor step) {
        actions++;
        show(step.after());
    }

    private void show(State state) {
        if (enabled && System.nanoTime() - due > 0) {
            due = System.nanoTime() + EVERY_NANOS;
            double time = state.time().time();
            draw("time " + Numbers.rounded(time, 6) + " of " + Numbers.rounded(until, 6) + " ("
                    + (int) (100 * time / until) + "%), " + actions + " actions. Ctrl+C stops.");
        }
    }

    void erase() {
        if (width > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + (line.isEmpty() ? "\r" : ""));
        err.flush();
        width = line.length();
    }
}
