package org.hcif.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

class NoWindowExceptionTest {
    @Test
    void aMissingGtkSaysWhatToInstall() {
        Throwable failure =
                new RuntimeException(new UnsatisfiedLinkError("libglassgtk3.so: libgtk-3.so.0: no such file"));
        assertThat(NoWindowException.explaining(failure)).hasMessageContaining("apt install libgtk-3-0");
    }

    @Test
    @EnabledOnOs(LINUX)
    void withNoDisplayTheProgramSaysSoInOneLine(@TempDir Path folder) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.hcif.app.cli.Main")
                .redirectErrorStream(true);
        command.environment().remove("DISPLAY");
        command.environment().put("HCIF_SETTINGS_DIR", folder.toString());
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(output.lines()).singleElement().asString().startsWith("hcif: there is no display");
    }
}
