package org.hcif.app.shell.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hcif.core.io.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileStampTest {
    @TempDir
    Path folder;

    @Test
    void hasTheLengthAndTheCrc32c() throws IOException {
        Path file = Files.writeString(folder.resolve("digits"), "123456789");
        assertThat(FileStamp.of(file).contents()).isEqualTo("9:e3069283");
    }

    @Test
    void stopsReadingAFileThatIsTooLargeForAModel() throws IOException {
        Path file = folder.resolve("film.hcif");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(3L * Limits.FILE_BYTES);
        }
        long read = Long.parseLong(FileStamp.of(file).contents().split(":")[0]);
        assertThat(read).isBetween(Limits.FILE_BYTES + 1L, Limits.FILE_BYTES + 1_000_000L);
    }
}
