package org.hcif.app.shell.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.FileChooser.ExtensionFilter;
import org.hcif.app.diagram.layout.AutoLayout;
import org.hcif.app.shell.documents.OpenDocument;
import org.hcif.app.shell.frame.Choice;
import org.hcif.app.shell.services.Services;
import org.hcif.core.io.Converted;
import org.hcif.core.io.spaceex.SpaceExImporter;
import org.hcif.core.model.Model;
import org.jspecify.annotations.Nullable;

/** Opens a SpaceEx model as a new document, and asks for its {@code .cfg} if none lies beside it. */
public final class Importing {
    static final ExtensionFilter MODELS = new ExtensionFilter("SpaceEx models", "*.xml");

    private static final ExtensionFilter CONFIGS = new ExtensionFilter("SpaceEx configurations", "*.cfg");

    private final Services services;
    private final Opening opening;

    Importing(Services services, Opening opening) {
        this.services = services;
        this.opening = opening;
    }

    static boolean accepts(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xml");
    }

    /** Whether a file is the {@code .cfg} of one of these models, and so needs no opening of its own. */
    static boolean comesWith(Path file, List<Path> files) {
        return files.stream()
                .filter(Importing::accepts)
                .anyMatch(xml -> SpaceExImporter.configBeside(xml).equals(Optional.of(file)));
    }

    public void choose() {
        services.picker.toOpen("Import a SpaceEx model", MODELS).ifPresent(this::file);
    }

    void file(Path xml) {
        SpaceExImporter.configBeside(xml)
                .ifPresentOrElse(
                        config -> read(xml, config),
                        () -> opening.load(
                                name(xml),
                                () -> SpaceExImporter.whatIsMissing(xml),
                                missing -> ask(xml, missing),
                                () -> {}));
    }

    private void ask(Path xml, String missing) {
        services.picker.startBeside(xml);
        services.dialogs.ask(
                "Which .cfg goes with " + name(xml) + "?",
                missing,
                new Choice(
                        "Choose the .cfg…",
                        () -> services.picker
                                .toOpen("Choose the .cfg", CONFIGS)
                                .ifPresent(config -> read(xml, config))),
                new Choice("Import without one", () -> read(xml, null)));
    }

    private void read(Path xml, @Nullable Path config) {
        opening.load(
                name(xml),
                () -> {
                    Converted<Model> imported = SpaceExImporter.read(xml, config);
                    return new Converted<>(AutoLayout.makeRoom(imported.result()), imported.warnings());
                },
                imported -> show(xml, imported),
                () -> {});
    }

    private void show(Path xml, Converted<Model> imported) {
        OpenDocument document = opening.addUnsaved(imported.result());
        List<String> warnings = imported.warnings();
        if (!warnings.isEmpty()) {
            String count = warnings.size() == 1 ? "a warning" : warnings.size() + " warnings";
            document.notices.show(
                    "import",
                    name(xml) + " was imported with " + count + ".",
                    new Choice("Show", () -> services.dialogs.list("How " + name(xml) + " was imported", warnings)));
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
