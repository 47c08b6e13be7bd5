package org.hcif.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hcif.core.io.TextFiles;
import org.hcif.core.io.hcif.HcifReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckAndConvertTest {
    private static final String CLOCK = """
            <sspaceex><component id="clock"><param name="t" type="real"/><param name="u" type="real"/>
              <location id="1" name="on"><flow>t' == 1 + u</flow></location></component></sspaceex>""";

    @TempDir
    Path folder;

    private Path room(String guard) throws IOException {
        return Files.writeString(folder.resolve("room.hcif"), """
                {"format": "hcif", "version": 1, "variables": [{"name": "T", "kind": "continuous"}],
                 "root": {"automaton": "Room", "locations": [{"name": "Off", "init": true}, {"name": "On"}],
                   "edges": [{"from": "Off", "to": "On", "guard": "%s"}]}}""".formatted(guard));
    }

    @Test
    void anErrorIsShownAsTheManualShowsIt() throws IOException {
        Path file = room("T < 20,5");
        Invocation check = Invocation.of("check", file);
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).isEmpty();
        assertThat(Files.readString(Path.of("../docs/command-line.md")))
                .contains("```text\n" + check.err().replace(file.toString(), "room.hcif") + "```");
    }

    @Test
    void checkGoesThroughEveryFileAndExitsWithTheWorstStatus() throws IOException {
        assertThat(Invocation.of("check", room("1 < 2")))
                .matches(run -> run.status() == 0 && run.err().contains("1 warning"));
        Invocation check = Invocation.of(
                "check",
                Files.writeString(folder.resolve("cut.hcif"), "{\"format\""),
                "thermostta",
                room("T"),
                "thermostat");
        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err())
                .contains("line 1", "did you mean `thermostat`", "1 error", "thermostat: ok")
                .doesNotContain("\tat ");
    }

    @Test
    void aGuessedCodePageIsSaid() throws IOException {
        Path file = room("T < 20");
        Files.writeString(file, Files.readString(file).replace("Room", "Küche"), TextFiles.WESTERN);
        assertThat(Invocation.of("check", file).err()).contains("warning: line 2", "Windows-1252", "`ü`");
    }

    @Test
    void wrongUsageExitsWithTwo() {
        assertThat(Invocation.of("check").status()).isEqualTo(2);
        assertThat(Invocation.of("convert", "thermostat", "-o", folder.resolve("out.doc")))
                .matches(run -> run.status() == 2 && run.err().contains(".cif"));
        assertThat(Invocation.of("convert", "thermostat", "-o", folder.resolve("no/out.hcif")))
                .matches(run -> run.status() == 2 && run.err().contains("cannot write"));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aWrongNameIsToldWhatItMayHaveMeant() throws IOException {
        assertThat(Invocation.of("rnu", "thermostat", "--until", 3).err()).contains("did you mean `run`");
        assertThat(Invocation.of("check", room("T < 1").resolveSibling("room")).err())
                .contains("room.hcif`?");
        assertThat(Invocation.of("check", "boiler").err()).contains("`hcif --help` lists the examples");
        assertThat(Invocation.of(folder).err()).contains("this is a folder");
        assertThat(Invocation.of("thermostat", "run").err()).contains("the command comes first");
        assertThat(Invocation.of("check", "K\uFFFDche.hcif").err()).contains("UTF-8");
        assertThat(Invocation.of("help").out()).contains("flatten", "lighthouse");
        assertThat(Invocation.of("help", "run").out()).contains("--until");
    }

    @Test
    void importFindsTheConfigurationOrSaysWhatIsMissing() throws Exception {
        Path xml = Files.writeString(folder.resolve("clock.xml"), CLOCK);
        Path out = folder.resolve("clock.hcif");
        Invocation missing = Invocation.of("convert", xml, "-o", out);
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).contains(".cfg", "`clock`", "--config");

        Files.writeString(folder.resolve("clock.cfg"), "system = clock\ninitially = t == 1 & u == 0");
        Invocation beside = Invocation.of("convert", xml, "-o", out);
        assertThat(beside.status()).isZero();
        assertThat(beside.err()).contains("warning: `u`: no flow");
        assertThat(HcifReader.read(out).init()).isEqualTo("t = 1 and u = 0");
        assertThat(out).content().doesNotContain("layout");

        Invocation.of(
                "convert",
                xml,
                "-o",
                out,
                "--config",
                Files.writeString(folder.resolve("other.cfg"), "initially = t == 2"));
        assertThat(HcifReader.read(out).init()).isEqualTo("t = 2");

        assertThat(Invocation.of("convert", xml, "-o", xml).err()).contains("would replace its own input");
        assertThat(xml).hasContent(CLOCK);
    }

    @Test
    void aRefusedConversionWritesNothing() throws IOException {
        Path out = folder.resolve("room.cif");
        assertThat(Invocation.of("convert", room("T"), "-o", out).status()).isEqualTo(1);
        assertThat(out).doesNotExist();
    }
}
