package org.hcif.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughALinkAndKeepsThePermissions(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("model"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, new byte[] {'n'});
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model", "link");
    }

    @Test
    void anInterruptedThreadStillWrites(@TempDir Path folder) throws IOException {
        Thread.currentThread().interrupt();
        try {
            AtomicFile.write(folder.resolve("table"), new byte[] {'n'});
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(folder.resolve("table")).hasContent("n");
    }

    @Test
    void aFailedWriteLeavesNothingBehind(@TempDir Path folder) {
        assertThatIOException().isThrownBy(() -> AtomicFile.write(folder.resolve("missing/model"), new byte[1]));
        assertThatIOException().isThrownBy(() -> AtomicFile.write(folder, new byte[1]));
        assertThat(folder).isEmptyDirectory();
    }
}
