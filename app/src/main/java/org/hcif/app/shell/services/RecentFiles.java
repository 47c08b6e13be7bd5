package org.hcif.app.shell.services;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hcif.app.shell.storage.Settings;

/** The files last opened or saved, newest first. */
public final class RecentFiles {
    private static final String KEY = "recent";
    private static final int LIMIT = 10;

    private final Settings settings;
    private final ObservableList<Path> files = FXCollections.observableArrayList();

    RecentFiles(Settings settings) {
        this.settings = settings;
        files.setAll(settings.list(KEY).stream().flatMap(RecentFiles::parse).toList());
    }

    /** Only this class changes the list. */
    public ObservableList<Path> files() {
        return files;
    }

    public void add(Path file) {
        set(Stream.concat(Stream.of(file), files.stream())
                .distinct()
                .limit(LIMIT)
                .toList());
    }

    public void remove(Path file) {
        set(files.stream().filter(other -> !other.equals(file)).toList());
    }

    public void clear() {
        set(List.of());
    }

    private void set(List<Path> newFiles) {
        files.setAll(newFiles);
        settings.putList(KEY, newFiles.stream().map(Path::toString).toList());
    }

    private static Stream<Path> parse(String text) {
        try {
            return Stream.of(Path.of(text)).filter(path -> path.getNameCount() > 0);
        } catch (InvalidPathException e) {
            return Stream.empty();
        }
    }
}
