package org.hcif.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** Replays a file of the first version, with one piece of its text replaced. */
    private int replay(String piece, String replacement, String... more) throws IOException {
        String text;
        try (InputStream in = getClass().getResourceAsStream("version-1.hcifrun")) {
            text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        assertThat(text).contains(piece);
        Path file = Files.writeString(folder.resolve("saved.hcifrun"), text.replace(piece, replacement));
        String[] arguments = Stream.concat(Stream.of("run", "--replay", file.toString()), Stream.of(more))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    @Test
    void aFileOfTheFirstVersionReplays() throws IOException {
        assertThat(replay("", "", "--json")).as(err.toString()).isZero();

        JsonNode json = new ObjectMapper().readTree(out.toString());
        assertThat(json.get("outcome").textValue()).isEqualTo("horizon");
        assertThat(json.get("time").doubleValue()).isEqualTo(7);
        assertThat(json.at("/steps/0/values/x").doubleValue()).isCloseTo(5, within(1e-12));
        assertThat(json.at("/values/y").doubleValue()).isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            top=6   | at time 2, turn is not enabled
            top=4.5 | at time 5.5, action 2 is rise, but the saved run has rise at time 6
            x=0.5   | at time 6.5, action 2 is rise
            """)
    void aChangedModelIsToldWhereItDeparts(String setting, String message) throws IOException {
        assertThat(replay("", "", "--set", setting)).isEqualTo(1);
        assertThat(err.toString()).contains("the replay departs from the saved run: " + message);
    }

    @Test
    void anotherEndOrAnotherModelDepartsToo() throws IOException {
        assertThat(replay("\"x\":2.0", "\"x\":2.001")).isEqualTo(1);
        assertThat(replay("", "", "thermostat")).isEqualTo(1);
        assertThat(err.toString())
                .contains("x at the end is 2, but the saved run has 2.001", "no location of Thermostat was chosen");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "hcif-run"     | "hcif"          | this is not a saved run
            "version": 1   | "version": 3    | unknown version 3
            "value":2.5    | "value":"fast"  | line 26, column 42: `value` needs a number
            "kind":"delay" | "kind":"nap"    | line 27, column 13: a leg has the unknown kind "nap"
            "horizon":10.0 | "horizon":-1    | line 29, column 5: the horizon
            "end":         | "ending":       | the file needs the key `end`
            "legs": [      | "legs": [[      | line 31, column 10: malformed JSON
            "root":        | "tree":         | line 4, column 12: a model needs the key `root`
            "discrete"     | "digital"       | line 9, column 29: the variable `y` has the unknown kind
            "seed":0       | "seed":0,"seed":1 | `seed` is given twice
            "seed":0       | “seed”:0        | typographic quotes
            "x":2.0,"y":0.25}} | "x":2.0}}}{ | more text follows
            """)
    void aDamagedFileIsRefusedByPlace(String piece, String replacement, String message) throws IOException {
        assertThat(replay(piece, replacement)).isEqualTo(2);
        assertThat(err.toString()).contains("saved.hcifrun", message).doesNotContain("\tat ");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void keywordsAndNumbersAreReadAsInAModel() throws IOException {
        assertThat(replay("\"kind\":\"choose\"", "\"kind\":\"Choose\"")).isZero();
        assertThat(replay("\"value\":2.5", "\"value\":\"2.5\"")).isZero();
    }

    @Test
    void aSavedRunInPlaceOfAModelIsToldHowToRepeatIt() throws IOException {
        replay("", "");
        assertThat(Invocation.of("run", folder.resolve("saved.hcifrun")).err()).contains("`hcif run --replay`");
    }

    @Test
    void theOptionsOfAPolicyAreRefused() throws IOException {
        assertThat(replay("", "", "--until", "3")).isEqualTo(2);
        assertThat(err.toString()).contains("--until cannot go with --replay");
    }
}
