package org.hcif.app.workbench;

import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import javafx.concurrent.Task;
import org.hcif.core.expr.LargeStack;

/** Work off the UI thread. */
public final class Background {
    /** Starts each piece of work at once, so that a long one holds up no other. */
    public static final Executor THREADS = Executors.newCachedThreadPool(daemons("hcif-work"));

    private Background() {}

    /** Threads that do not keep the process alive. */
    public static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = LargeStack.newThread(name, work);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** A task, not yet started, that hands its result to {@code then} on the UI thread. */
    public static <T> Task<T> task(String title, Callable<T> work, Consumer<T> then) {
        return new Task<>() {
            {
                updateTitle(title);
            }

            @Override
            protected T call() throws Exception {
                return work.call();
            }

            @Override
            protected void succeeded() {
                then.accept(getValue());
            }
        };
    }
}
