package org.hcif.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.stage.Stage;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.diagram.paint.Palette;
import org.hcif.app.examples.Examples;
import org.hcif.app.shell.frame.StartPreview;
import org.hcif.app.shell.frame.Themes;
import org.hcif.app.shell.storage.RecoveryCopy;
import org.hcif.app.shell.storage.Settings;
import org.hcif.app.workbench.Mode;
import org.hcif.core.io.hcif.HcifWriter;
import org.hcif.core.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StartTest extends StudioTestBase {
    private record Seen(Model model, Bounds place, boolean withControls) {}

    private final List<Seen> previews = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(Palette.class)
    void theThermostatShowsBeforeAnyControlAndThenRunsInTheSamePlace(Palette look) throws InterruptedException {
        launch(look);
        assertThat(stage().getTitle()).isEqualTo("Thermostat with a timer – hCIF Studio");
        assertThat(bench().mode().get()).isEqualTo(Mode.RUN);
        assertThat(document().dirtyProperty().get()).isFalse();
        assertPreviewMatches();
    }

    @Test
    void aFileShowsBeforeAnyControlAndThenIsEditedInTheSamePlace() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("ball.hcif"), HcifWriter.toText(ball()));
        launch(Palette.LIGHT, file);
        assertThat(bench().mode().get()).isEqualTo(Mode.EDIT);
        assertThat(studio.documents.front().orElseThrow().stored.file()).contains(file.toRealPath());
        assertPreviewMatches();
    }

    @Test
    void recoveredWorkComesInsteadOfTheExample() throws IOException, InterruptedException {
        RecoveryCopy copy = new RecoveryCopy(settingsFolder().recovery());
        copy.write(HcifWriter.toBytes(ball()), null);
        copy.abandon();
        launch(Palette.LIGHT);
        withText("This unsaved work was recovered");
        assertThat(studio.documents.all()).hasSize(1);
        assertThat(model()).isEqualTo(ball());
        assertThat(previews).isEmpty();
    }

    @Test
    void theStartPageShowsWhenTheFileCannotBeOpened() throws IOException, InterruptedException {
        launch(Palette.LIGHT, Files.writeString(folder.resolve("broken.hcif"), "{"));
        answer("OK");
        named("Bouncing ball");
        assertThat(previews).isEmpty();
    }

    private static Model ball() {
        return Examples.find("bouncing-ball").orElseThrow().load();
    }

    private void assertPreviewMatches() {
        named("Diagram");
        Bounds place = onUi(() -> place(bench().canvas()));
        Seen preview = onUi(() -> previews.get(previews.size() - 1));
        assertThat(preview.model()).isEqualTo(model());
        assertThat(preview.withControls()).isFalse();
        assertThat(preview.place().getMinX()).isEqualTo(place.getMinX());
        assertThat(preview.place().getWidth()).isEqualTo(place.getWidth());
        // The heights of the bars depend on the system's font, and on where the description wraps.
        assertThat(preview.place().getCenterY()).isCloseTo(place.getCenterY(), within(24.0));
    }

    /** Starts the window as the launcher does, but with all the patience that a busy machine needs. */
    private void launch(Palette look, Path... files) throws InterruptedException {
        stop();
        Settings settings = new Settings(settingsFolder().settings());
        Themes.remember(look, settings);
        Start start = new Start(List.of(files), List.of(), settingsFolder(), 60_000);
        CompletableFuture<Studio> built = onUi(() -> {
            Stage stage = new Stage();
            CompletableFuture<Studio> result = start.show(stage, settings, (chooser, owner, saving) -> null);
            stage.getScene().addPostLayoutPulseListener(() -> {
                if (stage.getScene().getRoot() instanceof StartPreview preview
                        && preview.lookup(".diagram-canvas") instanceof DiagramCanvas canvas) {
                    previews.add(new Seen(
                            canvas.diagram().model(),
                            place(canvas),
                            preview.lookupAll("*").stream().anyMatch(Control.class::isInstance)));
                }
            });
            return result;
        });
        waitUntil("the controls are built", built::isDone);
        studio = built.join();
    }

    private static Bounds place(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }
}
