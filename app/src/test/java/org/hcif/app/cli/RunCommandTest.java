package org.hcif.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private static JsonNode json(Object... args) throws Exception {
        return JSON.readTree(Invocation.of(Stream.concat(Stream.of("run", "--json"), Stream.of(args))
                        .toArray())
                .out());
    }

    private Path ramp(String guard, String action, String reset) throws Exception {
        return Files.writeString(folder.resolve("ramp.hcif"), """
                {"format": "hcif", "version": 1, "variables": [{"name": "x", "kind": "continuous"}],
                 "root": {"automaton": "Main", "locations": [{"name": "Up, \\"fast\\"", "init": "true", "tcp": "x' = 2", "term": "x >= 1"}],
                  "edges": [{"from": "Up, \\"fast\\"", "to": "Up, \\"fast\\"", "guard": "%s", "action": "%s", "reset": "%s"}]}}
                """.formatted(guard, action, reset));
    }

    @Test
    void printsTheRunAsJson() throws Exception {
        JsonNode run = json("enabled-actions", "--until", 3, "--policy", "alap");
        assertThat(run.get("outcome").asText()).isEqualTo("horizon");
        assertThat(run.get("active").toString()).isEqualTo("{\"Main\":\"v\",\"Inner\":\"v0\"}");
        assertThat(run.get("values").toString()).isEqualTo("{\"x\":3.0}");
        assertThat(run.get("segments").findValues("enabled").toString()).isEqualTo("[[\"a\"], [\"a\",\"b\"], [\"a\"]]");
        assertThat(run.get("segments").findValues("terminating").toString())
                .isEqualTo("[[], [\"Inner\"], [\"Inner\"]]");
        assertThat(run.at("/segments/1/from").asDouble()).isCloseTo(Math.log(2), within(1e-14));
        assertThat(run.at("/segments/1/to").asDouble()).isCloseTo(Math.log(5), within(1e-14));
    }

    @Test
    void quietLeavesOutStepsAndSegments() throws Exception {
        JsonNode run = json("thermostat", "--quiet");
        assertThat(run.fieldNames())
                .toIterable()
                .containsExactly("outcome", "message", "time", "stepCount", "active", "values");
        assertThat(run.get("stepCount").asInt()).isEqualTo(2001);
    }

    @Test
    void theStoredPolicyAndSeedApplyUnlessFlagsReplaceThem() throws Exception {
        Path plain = ramp("x >= 1", "draw", "0 <= x^+ <= 0.5");
        Path stored = Files.writeString(
                folder.resolve("stored.hcif"),
                Files.readString(plain)
                        .replace("\"root\"", "\"run\": {\"until\": 1, \"policy\": \"random\", \"seed\": 4}, \"root\""));

        assertThat(json(stored))
                .isEqualTo(json(plain, "--policy", "random", "--seed", 4))
                .isNotEqualTo(json(plain));
        assertThat(json(stored, "--seed", 0))
                .isEqualTo(json(plain, "--policy", "random"))
                .isNotEqualTo(json(stored));
        assertThat(json(stored, "--policy", "asap")).isEqualTo(json(plain));
        assertThat(Invocation.of("run", stored, "--seed", "1e3").err()).isEmpty();
    }

    @Test
    void aRangeThatCannotBeDrawnEvenlyGetsOneWarning() throws Exception {
        Path model = ramp("x >= 1", "draw", "x^+ <= 0");
        JsonNode run = json(model, "--policy", "random", "--until", 100);

        assertThat(run.get("stepCount").asInt()).isGreaterThan(1);
        assertThat(run.get("warnings")).hasSize(1);
        assertThat(run.at("/warnings/0").asText()).contains("cannot draw `x` evenly", "`x^+ <= 0`", "no lower bound");
        assertThat(Invocation.of("run", model, "--policy", "random", "--until", 100)
                        .err()
                        .lines())
                .containsExactly(model + ": warning: " + run.at("/warnings/0").asText());
        assertThat(json(model).has("warnings")).isFalse();
    }

    /** x falls to 0 at time 1 and slides there, until the push outgrows the switch at time 3. */
    private Path relay(String name, String run) throws Exception {
        return Files.writeString(folder.resolve(name), """
                {"format": "hcif", "version": 1, "variables": [{"name": "x", "kind": "continuous", "value": 2.5}],
                 "root": {"automaton": "M", "locations": [{"name": "L", "init": "true", "tcp": "x' = time - 3*sign(x)"}]}, "run": {%s}}
                """.formatted(run));
    }

    @Test
    void theFlagsReplaceTheModelsSettingOfSliding() throws Exception {
        Path off = relay("off.hcif", "");
        Path on = relay("on.hcif", "\"sliding\": true");

        assertThat(json(off).get("outcome").asText()).isEqualTo("zeno");
        assertThat(json(off).has("slides")).isFalse();
        assertThat(json(on, "--no-sliding")).isEqualTo(json(off));
        assertThat(json(off, "--sliding")).isEqualTo(json(on));
        assertThat(json(on, "--until", 5).at("/values/x").asDouble()).isCloseTo(2, within(1e-8));
    }

    @Test
    void bothOutputsSayWhereTheRunSlides() throws Exception {
        Path model = relay("relay.hcif", "\"sliding\": true");
        JsonNode slides = json(model).get("slides");

        assertThat(slides).hasSize(1);
        assertThat(slides.at("/0/from").asDouble()).isCloseTo(1, within(1e-9));
        assertThat(slides.at("/0/to").asDouble()).isCloseTo(3, within(1e-9));
        assertThat(slides.at("/0/equations").toString()).isEqualTo("[\"x' = time - 3*sign(x)\"]");
        assertThat(Invocation.of("run", model).out().lines())
                .containsSequence(
                        "1             slide starts  M[L]  on the switch of `x' = time - 3*sign(x)`",
                        "3             slide ends    M[L]");
    }

    @Test
    void segmentsThatOverflowToAFileAllComeBack() throws Exception {
        JsonNode run = json(ramp("x >= 3", "ℓ😀", "x := 0"), "--until", 9000);
        assertThat(run.get("steps")).hasSize(6000);
        assertThat(run.get("segments")).hasSize(18_000);
        assertThat(run.get("segments").findValues("enabled"))
                .filteredOn(names -> names.path(0).asText().equals("ℓ😀"))
                .hasSize(6000);
    }

    @Test
    void theTableHasEverySampleAndEventAndBothSidesOfAJump() throws Exception {
        Path table = folder.resolve("run.csv");
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            assertThat(Invocation.of(
                                    "run",
                                    ramp("x >= 1.5", "=cut", "x := 0"),
                                    "--until",
                                    1,
                                    "--dt",
                                    0.3,
                                    "--csv",
                                    table)
                            .out())
                    .contains("0.75          =cut");
        } finally {
            Locale.setDefault(before);
        }
        assertThat(Files.readString(table).replace("\"Up, \"\"fast\"\"\"", "Up").lines())
                .hasSize(9)
                .startsWith(
                        "time,x,action,location:Main,enabled:=cut,terminating:Main,terminating",
                        "0.0,0.0,,Up,0,0,0",
                        "0.3,0.6,,Up,0,0,0",
                        "0.5,1.0,,Up,0,1,1",
                        "0.6,1.2,,Up,0,1,1",
                        "0.75,1.5,,Up,1,1,1",
                        "0.75,0.0,'=cut,Up,0,0,0")
                .endsWith("1.0,0.5,,Up,0,0,0");
    }

    @Test
    void aWindowBetweenTwoSamplesShowsInTheTable() throws Exception {
        Path table = folder.resolve("run.csv");
        Invocation.of("run", ramp("0.5 < x < 0.50001", "a", "false"), "--until", 1, "--dt", 1, "--csv", table);
        assertThat(Files.readAllLines(table))
                .filteredOn(row -> row.endsWith(",1,0,0"))
                .singleElement()
                .asString()
                .startsWith("0.25000");
    }

    @Test
    void anErrorKeepsTheRunSoFarAndExitsWithOne() throws Exception {
        Invocation run = Invocation.of("run", ramp("x >= 1", "a", "x := 1 / (time - 1) + 2"), "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("error: at time 1, division by zero in reset");
        assertThat(JSON.readTree(run.out()).get("steps")).hasSize(1);
    }

    @Test
    void zenoIsAResult() {
        Invocation run = Invocation.of("run", "bouncing-ball", "--until", 100, "--quiet");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("zeno: at time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --until=-1     | horizon
            --until=NaN    | not a number
            --until=1d     | not a number
            --until=1,500  | could mean 1500 or 1.500
            --max-steps=1.5 | not a whole number
            --untill=3     | did you mean `--until`
            --max=3        | did you mean `--max-steps`
            -json          | did you mean `--json`
            –quiet         | did you mean `--quiet`
            --csv=a.hcif   | cannot be called a.hcif
            --csv=         | file name is empty
            more           | one argument too many
            --max-steps=-1 | steps
            --policy=soon  | one of asap, alap, random, not `soon`
            --dt=0         | --dt
            --rtol=1       | tolerance
            --set=Δ        | NAME=VALUE
            --set=m=1      | no variable m
            --set=Δ=0,5    | 0.5
            --set=n=0.5    | integer
            --csv=no/such/folder/run.csv | cannot write
            """)
    void wrongUsageSaysWhatIsWrong(String option, String word) {
        Invocation run = Invocation.of("run", "thermostat-timer", option);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(word);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void anOptionWithoutEffectIsWarnedOf() {
        assertThat(Invocation.of("run", "thermostat", "--until=0", "--set=T=20", "--seed=1", "--dt=1")
                        .err())
                .contains("--set T is overruled", "--seed has no effect", "--dt has no effect");
        Invocation run = Invocation.of("run", "thermostat-timer", "--until=1.5", "--set=Delta=0.25", "--set=c=3");
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("c = 3", "0.9431471806  switch-off");
    }

    @Test
    void numbersAreReadAsPeopleTypeThem() throws Exception {
        assertThat(json("thermostat", "--quiet", "--until", "0,5").get("time").asDouble())
                .isEqualTo(0.5);
        assertThat(json("thermostat", "--quiet", "--max-steps", "1e2")
                        .get("stepCount")
                        .asInt())
                .isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, ''", "No space left, 'hcif: error: cannot write the results: No space left'"})
    void aRunEndsWhenItsResultsAreLostAndLeavesTheOldTable(String cause, String message) throws Exception {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int unused) throws IOException {
                throw new IOException(cause);
            }
        };
        Path table = Files.writeString(folder.resolve("run.csv"), "old");
        StringWriter err = new StringWriter();
        String[] args = {"run", ramp("x >= 1", "a", "x := 0").toString(), "--until", "1e15", "--csv", table.toString()};
        assertThat(Main.run(Main.writerOf(failing), new PrintWriter(err), args)).isEqualTo(2);
        assertThat(err.toString().strip()).isEqualTo(message);
        assertThat(table).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("ramp.hcif", "run.csv");
    }

    @Test
    void anInterruptedRunStillPrintsCompleteJson() throws Exception {
        StringWriter out = new StringWriter() {
            @Override
            public void write(String text, int offset, int length) {
                super.write(text, offset, length);
                if (getBuffer().length() > 1000) {
                    Thread.currentThread().interrupt();
                }
            }
        };
        Path table = folder.resolve("run.csv");
        List<String> args = List.of(
                "run",
                ramp("x >= 1", "a", "x := 0").toString(),
                "--json",
                "--until",
                "1e15",
                "--csv",
                table.toString());
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(new StringWriter()), args.toArray(String[]::new)))
                .isEqualTo(1);
        JsonNode run = JSON.readTree(out.toString());
        assertThat(run.get("outcome").asText()).isEqualTo("cancelled");
        assertThat(run.get("steps")).isNotEmpty().hasSize(run.get("stepCount").asInt());
        assertThat(Files.readAllLines(table))
                .filteredOn(row -> row.contains(",a,"))
                .hasSize(run.get("stepCount").asInt());
    }
}
