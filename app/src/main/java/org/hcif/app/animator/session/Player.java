package org.hcif.app.animator.session;

import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.hcif.app.animator.run.Frame;
import org.hcif.core.run.Outcome;

/** Turns the seconds of the wall clock into the model's time, and decides which actions there is time to animate. */
final class Player {
    /** When the engine falls behind the wall clock, it catches up by at most this many seconds. */
    private static final double MOST_OWED = 0.25;

    /** After this many actions in quick succession, animation stops until some seconds pass without an action. */
    private static final int ANIMATED_IN_A_ROW = 8;

    private static final double CALM = 0.5;
    private static final long SLICE_NANOS = 12_000_000;

    final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();

    private final Engine engine;
    private final Preferences preferences;
    private final BooleanSupplier animating;
    private final AnimationTimer clock = new AnimationTimer() {
        @Override
        public void handle(long pulse) {
            tick();
        }
    };
    private boolean recorded;
    private long lastNanos;
    private double owed;
    private double throttled;
    private int allowance;
    private long actions;

    Player(Engine engine, Preferences preferences, BooleanSupplier animating) {
        this.engine = engine;
        this.preferences = preferences;
        this.animating = animating;
    }

    /** @param back whether to play what is recorded, rather than let the policy run */
    void start(boolean back) {
        recorded = back;
        lastNanos = System.nanoTime();
        owed = 0;
        allowance = ANIMATED_IN_A_ROW;
        playing.set(true);
        clock.start();
    }

    void stop() {
        clock.stop();
        playing.set(false);
    }

    void shown(Frame frame) {
        if (frame.moment().script().actions() != actions) {
            actions = frame.moment().script().actions();
            allowance--;
            throttled = 0;
        }
        if (frame.hit() != null || (recorded ? frame.isAtEnd() && !frame.stepped() : hasEnded(frame))) {
            stop();
        }
    }

    /** Reaching the horizon does not end play if the horizon has been extended since. */
    private boolean hasEnded(Frame frame) {
        Outcome outcome = frame.moment().outcome();
        return outcome != null
                && (outcome.kind() != Outcome.Kind.HORIZON || outcome.time() >= preferences.horizon.get());
    }

    private void tick() {
        long now = System.nanoTime();
        double passed = animating.getAsBoolean() ? 0 : (now - lastNanos) / 1e9;
        lastNanos = now;
        owed = Math.min(MOST_OWED, owed + passed);
        if (passed > 0 && !engine.busyProperty().get()) {
            throttled += owed;
            allowance = throttled >= CALM ? ANIMATED_IN_A_ROW : allowance;
            play(owed * preferences.speed.get(), allowance > 0 && preferences.animated.get(), recorded);
            owed = 0;
        }
    }

    private void play(double duration, boolean toAction, boolean back) {
        engine.submit(null, preferences.setup(), (runner, goOn) -> {
            long deadline = System.nanoTime() + SLICE_NANOS;
            if (back) {
                runner.timeline.playBack(duration, toAction);
            } else {
                runner.play(duration, toAction, () -> goOn.getAsBoolean() && System.nanoTime() < deadline);
            }
        });
    }
}
