package org.hcif.app.analyse;

import java.util.function.Consumer;
import javafx.concurrent.Task;
import javafx.concurrent.WorkerStateEvent;
import org.hcif.app.workbench.Background;
import org.hcif.app.workbench.Workbench;
import org.hcif.core.analysis.LimitException;
import org.hcif.core.analysis.Monitor;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.elaborate.InvalidModelException;
import org.hcif.core.model.Model;
import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;

/** Runs one kind of analysis at a time off the UI thread, with its progress and a way to cancel in the status bar. */
final class AnalysisTask {

    /** An analysis. A {@link LimitException} or a {@link ModelFault} from it is reported as a refusal. */
    interface Work<T> {
        T run(Monitor monitor) throws Refusal;
    }

    /** Why an analysis has no result, for the user. */
    static final class Refusal extends Exception {
        Refusal(String reason) {
            super(reason, null, false, false);
        }
    }

    private final Workbench bench;
    private @Nullable Task<?> task;

    AnalysisTask(Workbench bench) {
        this.bench = bench;
    }

    /** {@code name} is what a refusal calls the model. */
    static Elaboration elaborate(Model model, String name) throws Refusal {
        try {
            return Elaboration.of(model);
        } catch (InvalidModelException invalid) {
            throw new Refusal(name + " has an error in " + invalid.getMessage());
        }
    }

    /**
     * Starts an analysis, and cancels the previous one. The result is dropped if the model's meaning has changed
     * meanwhile.
     */
    <T> void start(String title, Work<T> work, Consumer<T> then) {
        start(title, work, then, () -> {});
    }

    /** {@code stopped} runs if the user cancels it. */
    <T> void start(String title, Work<T> work, Consumer<T> then, Runnable stopped) {
        cancel();
        Model meaning = bench.document().meaningProperty().get();
        Task<T> next = Background.monitoredTask(title, monitor -> run(work, monitor), result -> {});
        next.addEventHandler(WorkerStateEvent.WORKER_STATE_SUCCEEDED, event -> {
            if (!meaning.equals(bench.document().meaningProperty().get())) {
                bench.status(title + " was dropped, as the model has been edited meanwhile.");
            } else if (next.equals(task)) {
                then.accept(next.getValue());
            }
        });
        next.addEventHandler(WorkerStateEvent.WORKER_STATE_CANCELLED, event -> {
            if (next.equals(task)) {
                stopped.run();
            }
        });
        task = next;
        bench.inBackground(next);
    }

    void cancel() {
        Task<?> running = task;
        task = null;
        if (running != null) {
            running.cancel();
        }
    }

    private static <T> T run(Work<T> work, Monitor monitor) throws Refusal {
        try {
            return work.run(monitor);
        } catch (LimitException passed) {
            throw new Refusal("It passes " + passed.getMessage() + ".");
        } catch (ModelFault fault) {
            throw new Refusal(fault.getMessage());
        }
    }
}
