package org.hcif.core.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Holds text for later: in memory while it is short, and then in a temporary file that closing deletes. */
final class Spool extends Writer {
    private static final int IN_MEMORY = 1 << 20;

    private final StringBuilder buffer = new StringBuilder();
    private @Nullable File file;

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        buffer.append(text, offset, length);
        if (buffer.length() > IN_MEMORY) {
            if (file == null) {
                file = Files.createTempFile("hcif", ".json").toFile();
            }
            // A plain stream, as a channel would close itself when the run is interrupted.
            try (Writer out = new FileWriter(file, UTF_8, true)) {
                int whole = Character.isHighSurrogate(buffer.charAt(buffer.length() - 1))
                        ? buffer.length() - 1
                        : buffer.length();
                out.append(buffer, 0, whole);
                buffer.delete(0, whole);
            }
        }
    }

    void copyTo(Writer out) throws IOException {
        if (file != null) {
            try (Reader in = new FileReader(file, UTF_8)) {
                in.transferTo(out);
            }
        }
        out.append(buffer);
    }

    @Override
    public void flush() {}

    @Override
    public void close() throws IOException {
        if (file != null) {
            Files.deleteIfExists(file.toPath());
        }
    }
}
