package org.hcif.app.animator.session;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.util.Duration;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.animator.run.Runner;
import org.hcif.app.animator.run.Setup;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.elaborate.InvalidModelException;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.term.Cancelled;
import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;

/** The runner on its thread. Each command ends by handing a frame to the UI thread. */
final class Engine {
    private static final long NANOS_BETWEEN_FRAMES = 60_000_000;

    /** Work with the runner. A long one asks {@code goOn} between its steps. */
    interface Command {
        void run(Runner runner, BooleanSupplier goOn);
    }

    private final Worker worker = new Worker();
    private final ReadOnlyBooleanWrapper slow = new ReadOnlyBooleanWrapper();
    private final AtomicInteger undelivered = new AtomicInteger();
    private final Consumer<Frame> show;

    /** Counts the runs, so that a frame of one that has ended is never shown. */
    private int epoch;

    // These belong to the worker's thread.
    private @Nullable Runner runner;
    private long lastFrameNanos;

    Engine(Consumer<Frame> show) {
        this.show = show;
        PauseTransition aWhile = new PauseTransition(Duration.millis(300));
        aWhile.setOnFinished(event -> slow.set(true));
        worker.busyProperty().addListener((property, was, busy) -> {
            aWhile.stop();
            slow.set(false);
            if (busy) {
                aWhile.play();
            }
        });
    }

    /** Whether it has been at work for long enough that the user notices. */
    ReadOnlyBooleanProperty slowProperty() {
        return slow.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty busyProperty() {
        return worker.busyProperty();
    }

    /** Starts a run, or tells {@code refuse} why the model cannot be run. */
    void start(Model model, Setup setup, Consumer<String> refuse) {
        end();
        int own = epoch;
        worker.submit(null, goOn -> {
            try {
                runner = new Runner(compile(model), setup);
                publish(runner, own);
            } catch (ModelFault fault) {
                deliver(own, () -> refuse.accept(fault.getMessage()));
            }
        });
    }

    /** @throws ModelFault with the first error, if the model has any */
    static Network compile(Model model) {
        try {
            return Network.of(Elaboration.of(model));
        } catch (InvalidModelException invalid) {
            throw new ModelFault(
                    invalid.getMessage() + (invalid.hasMoreErrors() ? ". The Problems tab has more." : ""), List.of());
        }
    }

    /** See {@link Worker#submit} for the key. */
    void submit(@Nullable Object key, Setup setup, Command command) {
        int own = epoch;
        worker.submit(key, goOn -> {
            Runner present = runner;
            if (present == null) {
                return;
            }
            lastFrameNanos = System.nanoTime();
            try {
                present.configure(setup);
                command.run(present, () -> report(present, own) && goOn.getAsBoolean());
                publish(present, own);
            } catch (Cancelled stopped) {
                Thread.interrupted();
                present.recover();
                publish(present, own);
            }
        });
    }

    /** Shows the progress of a long command now and then, but no faster than the UI thread keeps up. */
    private boolean report(Runner present, int own) {
        if (System.nanoTime() - lastFrameNanos > NANOS_BETWEEN_FRAMES && undelivered.get() == 0) {
            publish(present, own);
        }
        return true;
    }

    private void publish(Runner present, int own) {
        Frame frame = present.frame();
        lastFrameNanos = System.nanoTime();
        deliver(own, () -> show.accept(frame));
    }

    private void deliver(int own, Runnable news) {
        undelivered.incrementAndGet();
        Platform.runLater(() -> {
            undelivered.decrementAndGet();
            if (own == epoch) {
                news.run();
            }
        });
    }

    void stop() {
        worker.stop();
    }

    /** Ends the run, and lets go of its memory. */
    void end() {
        epoch++;
        worker.stop();
        worker.submit(null, goOn -> runner = null);
    }

    void close() {
        epoch++;
        worker.close();
    }
}
