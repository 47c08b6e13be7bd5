package org.hcif.app.workbench;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.hcif.core.term.Cancelled;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs off the UI thread, one at a time and in order, and hands their results to the UI thread unless they have
 * gone stale. Call its methods on the UI thread. A job starts only after the results of the one before have been
 * handled, so their handler can still stop it. An idle worker holds no thread.
 */
public final class Worker implements Executor {
    /** A job that has not heeded a request to stop after this long is interrupted. */
    private static final long GRACE_MILLIS = 200;

    /** Work with files. */
    public interface Chore {
        void run() throws IOException;
    }

    private final Executor betweenJobs;
    private final Deque<Job> waiting = new ArrayDeque<>();
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private @Nullable Job current;
    private boolean closed;

    /** The number of calls of {@link #discard}. A job from before the last one is stale. */
    private int generation;

    public Worker() {
        this(Platform::runLater);
    }

    private Worker(Executor betweenJobs) {
        this.betweenJobs = betweenJobs;
    }

    /** One that does not wait for the UI thread between jobs, and so can {@link #finish} after the window has gone. */
    public static Worker detached() {
        return new Worker(Runnable::run);
    }

    /** What a running job may ask and do, on its own thread. */
    public final class Job {
        private final @Nullable Object key;
        private final Consumer<Job> work;
        private final int submittedIn = generation;
        private volatile boolean wanted = true;
        private @Nullable Thread thread;

        private Job(@Nullable Object key, Consumer<Job> work) {
            this.key = key;
            this.work = work;
        }

        /** False once it has been asked to stop. A long job checks this between its steps. */
        public boolean isWanted() {
            return wanted;
        }

        /** Runs {@code show} on the UI thread, unless the job is stale by then. */
        public void deliver(Runnable show) {
            Platform.runLater(() -> {
                if (submittedIn == generation) {
                    show.run();
                }
            });
        }

        private void run() {
            try {
                setThread(Thread.currentThread());
                work.accept(this);
            } catch (Cancelled stopped) {
                // The job was stopped on request, so there is nothing to report.
            } finally {
                setThread(null);
                betweenJobs.execute(Worker.this::startNext);
            }
        }

        /** Clears the thread's interrupt, so that one meant for this job reaches no other. */
        private synchronized void setThread(@Nullable Thread running) {
            thread = running;
            Thread.interrupted();
        }

        @SuppressWarnings("Interruption") // The engine's way to cancel.
        private synchronized void interrupt() {
            if (thread != null) {
                thread.interrupt();
            }
        }
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /** Adds a job. If {@code key} is not null, it replaces a waiting job with the same key. */
    public synchronized void submit(@Nullable Object key, Consumer<Job> work) {
        if (closed) {
            return;
        }
        waiting.removeIf(job -> key != null && key.equals(job.key));
        waiting.add(new Job(key, work));
        if (current == null) {
            startNext();
        }
    }

    @Override
    public void execute(Runnable work) {
        submit(null, job -> work.run());
    }

    /** Computes a value from immutable input and shows it, in the place of all that was asked for before. */
    public <T> void latest(Supplier<T> work, Consumer<T> show) {
        discard();
        submit(null, job -> {
            T result = work.get();
            job.deliver(() -> show.accept(result));
        });
    }

    /** Adds a job without a result. If it fails, {@code failed} gets the exception on the UI thread. */
    public void chore(Chore chore, Consumer<IOException> failed) {
        submit(null, job -> {
            try {
                chore.run();
            } catch (IOException e) {
                job.deliver(() -> failed.accept(e));
            }
        });
    }

    /** Drops the waiting jobs, and makes the others stale. The running one goes on. */
    public synchronized void discard() {
        waiting.clear();
        generation++;
    }

    /** Drops the waiting jobs, and ends the running one as soon as it can. What it delivers is still shown. */
    public synchronized void stop() {
        waiting.clear();
        Job job = current;
        if (job != null && job.wanted) {
            job.wanted = false;
            Background.after(GRACE_MILLIS, job::interrupt);
        }
    }

    /** Gives up all its work, and takes no more. */
    public synchronized void close() {
        closed = true;
        discard();
        stop();
    }

    /** Takes no more work, and waits up to a minute for what it has. Not for the UI thread. */
    public synchronized void finish() throws InterruptedException {
        closed = true;
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        while (current != null && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    private synchronized void startNext() {
        Job job = waiting.poll();
        current = job;
        busy.set(job != null);
        if (job != null) {
            Background.THREADS.execute(job::run);
        }
        notifyAll();
    }
}
