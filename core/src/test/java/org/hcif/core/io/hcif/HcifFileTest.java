package org.hcif.core.io.hcif;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.hcif.core.Mutations;
import org.hcif.core.OrdinaryThread;
import org.hcif.core.check.Checker;
import org.hcif.core.io.Limits;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.ModelFileException.Reason;
import org.hcif.core.model.Model;
import org.hcif.core.model.StoredRunSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HcifFileTest {
    /** Every key of the format, with errors and unknown keys. It must open whole in every later release. */
    private static final String VERSION_1 = """
            {
              "format": "hcif",
              "version": 1,
              "name": "Café \\"<&>\\" \\\\",
              "description": "two\\nlines",
              "variables": [
                {"name": "x", "kind": "continuous", "value": 1.50, "unit": "m"},
                {"name": "n", "kind": "discrete", "type": "int", "value": "1 +", "min": -1, "max": 9},
                {"name": "p", "kind": "algebraic", "type": "bool", "value": true}
              ],
              "init": "x > 0",
              "urgent": ["go"],
              "root": {
                "parallel": [
                  {
                    "automaton": "A",
                    "locations": [
                      {
                        "name": "a",
                        "init": "true",
                        "term": " ",
                        "tcp": "x' = (",
                        "inv": "x² < 1",
                        "layout": {"x": 10, "y": -2.5, "width": 80, "height": 40, "folded": true, "initAngle": 90, "termAngle": 0},
                        "sub": {
                          "automaton": "A",
                          "locations": []
                        }
                      }
                    ],
                    "edges": [
                      {
                        "from": "a",
                        "to": "nowhere",
                        "guard": "n < 3",
                        "action": "go",
                        "reset": "n += 1",
                        "layout": {"bends": [[1, 2], [3, 4]], "label": [0, -8]},
                        "gaurd": {"deep": [1e400, null, "x"]}
                      }
                    ],
                    "notes": [
                      {"text": "a note", "x": 1, "y": 2}
                    ]
                  }
                ],
                "sync": ["go"]
              },
              "run": {
                "until": 25,
                "breakpoints": [
                  {"active": {"A": "a"}, "when": "x > 1"},
                  {"automaton": "A", "from": "a", "to": "nowhere", "action": "go"}
                ]
              },
              "charts": {
                "series": ["x", "n + 1"]
              },
              "$schema": "hcif.schema.json"
            }
            """;

    private static String file(String members) {
        return ("{`format`: `hcif`, `version`: 1,\n" + members + "}").replace('`', '"');
    }

    private static ModelFileException refusal(String text) {
        return catchThrowableOfType(ModelFileException.class, () -> HcifReader.parse(text));
    }

    private static String nested(int levels) {
        StringBuilder root = new StringBuilder("`root`: ");
        for (int i = 1; i < levels; i++) {
            root.append("{`automaton`: `A").append(i).append("`, `locations`: [{`name`: `a`, `init`: true, `sub`: ");
        }
        return file(
                root + "{`automaton`: `Last`, `locations`: [{`name`: `a`, `init`: true}]}" + "}]}".repeat(levels - 1));
    }

    @Test
    void aModelWithErrorsAndUnknownKeysIsSavedByteForByte() throws Exception {
        assertThat(HcifWriter.toText(HcifReader.parse(VERSION_1))).isEqualTo(VERSION_1);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void readsEveryEncodingAndLineEnd(String charset, boolean mark) throws Exception {
        byte[] bytes = ((mark ? "\uFEFF" : "") + VERSION_1.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        assertThat(HcifReader.read(bytes)).isEqualTo(HcifReader.parse(VERSION_1));
    }

    @Test
    void storesThePolicyItsSeedAndSliding() throws Exception {
        String text = VERSION_1.replace(
                "\"until\": 25,",
                "\"until\": 25,\n    \"policy\": \"random\",\n    \"seed\": -7,\n    \"sliding\": true,");
        Model model = HcifReader.parse(text);

        assertThat(model.run())
                .isEqualTo(HcifReader.parse(VERSION_1)
                        .run()
                        .withPolicy(StoredRunSettings.PolicyName.RANDOM)
                        .withSeed(-7)
                        .withSliding(true));
        assertThat(HcifWriter.toText(model)).isEqualTo(text);
        assertThat(refusal(text.replace("random", "randm"))).hasMessageContainingAll("policy", "asap, alap, random");
    }

    @Test
    void refusesMixedEncodings() {
        byte[] bytes = VERSION_1.getBytes(UTF_8);
        bytes[VERSION_1.indexOf("lines")] = (byte) 0xE9;
        assertThat(catchThrowableOfType(ModelFileException.class, () -> HcifReader.read(bytes)))
                .hasMessageContainingAll("line 5", "mixes encodings");
    }

    @Test
    void takesOtherLetterCasesEmptyFieldsAndBareValues() throws Exception {
        Model loose = HcifReader.parse(file("""
                `variables`: [{`name`: `n`, `kind`: ` Discrete`, `type`: `INT`, `value`: null, `min`: `0`, `max`: ``}], `urgent`: null,
                `root`: {`sync`: `Shared`, `parallel`: [{`automaton`: 7, `edges`: ``, `locations`: [{`name`: `a`, `init`: true, `tcp`: null}]}]}"""));
        Model clean = HcifReader.parse(file("""
                `variables`: [{`name`: `n`, `kind`: `discrete`, `type`: `int`, `min`: 0}],
                `root`: {`parallel`: [{`automaton`: `7`, `locations`: [{`name`: `a`, `init`: `true`}]}]}"""));
        assertThat(loose).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            `name`: `a`, `name`: `b` @ UNREADABLE @ `name` is given twice
            `name`: `a`, @ UNREADABLE @ a comma before `}`
            `urgent`: [`a`,] @ UNREADABLE @ a comma before `]`
            `name`: `a` `init`: `b` @ UNREADABLE @ a comma or a closing bracket
            `name`: “a” @ UNREADABLE @ typographic quotes
            'name': 'a' @ UNREADABLE @ double quotes
            `init`: True @ UNREADABLE @ `True` must be in lower case
            `until`: NaN @ UNREADABLE @ `NaN` is no number
            `name`: Room @ UNREADABLE @ `Room` needs quotes
            `init`: `\\dot{x}` @ UNREADABLE @ backslash must be doubled
            `until`: 0,5 @ UNREADABLE @ decimal comma
            // note @ UNREADABLE @ no comments
            `urgent`: [`a @ UNREADABLE @ ends too early
            `name`: `a`} { @ UNREADABLE @ more text follows
            `variables`: 5 @ REFUSED @ `variables` needs a list
            `variables`: [{`name`: `x`, `kind`: `continous`}] @ REFUSED @ did you mean `continuous`
            `variables`: [{`name`: `x`, `kind`: `discrete`, `max`: 1.5}] @ REFUSED @ `max` needs a whole number
            `root`: {`automaton`: `A`, `edges`: [{`form`: `a`, `to`: `a`}]} @ REFUSED @ is `form` meant
            `root`: {`parallel`: [], `sync`: `go`} @ REFUSED @ a list of actions
            """)
    void namesTheCauseAndTheLine(String members, Reason reason, String cause) {
        ModelFileException refusal = refusal(file(members));
        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.reason()).isEqualTo(reason);
        assertThat(refusal).hasMessageStartingWith("line 2, column ");
    }

    @Test
    void refusesOtherVersionsAndFormats() {
        assertThat(refusal(VERSION_1.replace("\"version\": 1", "\"version\": 99")))
                .hasMessageContaining("version 99");
        assertThat(refusal("[1]")).hasMessageContaining("not a .hcif model");
        assertThat(refusal("<sspaceex/>")).hasMessageContaining("hcif convert");
        assertThat(refusal(" ")).hasMessageContaining("empty");
    }

    @Test
    void readsChecksAndWritesTheDeepestModelOnAnOrdinaryThread() throws Exception {
        Model model = OrdinaryThread.call(() -> HcifReader.parse(nested(Limits.LEVELS)));
        assertThat(OrdinaryThread.call(() -> Checker.check(model))).isEmpty();
        Model again = OrdinaryThread.call(() -> HcifReader.read(HcifWriter.toBytes(model)));
        assertThat(OrdinaryThread.call(() -> again.equals(model) && again.hashCode() == model.hashCode()))
                .isTrue();
    }

    @Test
    void refusesWhatPassesALimit(@TempDir Path folder) throws Exception {
        String locations = "{`name`: `a`},".repeat(Limits.LOCATIONS);
        for (String text : List.of(
                nested(Limits.LEVELS + 1),
                "[".repeat(100_000),
                file("`urgent`: [" + "{`odd`: 0},".repeat(Limits.UNKNOWN_KEYS) + "{`odd`: 0}]"),
                file("`root`: {`automaton`: `A`, `locations`: [" + locations + "{`name`: `a`}]}"),
                file("`name`: `" + "x".repeat(Limits.TEXT + 1) + "`"),
                file("`urgent`: [" + "0,".repeat(Limits.VALUES) + "0]"))) {
            assertThat(OrdinaryThread.call(() -> refusal(text)).reason()).isEqualTo(Reason.LIMIT);
        }
        Path huge = folder.resolve("huge.hcif");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1L);
        }
        assertThat(catchThrowableOfType(ModelFileException.class, () -> HcifReader.read(huge)))
                .hasMessageContaining("limit of 64 MB");
    }

    @Test
    void aDamagedFileGivesAModelThatSavesOrALocatedMessage() throws Exception {
        List<String> pieces = List.of("{ } [ ] , : \" \\ null true 1e999 -0 \"\" \"sub\": \\uD800 \n 0".split(" "));
        Random random = new Random(2);
        int read = 0;
        for (int i = 0; i < 6_000; i++) {
            String text = Mutations.of(VERSION_1, pieces, random);
            Model model;
            try {
                model = HcifReader.read(text.getBytes(UTF_8));
            } catch (ModelFileException refusal) {
                assertThat(refusal).as(text).hasMessageStartingWith("line ");
                continue;
            }
            read++;
            Checker.check(model)
                    .forEach(found -> assertThat(found.render(model)).doesNotContain("\n"));
            assertThat(HcifReader.read(HcifWriter.toBytes(model))).as(text).isEqualTo(model);
        }
        assertThat(read).isGreaterThan(200);
    }
}
