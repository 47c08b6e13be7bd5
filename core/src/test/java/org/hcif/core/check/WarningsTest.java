package org.hcif.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.core.check.CheckerTest.messages;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
    /** Out → In → Out, with the given reset on the way in and the given locations inside In. */
    private static List<String> nested(String reset, String inner) throws Exception {
        return messages("""
                `variables`: [{`name`: `x`, `kind`: `discrete`}],
                `root`: {`automaton`: `Main`, `edges`: [{`from`: `Out`, `to`: `In`, `reset`: `%s`}, {`from`: `In`, `to`: `Out`}],
                  `locations`: [{`name`: `Out`, `init`: `x > 0`}, {`name`: `In`, `sub`: {`automaton`: `Inner`, `locations`: [%s]}}]}""".formatted(reset, inner));
    }

    @Test
    void aSubstructureThatCannotTerminateTrapsItsLocation() throws Exception {
        assertThat(nested("", "{`name`: `a`, `init`: true, `term`: true}")).isEmpty();
        assertThat(nested("", "{`name`: `a`, `init`: true, `term`: `False`}"))
                .singleElement()
                .asString()
                .contains("location In", "Inner inside it can never terminate");
        assertThat(nested("", "{`name`: `a`, `init`: true}, {`name`: `b`, `term`: true}"))
                .satisfiesExactly(
                        message -> assertThat(message).contains("location b", "unreachable"),
                        message -> assertThat(message).contains("Inner inside it can never terminate"));
    }

    @Test
    void blamesTheDeepestAutomatonThatCannotTerminate() throws Exception {
        assertThat(
                        nested(
                                "",
                                "{`name`: `a`, `init`: true, `term`: true, `sub`: {`automaton`: `Deep`, `locations`: [{`name`: `d`, `init`: true}]}}"))
                .singleElement()
                .asString()
                .contains("location In", "Deep inside it");
    }

    @Test
    void anAutomatonNeedsAnInitArrow() throws Exception {
        assertThat(nested("", "{`name`: `a`, `term`: true}"))
                .singleElement()
                .asString()
                .contains("automaton Inner: no location has an init arrow");
    }

    @Test
    void anInitArrowThatLooksLikeATestMayOverwrite() throws Exception {
        String branches = "{`name`: `a`, `init`: `x = 0`, `term`: true}, {`name`: `b`, `init`: `x = 1`}";
        assertThat(nested("", "{`name`: `a`, `init`: `x = 0`, `term`: true}")).isEmpty();
        assertThat(nested("", "{`name`: `a`, `init`: `x >= 5`, `term`: true}"))
                .singleElement()
                .asString()
                .contains("init, column 1", "`x := x`");
        assertThat(nested("", branches)).hasSize(2).allMatch(message -> message.contains("may overwrite `x`"));
        assertThat(nested("x := x", branches)).isEmpty();
        assertThat(nested("", "{`name`: `a`, `init`: `x := 0`, `term`: true}"))
                .singleElement()
                .asString()
                .contains("error");
    }

    @Test
    void actionsAndVariablesThatNothingUses() throws Exception {
        assertThat(messages("""
                `variables`: [{`name`: `idle`, `kind`: `discrete`}], `urgent`: [`strat`],
                `root`: {`sync`: [`start`], `parallel`: [
                  {`automaton`: `A`, `locations`: [{`name`: `a`, `init`: true}], `edges`: [{`from`: `a`, `to`: `a`, `action`: `start`}]},
                  {`automaton`: `B`, `locations`: [{`name`: `b`, `init`: true}]}]}"""))
                .satisfiesExactly(
                        message -> assertThat(message).contains("parallel A ∥ B, sync", "B has no edge with it"),
                        message -> assertThat(message).contains("urgent", "did you mean `start`"),
                        message -> assertThat(message).contains("`idle` is never used"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            switch-on @ switch–on    @ `switch–on` and `switch-on` are different actions (the first has U+2013, en dash, at character 7)
            go        @ "go "        @ the first has U+0020, space, at character 3
            g\u200Bo  @ go           @ the second has U+200B, zero width space, at character 2
            café      @ cafe\u0301   @ are different actions
            Open      @ open         @ `open` and `Open` are different actions
            a         @ τ            @ `τ` is an ordinary action
            a         @ TAU          @ `TAU` is an ordinary action
            stop      @ stpo         @ `stpo` and `stop` are different actions
            moveLR    @ moveRL       @
            send_ab   @ send_ba      @
            start12   @ start21      @
            a         @ A            @
            ""        @ tau          @
            """)
    void actionsThatLookAlikeDoNotSynchronise(String first, String second, String warning) throws Exception {
        List<String> messages = messages("""
                `root`: {`parallel`: [
                  {`automaton`: `A`, `locations`: [{`name`: `a`, `init`: true}], `edges`: [{`from`: `a`, `to`: `a`, `action`: `%s`}]},
                  {`automaton`: `B`, `locations`: [{`name`: `b`, `init`: true}], `edges`: [{`from`: `b`, `to`: `b`, `action`: `%s`}]}]}""".formatted(first, second));
        assertThat(messages)
                .hasSize(warning == null ? 0 : 1)
                .allSatisfy(
                        message -> assertThat(message).contains("warning: automaton B, edge b → b, action", warning));
    }

    @Test
    void aQuotientOfDifferentialsIsToldOurSpelling() throws Exception {
        assertThat(messages("""
                `variables`: [{`name`: `x`, `kind`: `continuous`}],
                `root`: {`automaton`: `A`, `locations`: [{`name`: `a`, `init`: true, `tcp`: `dx/dt = -x`}]}""")).first().asString().contains("a derivative is written `x'`");
    }

    @Test
    void anInvisibleCharacterInAnEdgesEndIsNamed() throws Exception {
        assertThat(messages("""
                `root`: {`automaton`: `A`, `locations`: [{`name`: `On`, `init`: true}], `edges`: [{`from`: `On`, `to`: `On\u00A0`}]}""")).singleElement().asString().contains("did you mean `On`", "no-break space");
    }

    @Test
    void unknownKeysAndStaleSettings() throws Exception {
        assertThat(messages("""
                `$schema`: `hcif.schema.json`, `charts`: {`series`: [`gone`]}, `run`: {`breakpoints`: [{`active`: {`A`: `b`}}]},
                `root`: {`automaton`: `A`, `locations`: [{`name`: `a`, `init`: true, `flow`: `true`}],
                  `edges`: [{`from`: `a`, `to`: `a`, `gaurd`: false}]}"""))
                .allMatch(message -> message.startsWith("warning"))
                .satisfiesExactly(
                        message -> assertThat(message).contains("`flow`", "`tcp`"),
                        message -> assertThat(message).contains("`gaurd`", "`guard`"),
                        message -> assertThat(message).contains("breakpoint 1", "no location b in A"),
                        message -> assertThat(message).contains("series `gone`", "not declared"));
    }
}
