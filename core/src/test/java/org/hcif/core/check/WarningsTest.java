package org.hcif.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.core.check.CheckerTest.messages;

import java.util.List;
import org.junit.jupiter.api.Test;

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
