package org.hcif.core;

import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** Runs work on a thread with the default stack, which is smaller than the main thread's. */
public final class OrdinaryThread {
    private OrdinaryThread() {}

    public static <T> T call(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(task).start();
        return task.get();
    }
}
