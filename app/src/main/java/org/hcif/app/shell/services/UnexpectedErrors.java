package org.hcif.app.shell.services;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.hcif.app.shell.frame.Choice;
import org.hcif.app.shell.frame.Notices;
import org.hcif.app.shell.frame.ProductInfo;
import org.hcif.app.shell.storage.ErrorLog;
import org.hcif.app.workbench.Worker;

/** Logs a bug and tells the user, without a dialog: an exception that recurs at every frame must not lock the window. */
public final class UnexpectedErrors implements Thread.UncaughtExceptionHandler {
    private static final String TOPIC = "unexpected";
    private static final long QUIET_NANOS = 10_000_000_000L;

    private final ErrorLog log;
    private final Notices notices;
    private final Worker disk;
    private final Map<String, Long> lastReported = new ConcurrentHashMap<>();

    UnexpectedErrors(Path logFile, Notices notices, Worker disk) {
        this.log = new ErrorLog(logFile);
        this.notices = notices;
        this.disk = disk;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        if (isRepeat(error)) {
            return;
        }
        String entry = ErrorLog.describe(error, ProductInfo.version());
        Platform.runLater(() -> {
            tell("The details are in " + log.file(), entry);
            disk.chore(
                    () -> log.append(entry),
                    failure -> tell("The log could not be written: " + Failures.reason(failure), entry));
        });
    }

    private boolean isRepeat(Throwable error) {
        String place = error.getClass() + " "
                + Arrays.stream(error.getStackTrace()).limit(3).toList();
        long now = System.nanoTime();
        Long last = lastReported.get(place);
        if (last != null && now - last < QUIET_NANOS) {
            return true;
        }
        lastReported.put(place, now);
        return false;
    }

    private void tell(String aboutLog, String entry) {
        notices.show(
                TOPIC,
                "Something went wrong inside " + ProductInfo.NAME + ". Your documents are kept, and you can save them. "
                        + aboutLog,
                new Choice(
                        "Copy details",
                        () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, entry))));
    }
}
