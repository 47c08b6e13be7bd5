package org.hcif.app.shell.documents;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javafx.scene.control.MenuItem;
import javafx.stage.FileChooser.ExtensionFilter;
import org.hcif.app.export.ModelFormat;
import org.hcif.app.shell.frame.Dialogs;
import org.hcif.app.workbench.Controls;
import org.hcif.app.workbench.Feature;
import org.hcif.app.workbench.MenuSlot;
import org.hcif.app.workbench.Workbench;
import org.hcif.core.io.AtomicFile;
import org.hcif.core.io.Converted;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.model.Model;

/** The entries of File > Export that write the model in another tool's language. */
final class ModelExports implements Feature {
    private final Workbench bench;

    ModelExports(Workbench bench) {
        this.bench = bench;
    }

    @Override
    public List<MenuItem> menu(MenuSlot slot) {
        return slot != MenuSlot.EXPORT
                ? List.of()
                : Arrays.stream(ModelFormat.values())
                        .map(format -> Controls.item(format.title() + " model…", () -> choose(format)))
                        .toList();
    }

    private void choose(ModelFormat format) {
        ExtensionFilter filter = new ExtensionFilter(format.title() + " models", "*." + format.extension());
        bench.chooseFileToSave("Export to " + format.title(), filter)
                .filter(file -> format.companions(file).stream().allMatch(this::mayWrite))
                .ifPresent(file -> export(format, file));
    }

    /** Asks before replacing a second file that the format needs. The file dialog has asked only about the first. */
    private boolean mayWrite(Path companion) {
        return !Files.exists(companion)
                || new Dialogs(bench.window())
                        .confirm(
                                "Replace " + companion.getFileName() + "?",
                                "The export writes this file too.",
                                "Replace");
    }

    private void export(ModelFormat format, Path file) {
        Model model = bench.document().model();
        bench.inBackground(
                "Exporting " + file.getFileName(),
                () -> {
                    Converted<Map<Path, String>> exported = format.export(ModelFileException.elaborate(model), file);
                    for (Map.Entry<Path, String> text : exported.result().entrySet()) {
                        AtomicFile.write(text.getKey(), text.getValue().getBytes(StandardCharsets.UTF_8));
                    }
                    return exported.warnings();
                },
                warnings -> {
                    bench.announce("Exported " + file.getFileName());
                    if (!warnings.isEmpty()) {
                        new Dialogs(bench.window()).list(file.getFileName() + " differs from the model", warnings);
                    }
                });
    }
}
