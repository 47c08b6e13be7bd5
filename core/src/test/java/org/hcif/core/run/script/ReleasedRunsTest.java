package org.hcif.core.run.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hcif.core.io.run.RunFile;
import org.hcif.core.run.Draws;
import org.hcif.core.run.Policy;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.semantics.Successor;
import org.hcif.core.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Release 0.1 saved these runs. They must replay in every later release, so they are never written again. */
class ReleasedRunsTest {
    @TempDir
    Path folder;

    static Stream<String> names() {
        return Stream.of("ranges", "non-linear", "strict")
                .flatMap(model -> Stream.of("asap", "alap", "random", "by-hand").map(how -> model + "-" + how));
    }

    private static SavedRun released(String name) throws Exception {
        return RunFile.read(Path.of(ReleasedRunsTest.class
                .getResource("release-0.1/" + name + ".hcifrun")
                .toURI()));
    }

    /** Throws where an action, its time or the last state differs. */
    private static ScriptedRun replay(SavedRun saved) {
        Replay replay = new Replay(saved);
        RunListener checker = new RunListener() {
            @Override
            public void acted(Successor step) {
                replay.check(step);
            }
        };
        ScriptedRun run = new ScriptedRun(Models.compile(saved.model()), checker, unused -> {});
        replay.follow(run, Double.POSITIVE_INFINITY);
        return run;
    }

    private SavedRun savedAgain(ScriptedRun run) throws Exception {
        Path file = Files.write(folder.resolve("again"), RunFile.toBytes(SavedRun.of(run.script(), run.state())));
        assertThat(file).content().contains("\"version\": 2");
        return RunFile.read(file);
    }

    @ParameterizedTest
    @MethodSource("names")
    void replaysAndStillDoesWhenSavedAgain(String name) throws Exception {
        SavedRun saved = released(name);
        ScriptedRun run = replay(saved);

        assertThat(run.script().actions()).isEqualTo(saved.steps().size()).isGreaterThan(4);
        assertThat(replay(savedAgain(run)).state().values())
                .isEqualTo(run.state().values());
    }

    @Test
    void aRunThatEndedInAFaultWhichIsMendedStopsWhereItDid() throws Exception {
        ScriptedRun run = replay(released("higher-index-error"));
        assertThat(run.state().time().time()).isEqualTo(1);
        assertThat(run.outcome()).isNull();
    }

    @Test
    void eachLegKeepsItsOwnVersionOfTheDraws() throws Exception {
        ScriptedRun run = replay(released("non-linear-random"));
        run.start(RunOptions.DEFAULT.withPolicy(Policy.RANDOM).withUntil(20));

        assertThat(savedAgain(run).script().legs())
                .map(leg -> ((Leg.Auto) leg).options().draws())
                .containsExactly(Draws.VERSION_1, Draws.VERSION_2);
    }
}
