package org.hcif.app.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.hcif.app.examples.Example;
import org.hcif.app.shell.frame.FilePicker;
import org.hcif.app.shell.frame.ProductInfo;
import org.hcif.app.shell.services.Services;
import org.hcif.app.shell.storage.Settings;
import org.hcif.app.shell.storage.SettingsFolder;

/** Starts the toolkit and the window, and waits until the window has closed. */
public final class Launcher {
    private static final long PATIENCE_MILLIS = 1500;

    /** Kept in a field, because java.util.logging forgets the level of a logger that is garbage collected. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Opens files and examples or, if there are none, the hierarchical thermostat. */
    public static void open(List<Path> files, List<Example> examples) throws NoWindowException, InterruptedException {
        // Our texts are English, so those that JavaFX adds, such as "Cancel", must be too.
        Locale.setDefault(Locale.ENGLISH);
        SettingsFolder folder = SettingsFolder.ofUser();
        Start start = new Start(files, examples, folder, PATIENCE_MILLIS);
        startToolkit();
        Settings settings = new Settings(folder.settings());
        CompletableFuture<Void> closed = new CompletableFuture<>();
        CompletableFuture<Services> built = CompletableFuture.supplyAsync(() -> stage(closed), Platform::runLater)
                .thenComposeAsync(stage -> start.show(stage, settings, FilePicker.Chooser.NATIVE), Platform::runLater)
                .thenApply(studio -> {
                    Thread.setDefaultUncaughtExceptionHandler(studio.services.unexpected);
                    return studio.services;
                });
        try {
            Services services = built.get();
            closed.get();
            services.disk.finish();
        } catch (ExecutionException e) {
            throw NoWindowException.explaining(e.getCause() == null ? e : e.getCause());
        } finally {
            Platform.exit();
        }
    }

    private static Stage stage(CompletableFuture<Void> closed) {
        Stage stage = new Stage();
        stage.setOnHidden(event -> Platform.runLater(() -> closed.complete(null)));
        return stage;
    }

    private static void startToolkit() throws NoWindowException {
        String system = System.getProperty("os.name");
        boolean x11 = !system.startsWith("Windows") && !system.startsWith("Mac");
        if (x11 && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            throw NoWindowException.explaining(new IllegalStateException("DISPLAY is not set"));
        }
        // The charts draw through Java 2D, which must not open the display a second time.
        System.setProperty("java.awt.headless", "true");
        // Hides JavaFX's warning that it is on the class path. The module path is ruled out by the layout library ELK.
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        try {
            // The name is how a Linux desktop matches the window to its menu entry. JavaFX has no public way to set it.
            Platform.startup(() -> com.sun.glass.ui.Application.GetApplication().setName(ProductInfo.NAME));
            Platform.setImplicitExit(false);
        } catch (RuntimeException | LinkageError e) {
            throw NoWindowException.explaining(e);
        } finally {
            // Its messages below this level are noise, such as one about scrolling past the end of a table.
            TOOLKIT_LOG.setLevel(Level.WARNING);
        }
    }
}
