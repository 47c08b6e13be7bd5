package org.hcif.app.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.hcif.app.canvas.FxFonts;
import org.hcif.app.examples.Example;
import org.hcif.app.examples.Examples;
import org.hcif.app.shell.files.FirstDocument;
import org.hcif.app.shell.frame.FilePicker;
import org.hcif.app.shell.frame.GtkQuirks;
import org.hcif.app.shell.frame.ProductInfo;
import org.hcif.app.shell.frame.StartPreview;
import org.hcif.app.shell.frame.Themes;
import org.hcif.app.shell.frame.WindowBounds;
import org.hcif.app.shell.services.Services;
import org.hcif.app.shell.storage.Settings;
import org.hcif.app.shell.storage.SettingsFolder;
import org.hcif.app.workbench.Background;

/** Brings the window up in two steps: first the diagram alone, which is quick, and then the controls around it. */
final class Start {
    private static final String FIRST_EXAMPLE = "thermostat-timer";

    private final List<Path> files;
    private final List<Example> examples;
    private final SettingsFolder folder;
    private final long patienceMillis;
    private final CompletableFuture<Optional<FirstDocument>> first;

    /**
     * Begins to read the first model. It needs no toolkit.
     *
     * @param patienceMillis how long the controls wait for a model that is slow to read, and then for its frame
     */
    Start(List<Path> files, List<Example> examples, SettingsFolder folder, long patienceMillis) {
        this.patienceMillis = patienceMillis;
        this.files = files;
        this.examples = examples;
        this.folder = folder;
        first = CompletableFuture.supplyAsync(
                () -> FirstDocument.read(files, isBare() ? List.of(firstExample()) : examples, folder.recovery()),
                Background.THREADS);
    }

    /** Shows the stage. The result completes on the UI thread, once the controls are built. */
    CompletableFuture<Studio> show(Stage stage, Settings settings, FilePicker.Chooser chooser) {
        Background.THREADS.execute(FxFonts::preload);
        StartPreview preview = new StartPreview(settings, Themes.chosen(settings));
        stage.setTitle(ProductInfo.NAME);
        stage.setScene(new Scene(preview));
        Runnable release = WindowBounds.restore(stage, settings);
        stage.show();
        GtkQuirks.guardAll();
        return first.completeOnTimeout(Optional.empty(), patienceMillis, TimeUnit.MILLISECONDS)
                .exceptionally(unused -> Optional.empty())
                .thenComposeAsync(found -> previewed(preview, found), Platform::runLater)
                .thenApplyAsync(
                        found -> build(new Services(stage, folder, settings, chooser), found), Platform::runLater)
                .whenComplete((studio, failure) -> Platform.runLater(release));
    }

    private CompletableFuture<Optional<FirstDocument>> previewed(StartPreview preview, Optional<FirstDocument> found) {
        CompletableFuture<Optional<FirstDocument>> shown = new CompletableFuture<>();
        Runnable goOn = () -> shown.complete(found);
        found.ifPresentOrElse(document -> preview.show(document.model(), document.mode(), goOn), goOn);
        return shown.completeOnTimeout(found, patienceMillis, TimeUnit.MILLISECONDS);
    }

    private Studio build(Services services, Optional<FirstDocument> found) {
        Studio studio = new Studio(services);
        studio.begin(found.isPresent() ? () -> {} : () -> openFirst(studio));
        try {
            // At once, so that no frame comes between the preview and the document.
            found.ifPresent(document -> document.open().accept(studio.opening));
        } catch (RuntimeException bug) {
            services.unexpected.uncaughtException(Thread.currentThread(), bug);
        }
        return studio;
    }

    private void openFirst(Studio studio) {
        studio.opening.files(files);
        examples.forEach(studio.opening::example);
        if (isBare() && studio.documents.all().isEmpty()) {
            studio.opening.example(firstExample());
        }
    }

    private boolean isBare() {
        return files.isEmpty() && examples.isEmpty();
    }

    private static Example firstExample() {
        return Examples.find(FIRST_EXAMPLE).orElseThrow();
    }
}
