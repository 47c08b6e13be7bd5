package org.hcif.app.workbench;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Works something out off the UI thread each time its input changes. One piece of work runs at a time, and only the
 * result of the last request is delivered, so a result is never out of date.
 */
public final class Latest<T> {
    private final Consumer<T> deliver;
    private @Nullable Supplier<T> waiting;
    private boolean running;

    public Latest(Consumer<T> deliver) {
        this.deliver = deliver;
    }

    /** Call this on the UI thread. The work must read immutable values only. */
    public void request(Supplier<T> work) {
        waiting = work;
        if (!running) {
            startNext();
        }
    }

    private void startNext() {
        Supplier<T> work = waiting;
        waiting = null;
        running = work != null;
        if (work != null) {
            Background.THREADS.execute(() -> perform(work));
        }
    }

    private void perform(Supplier<T> work) {
        try {
            T result = work.get();
            Platform.runLater(() -> {
                if (waiting == null) {
                    deliver.accept(result);
                }
            });
        } finally {
            Platform.runLater(this::startNext);
        }
    }
}
