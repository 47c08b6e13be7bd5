package org.hcif.app.workbench;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.concurrent.Task;
import org.hcif.core.analysis.Monitor;
import org.hcif.core.expr.LargeStack;

/**
 * The threads of all work off the UI thread. Work that the user follows and cancels in the status bar is a {@link #task};
 * work that must keep its order, or that a newer request replaces, goes to a {@link Worker}.
 */
public final class Background {
    /** Starts each piece of work at once, so that a long one holds up no other. */
    public static final Executor THREADS = Executors.newCachedThreadPool(Background::daemon);

    private static final long NANOS_BETWEEN_MESSAGES = 150_000_000;

    /** Work that reports its progress. Cancelling its task interrupts it. */
    public interface Monitored<T> {
        T run(Monitor monitor) throws Exception;
    }

    private Background() {}

    private static Thread daemon(Runnable work) {
        Thread thread = LargeStack.newThread("hcif-work", work);
        thread.setDaemon(true);
        return thread;
    }

    /** Runs something off the UI thread after a while. Unlike an animation, the wait makes the toolkit draw no frames. */
    public static void after(long millis, Runnable work) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, THREADS)
                .execute(work);
    }

    /** A task, not yet started, that hands its result to {@code then} on the UI thread. */
    public static <T> Task<T> task(String title, Callable<T> work, Consumer<T> then) {
        return monitoredTask(title, monitor -> work.call(), then);
    }

    /** The same, with the work's progress as the task's message. */
    public static <T> Task<T> monitoredTask(String title, Monitored<T> work, Consumer<T> then) {
        return new Task<>() {
            private long nextMessage = System.nanoTime();

            {
                updateTitle(title);
            }

            @Override
            protected T call() throws Exception {
                return work.run(phrase -> {
                    if (System.nanoTime() - nextMessage > 0) {
                        nextMessage = System.nanoTime() + NANOS_BETWEEN_MESSAGES;
                        updateMessage(phrase.get());
                    }
                });
            }

            @Override
            protected void succeeded() {
                then.accept(getValue());
            }
        };
    }
}
