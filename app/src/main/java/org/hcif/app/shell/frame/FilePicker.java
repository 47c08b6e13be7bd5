package org.hcif.app.shell.frame;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.hcif.app.shell.storage.Settings;
import org.jspecify.annotations.Nullable;

/** Asks for files, starting in the folder that was used last. */
public final class FilePicker {
    /** Shows the platform's file dialog. Tests replace it, since they have no display. */
    public interface Chooser {
        Chooser NATIVE =
                (chooser, owner, saving) -> saving ? chooser.showSaveDialog(owner) : chooser.showOpenDialog(owner);

        @Nullable
        File show(FileChooser chooser, Window owner, boolean saving);
    }

    private static final String FOLDER = "folder";

    private final Chooser chooser;
    private final Window owner;
    private final Settings settings;

    public FilePicker(Chooser chooser, Window owner, Settings settings) {
        this.chooser = chooser;
        this.owner = owner;
        this.settings = settings;
    }

    public Optional<Path> toOpen(String title, ExtensionFilter... filters) {
        return show(prepare(title, filters), false);
    }

    /** Suggests {@code name} with the first filter's extension, and adds an extension if the user gives none. */
    public Optional<Path> toSave(String title, String name, ExtensionFilter... filters) {
        FileChooser dialog = prepare(title, filters);
        String suggested = extension(dialog);
        dialog.setInitialFileName(name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + suggested);
        return show(dialog, true).flatMap(file -> withExtension(file, suggested, dialog));
    }

    /** Starts the next dialog beside this file. */
    public void startBeside(Path file) {
        settings.put(FOLDER, file.resolveSibling("").toAbsolutePath());
    }

    private Optional<Path> withExtension(Path file, String suggested, FileChooser dialog) {
        String name = file.getFileName().toString();
        // GTK leaves the suggested extension in the name when the user picks another type.
        if (name.endsWith(suggested) && !suggested.equals(extension(dialog))) {
            name = name.substring(0, name.length() - suggested.length());
        } else if (hasKnownExtension(name, dialog)) {
            return Optional.of(file);
        }
        // The name with its extension may be another file, which the platform's dialog has not asked about.
        Path completed = file.resolveSibling(name + extension(dialog));
        boolean agreed = !Files.exists(completed)
                || new Dialogs(owner)
                        .confirm("Replace " + completed.getFileName() + "?", "A file of that name exists.", "Replace");
        return agreed ? Optional.of(completed) : Optional.empty();
    }

    private static boolean hasKnownExtension(String name, FileChooser dialog) {
        return dialog.getExtensionFilters().stream()
                .flatMap(filter -> filter.getExtensions().stream())
                .anyMatch(pattern -> name.toLowerCase(Locale.ROOT).endsWith(pattern.replace("*", "")));
    }

    private static String extension(FileChooser dialog) {
        List<ExtensionFilter> filters = dialog.getExtensionFilters();
        ExtensionFilter selected = dialog.getSelectedExtensionFilter();
        return filters.isEmpty()
                ? ""
                : (selected == null ? filters.get(0) : selected)
                        .getExtensions()
                        .get(0)
                        .replace("*", "");
    }

    private FileChooser prepare(String title, ExtensionFilter... filters) {
        FileChooser dialog = new FileChooser();
        dialog.setTitle(title);
        dialog.getExtensionFilters().addAll(filters);
        File folder = new File(settings.text(FOLDER, ""));
        if (folder.isDirectory()) {
            dialog.setInitialDirectory(folder);
        }
        return dialog;
    }

    private Optional<Path> show(FileChooser dialog, boolean saving) {
        Runnable restore = GtkQuirks.maximisedState(owner);
        Optional<Path> chosen = Optional.ofNullable(chooser.show(dialog, owner, saving))
                .map(file -> file.toPath().toAbsolutePath().normalize());
        restore.run();
        chosen.ifPresent(this::startBeside);
        return chosen;
    }
}
