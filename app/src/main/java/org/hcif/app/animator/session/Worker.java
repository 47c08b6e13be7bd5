package org.hcif.app.animator.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.util.Duration;
import org.hcif.app.workbench.Background;
import org.hcif.core.term.Cancelled;
import org.jspecify.annotations.Nullable;

/** Does jobs off the UI thread, one at a time and in order. Its own methods belong to the UI thread. */
final class Worker {
    /** A job that has not heeded a request to stop after this long is interrupted. */
    private static final Duration PATIENCE = Duration.millis(200);

    private record Job(@Nullable Object key, Consumer<BooleanSupplier> work) {}

    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background.daemons("hcif-run"));
    private final Deque<Job> waiting = new ArrayDeque<>();
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private @Nullable Turn current;

    /** One job under way. An interrupt reaches that job alone. */
    private static final class Turn {
        volatile boolean wanted = true;
        private @Nullable Thread working;

        synchronized void enter(@Nullable Thread thread) {
            working = thread;
            Thread.interrupted();
        }

        @SuppressWarnings("Interruption") // The engine's way to cancel.
        synchronized void interrupt() {
            if (working != null) {
                working.interrupt();
            }
        }
    }

    ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /**
     * Adds a job, which is given a test of whether to go on.
     *
     * @param key if not null, the job replaces one with the same key that is waiting
     */
    void submit(@Nullable Object key, Consumer<BooleanSupplier> work) {
        waiting.removeIf(job -> key != null && key.equals(job.key));
        waiting.add(new Job(key, work));
        if (current == null) {
            startNext();
        }
    }

    /** Drops the jobs that wait, and ends the one under way as soon as it can. */
    void stop() {
        waiting.clear();
        Turn turn = current;
        if (turn != null && turn.wanted) {
            turn.wanted = false;
            PauseTransition grace = new PauseTransition(PATIENCE);
            grace.setOnFinished(event -> turn.interrupt());
            grace.play();
        }
    }

    void close() {
        stop();
        thread.shutdownNow();
    }

    private void startNext() {
        Job job = thread.isShutdown() ? null : waiting.poll();
        Turn turn = new Turn();
        current = job == null ? null : turn;
        busy.set(job != null);
        if (job != null) {
            thread.execute(() -> perform(job, turn));
        }
    }

    private void perform(Job job, Turn turn) {
        try {
            turn.enter(Thread.currentThread());
            job.work.accept(() -> turn.wanted);
        } catch (Cancelled stopped) {
            // Whoever stopped it has moved on.
        } finally {
            turn.enter(null);
            Platform.runLater(this::startNext);
        }
    }
}
