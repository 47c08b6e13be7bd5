package org.hcif.app.shell.services;

import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.hcif.app.workbench.Background;

/** The one thread that writes files, so that writes happen in the order in which they were asked for. */
public final class FileWriterThread implements Executor {
    public interface Work {
        void run() throws IOException;
    }

    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background.daemons("hcif-disk"));

    @Override
    public synchronized void execute(Runnable work) {
        if (!thread.isShutdown()) {
            thread.execute(work);
        }
    }

    /** Does a chore that nobody waits for. If it fails, {@code failed} gets the reason on the UI thread. */
    public void chore(Work work, Consumer<String> failed) {
        execute(() -> {
            try {
                work.run();
            } catch (IOException e) {
                Platform.runLater(() -> failed.accept(Failures.reason(e)));
            }
        });
    }

    /** Takes no more work, and waits for what it has. Not for the UI thread. */
    public void finish() throws InterruptedException {
        synchronized (this) {
            thread.shutdown();
        }
        thread.awaitTermination(1, TimeUnit.MINUTES);
    }
}
