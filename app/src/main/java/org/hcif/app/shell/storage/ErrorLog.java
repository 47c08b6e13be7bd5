package org.hcif.app.shell.storage;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** The log of unexpected exceptions. A full log becomes {@code .old}, so the two stay within about 2 MB. */
public record ErrorLog(Path file) {
    static final long FULL_BYTES = 1_000_000;

    /** What a bug report needs: the time, the versions and the stack trace. */
    public static String describe(Throwable error, String productVersion) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        return Instant.now() + " hCIF Studio " + productVersion + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name") + "\n" + trace + "\n";
    }

    public void append(String entry) throws IOException {
        Files.createDirectories(file.getParent());
        if (Files.exists(file) && Files.size(file) >= FULL_BYTES) {
            Files.move(file, file.resolveSibling(file.getFileName() + ".old"), REPLACE_EXISTING);
        }
        Files.writeString(file, entry, CREATE, APPEND);
    }
}
