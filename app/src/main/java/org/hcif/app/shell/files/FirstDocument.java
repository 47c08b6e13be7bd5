package org.hcif.app.shell.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.layout.AutoLayout;
import org.hcif.app.examples.Example;
import org.hcif.app.shell.storage.RecoveryCopy;
import org.hcif.app.workbench.Mode;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.model.Model;

/** The document that the window opens on, read while the toolkit starts. */
public record FirstDocument(Model model, Mode mode, Consumer<Opening> open) {
    /** A larger file takes longer to read than the controls take to build. */
    private static final long MOST_BYTES = 200_000;

    /**
     * Empty unless it is certain which model comes to the front, and quick to draw it. The usual way of opening then
     * takes over, and reports what is wrong.
     */
    public static Optional<FirstDocument> read(List<Path> files, List<Example> examples, Path recoveryFolder) {
        try {
            if (files.size() + examples.size() != 1 || RecoveryCopy.anyIn(recoveryFolder)) {
                return Optional.empty();
            } else if (files.isEmpty()) {
                Model model = examples.get(0).load();
                return drawn(model, Mode.RUN, opening -> opening.showExample(model));
            } else if (!Opening.isModel(files.get(0)) || Files.size(files.get(0)) > MOST_BYTES) {
                return Optional.empty();
            }
            Opening.Loaded loaded = Opening.Loaded.asSaved(files.get(0));
            return drawn(loaded.model(), Mode.EDIT, opening -> opening.show(loaded));
        } catch (IOException | ModelFileException e) {
            return Optional.empty();
        }
    }

    private static Optional<FirstDocument> drawn(Model model, Mode mode, Consumer<Opening> open) {
        if (AutoLayout.isNeeded(model)) {
            return Optional.empty();
        }
        // The first diagram loads the fonts' measures and many classes, which the UI thread is then spared.
        Diagram.of(model);
        return Optional.of(new FirstDocument(model, mode, open));
    }
}
