package org.hcif.app.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.hcif.app.examples.Example;
import org.hcif.app.examples.Examples;
import org.hcif.app.shell.frame.FilePicker;
import org.hcif.app.shell.frame.Product;
import org.hcif.app.shell.storage.Settings;
import org.hcif.app.shell.storage.SettingsFolder;
import org.hcif.app.workbench.Background;

/** Starts the toolkit and the window, and waits until the window has closed. */
public final class Launcher {
    private static final String FIRST_EXAMPLE = "thermostat-timer";

    /** Held, because the logging framework forgets the level of a logger that nobody holds. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Opens files and examples or, if there are none, the hierarchical thermostat. */
    public static void open(List<Path> files, List<Example> examples) throws NoWindowException, InterruptedException {

        Background.THREADS.execute(() -> WarmUp.with(firstExample()));
        startToolkit();
        SettingsFolder folder = SettingsFolder.ofUser();
        Settings settings = new Settings(folder.settings());
        CompletableFuture<Studio> closed = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                Studio studio = new Studio(new Services(new Stage(), folder, settings, FilePicker.Chooser.NATIVE));
                Thread.setDefaultUncaughtExceptionHandler(studio.services.unexpected);
                studio.services.stage.setOnHidden(event -> Platform.runLater(() -> closed.complete(studio)));
                studio.show(() -> openFirst(studio, files, examples));
            } catch (RuntimeException | Error e) {
                closed.completeExceptionally(e);
            }
        });
        try {
            closed.get().services.disk.finish();
        } catch (ExecutionException e) {
            throw NoWindowException.explaining(e.getCause() == null ? e : e.getCause());
        } finally {
            Platform.exit();
        }
    }

    static void openFirst(Studio studio, List<Path> files, List<Example> examples) {
        studio.opening.files(files);
        examples.forEach(studio.opening::example);
        if (files.isEmpty() && examples.isEmpty() && studio.documents.all().isEmpty()) {
            studio.opening.example(firstExample());
        }
    }

    private static Example firstExample() {
        return Examples.find(FIRST_EXAMPLE).orElseThrow();
    }

    private static void startToolkit() throws NoWindowException {
        String system = System.getProperty("os.name");
        boolean x11 = !system.startsWith("Windows") && !system.startsWith("Mac");
        if (x11 && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            throw NoWindowException.explaining(new IllegalStateException("DISPLAY is not set"));
        }
        // The charts draw through Java 2D, which must not open the display a second time.
        System.setProperty("java.awt.headless", "true");
        // JavaFX warns whenever it is on the class path, where it has to be: ELK cannot be a module.
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        try {
            // The name is how a Linux desktop matches the window to its menu entry. JavaFX has no public way to set it.
            Platform.startup(() -> com.sun.glass.ui.Application.GetApplication().setName(Product.NAME));
            Platform.setImplicitExit(false);
        } catch (RuntimeException | LinkageError e) {
            throw NoWindowException.explaining(e);
        } finally {
            TOOLKIT_LOG.setLevel(null);
        }
    }
}
