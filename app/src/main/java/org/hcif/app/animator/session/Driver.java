package org.hcif.app.animator.session;

import java.util.function.Consumer;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.animator.run.Runner;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Successor;
import org.hcif.core.term.Slot;
import org.jspecify.annotations.Nullable;

/** The user's commands that move a run: through its trace, by hand, or by the policy. */
public final class Driver {
    private final Session session;
    private final Preferences preferences;
    private final Engine engine;
    private final Player player;

    Driver(Session session, Engine engine, Player player) {
        this.session = session;
        preferences = session.preferences;
        this.engine = engine;
        this.player = player;
    }

    void submit(@Nullable Object key, Engine.Command command) {
        engine.submit(key, preferences.setup(), command);
    }

    /** Ends play, and queues a command. */
    void command(@Nullable Object key, Consumer<Runner> command) {
        stopPlaying();
        submit(key, (runner, goOn) -> command.accept(runner));
    }

    /** A choice is dropped if the run has meanwhile left the moment for which it was offered. */
    private void choice(Consumer<Runner> command) {
        Frame offered = session.frame();
        command(null, runner -> {
            if (offered != null && runner.timeline.shown().coincides(offered.moment())) {
                command.accept(runner);
            }
        });
    }

    public void back() {
        command(null, runner -> runner.timeline.back());
    }

    public void forward() {
        command(null, runner -> runner.timeline.forward());
    }

    public void seek(double time) {
        command("seek", runner -> runner.timeline.seek(time));
    }

    public void showRow(long index) {
        command("seek", runner -> runner.timeline.show(index));
    }

    public void forgetFormer() {
        submit(null, (runner, goOn) -> runner.timeline.forgetFormer());
    }

    public void take(Successor step) {
        choice(runner -> runner.take(step));
    }

    public void takeAt(Move move, Instant time) {
        choice(runner -> runner.takeAt(move, time));
    }

    /** See {@link org.hcif.core.run.ManualRun#delayUntil}. */
    public void delayUntil(Instant time, boolean lenient) {
        choice(runner -> runner.delayUntil(time, lenient));
    }

    public void choose(Slot slot, double value) {
        choice(runner -> runner.choose(slot, value));
    }

    /** Lets the policy go on. If the run is at the horizon, that is extended first. */
    private void drive(Engine.Command command) {
        stopPlaying();
        passHorizon();
        submit(null, command);
    }

    private void passHorizon() {
        Frame shown = session.frame();
        if (shown != null
                && shown.deadEnd() == null
                && (shown.moment().outcome() != null || shown.moment().time() > preferences.horizon.get())) {
            preferences.horizon.set(preferences.horizonBeyond(shown.moment().time()));
        }
    }

    public void step() {
        drive(Runner::step);
    }

    /** Forward through what is recorded, and from its end on by steps. */
    public void next() {
        drive((runner, goOn) -> {
            if (!runner.timeline.forward()) {
                runner.step(goOn);
            }
        });
    }

    public void runToAction() {
        drive((runner, goOn) -> runner.play(Double.POSITIVE_INFINITY, true, goOn));
    }

    public void runToEnd() {
        drive((runner, goOn) -> runner.play(Double.POSITIVE_INFINITY, false, goOn));
    }

    public void play() {
        passHorizon();
        startPlaying(false);
    }

    /** Plays what is recorded: from the moment shown, or from the start if that is the last. */
    public void playBack() {
        Frame shown = session.frame();
        if (shown != null && shown.isAtEnd()) {
            showRow(0);
        }
        startPlaying(true);
    }

    private void startPlaying(boolean back) {
        if (session.hasRun()) {
            player.start(back);
        }
    }

    void stopPlaying() {
        if (player.playing.get()) {
            player.stop();
            session.lookAgain();
        }
    }

    /** Stops play, or whatever long command is under way. */
    public void pause() {
        stopPlaying();
        if (session.frame() != null) {
            engine.stop();
        }
    }
}
