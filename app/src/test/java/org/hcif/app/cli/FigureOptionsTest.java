package org.hcif.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureOptionsTest {
    @TempDir
    Path folder;

    private String drawn(Object... options) throws IOException {
        Path file = folder.resolve("figure.tikz");
        assertThat(Invocation.of(Stream.concat(Stream.of("convert", "thermostat-timer", "-o", file), Stream.of(options))
                                .toArray())
                        .status())
                .isZero();
        return Files.readString(file);
    }

    @Test
    void aPartIsNamedByItsAutomatonOrItsLocation() throws IOException {
        assertThat(drawn("--part", "Timer"))
                .contains("Cold")
                .doesNotContain("Off")
                .isEqualTo(drawn("--part", "On"));
        Invocation unknown =
                Invocation.of("convert", "thermostat-timer", "-o", folder.resolve("x.svg"), "--part", "Off");
        assertThat(unknown.status()).isEqualTo(2);
        assertThat(unknown.err()).contains("called Off", "Thermostat, Timer");
    }

    @Test
    void theDarkLookPaintsItsPaper() throws IOException {
        assertThat(drawn("--look", "dark")).contains("\\fill[hcif-paper]");
    }

    /** Off is left at ln 2 = 0.69, and the timer is done half a time unit later. */
    @Test
    void aTimeAddsTheStateOfTheRun() throws IOException {
        assertThat(drawn("--at", "0.5").lines().filter(line -> line.startsWith("\\path[state")))
                .hasSize(1);
        assertThat(drawn("--at", "0.5")).contains("hcif-active").doesNotContain("hcif-taken");
        assertThat(drawn("--at", "1")).contains("hcif-active", "hcif-taken");
        assertThat(drawn("--part", "Timer", "--at", "1")).as("its init arrow").contains("hcif-taken");
    }

    @Test
    void aTimeThatTheRunNeverReachesIsRefused() {
        Path file = folder.resolve("ball.svg");
        Invocation late = Invocation.of("convert", "bouncing-ball", "-o", file, "--at", "1000");
        assertThat(late.status()).isEqualTo(1);
        assertThat(late.err()).contains("does not reach", "zeno");
        assertThat(Invocation.of("convert", "bouncing-ball", "-o", file, "--at", "-1")
                        .status())
                .isEqualTo(2);
        assertThat(file).doesNotExist();
    }

    @Test
    void figureOptionsNeedAFigure() {
        assertThat(Invocation.of("convert", "thermostat", "-o", folder.resolve("x.hcif"), "--at", "1")
                        .status())
                .isEqualTo(2);
    }
}
