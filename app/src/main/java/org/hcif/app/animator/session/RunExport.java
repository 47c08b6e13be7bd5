package org.hcif.app.animator.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Function;
import javafx.stage.FileChooser.ExtensionFilter;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.charts.ChartImage;
import org.hcif.core.io.AtomicFile;
import org.hcif.core.run.script.Departure;

/** Writes something of a run to a file that the user picks. */
public final class RunExport {
    /** Runs off the UI thread. */
    public interface Writing {
        void to(Path file) throws IOException;
    }

    private RunExport() {}

    /** Pauses the run and asks for the file. {@code prepare} then takes note, on the UI thread, of what to write. */
    public static void ask(
            Session session, String title, Function<Frame, Writing> prepare, ExtensionFilter... filters) {
        session.driver.pause();
        session.bench.chooseFileToSave(title, filters).ifPresent(file -> {
            Frame frame = session.frame();
            if (frame != null) {
                Writing writing = prepare.apply(frame);
                session.bench.inBackground(
                        "Writing " + file.getFileName(), () -> write(writing, file), session.bench::announce);
            }
        });
    }

    /** The same for a picture of a chart, in the format that the file's name asks for. */
    public static void askForImage(Session session, String title, Function<Frame, ChartImage> prepare) {
        ask(
                session,
                title,
                frame -> {
                    ChartImage image = prepare.apply(frame);
                    return file -> AtomicFile.write(file, image.contentOf(String.valueOf(file.getFileName())));
                },
                ChartImage.FORMATS.stream()
                        .map(format -> new ExtensionFilter(format.title(), "*." + format.extension()))
                        .toArray(ExtensionFilter[]::new));
    }

    private static String write(Writing writing, Path file) throws IOException {
        try {
            writing.to(file);
            return "Wrote " + file;
        } catch (Departure departure) {
            throw new IOException("The run could not be repeated: " + departure.getMessage(), departure);
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }
}
