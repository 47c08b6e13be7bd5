package org.hcif.core.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Moves deep recursion to a thread with a large stack, since an ordinary thread holds only a few thousand calls. */
public final class LargeStack {
    /** The levels of recursion that any thread has room for. */
    static final int SAFE_LEVELS = 100;

    /** Far more than the deepest model within the limits needs. Only the pages that are touched cost memory. */
    private static final long BYTES = 256L << 20;

    private LargeStack() {}

    /** Does recursive work on an expression: here if it is shallow, as nearly all are, and else on a large stack. */
    public static <T> T walk(Expr expr, Supplier<T> work) {
        return height(expr) <= SAFE_LEVELS ? work.get() : call(work);
    }

    /** A thread with a large stack, not yet started. On it, {@link #call} needs no further thread. */
    public static Thread newThread(String name, Runnable work) {
        return new Worker(name, work);
    }

    /** Waits for the work, and gives its result or throws what it threw. An interrupt is passed on to it. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread worker = newThread("hcif-deep", task);
        worker.setDaemon(true);
        worker.start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException passedOn) {
                    interrupted = true;
                    worker.interrupt();
                }
            }
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(failure);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static int height(Expr expr) {
        int height = 0;
        for (List<Expr> level = List.of(expr); !level.isEmpty(); height++) {
            List<Expr> next = new ArrayList<>();
            for (Expr node : level) {
                next.addAll(node.children());
            }
            level = next;
        }
        return height;
    }

    private static final class Worker extends Thread {
        Worker(String name, Runnable task) {
            super(null, task, name, BYTES);
        }
    }
}
