package org.hcif.app.shell.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Collectors;
import org.hcif.core.io.AtomicFile;

/** Versioned {@code key=value} files in UTF-8. */
final class PropertyFiles {
    private static final String VERSION = "1";

    private PropertyFiles() {}

    /** A file that is missing or damaged has no entries: these files must never keep the window from opening. */
    static Properties read(Path file) {
        Properties entries = new Properties();
        try {
            entries.load(new StringReader(new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", "")));
            return entries;
        } catch (IOException | IllegalArgumentException e) {
            return new Properties();
        }
    }

    /** Writes the entries sorted, keeping a later release's version number. */
    static void write(Path file, Properties entries) throws IOException {
        entries.putIfAbsent("version", VERSION);
        StringWriter text = new StringWriter();
        entries.store(text, null);
        String sorted = text.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining("\n", "", "\n"));
        Files.createDirectories(file.getParent());
        AtomicFile.write(file, sorted.getBytes(UTF_8));
    }
}
