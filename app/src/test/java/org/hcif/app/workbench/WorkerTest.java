package org.hcif.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;

class WorkerTest {
    private final Worker worker = new Worker();
    private final List<String> seen = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    /** Makes requests in one turn of the UI thread, and waits until the worker is idle again. */
    private void ask(Runnable requests) {
        CompletableFuture<Void> idle = new CompletableFuture<>();
        Platform.runLater(() -> {
            worker.busyProperty().addListener((property, was, busy) -> {
                if (!busy) {
                    idle.complete(null);
                }
            });
            requests.run();
        });
        idle.join();
    }

    @Test
    void jobsKeepTheirOrderAndOneWithAKeyReplacesAWaitingOne() {
        ask(() -> {
            worker.submit("key", job -> seen.add("running"));
            worker.submit("key", job -> seen.add("replaced"));
            worker.submit(null, job -> seen.add("other"));
            worker.submit("key", job -> seen.add("last"));
        });
        assertThat(seen).containsExactly("running", "other", "last");
    }

    @Test
    void onlyTheLatestResultIsShown() {
        ask(() -> List.of("running", "waiting", "latest").forEach(text -> worker.latest(() -> text, seen::add)));
        assertThat(seen).containsExactly("latest");
    }

    @Test
    void theHandlerOfAResultCanStopTheNextJob() {
        ask(() -> {
            worker.submit(
                    null,
                    job -> job.deliver(() -> {
                        seen.add("first");
                        worker.stop();
                    }));
            worker.execute(() -> seen.add("second"));
        });
        assertThat(seen).containsExactly("first");
    }

    @Test
    void aJobThatIgnoresAStopIsInterruptedAndTheNextIsNot() {
        ask(() -> worker.submit(null, job -> {
            Platform.runLater(() -> {
                worker.stop();
                worker.submit(null, next -> seen.add("next " + (next.isWanted() && !Thread.interrupted())));
            });
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                job.deliver(() -> seen.add("stopped " + !job.isWanted()));
            }
        }));
        assertThat(seen).containsExactly("stopped true", "next true");
    }

    @Test
    void aFailedChoreGivesItsReason() {
        ask(() -> worker.chore(
                () -> {
                    throw new IOException("the disk is full");
                },
                failure -> seen.add(failure.getMessage())));
        assertThat(seen).containsExactly("the disk is full");
    }

    @Test
    void finishingWaitsForEveryJobAndTakesNoMore() throws InterruptedException {
        Worker disk = Worker.detached();
        List.of("one", "two").forEach(text -> disk.execute(() -> seen.add(text)));
        disk.finish();
        disk.execute(() -> seen.add("late"));
        disk.finish();
        assertThat(seen).containsExactly("one", "two");
    }
}
