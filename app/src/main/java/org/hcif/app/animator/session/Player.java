package org.hcif.app.animator.session;

import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import org.hcif.app.animator.run.Frame;

/** Turns the seconds of the wall clock into the model's time, and decides which actions there is time to animate. */
final class Player extends AnimationTimer {
    /** Time that the engine could not keep up with is not made up for beyond this many seconds. */
    private static final double MOST_OWED = 0.25;

    /** After so many actions in quick succession the rest go unanimated, until a calm of some seconds. */
    private static final int ANIMATED_IN_A_ROW = 8;

    private static final double CALM = 0.5;

    /** Asks for the next slice of play. */
    interface Slicer {
        void play(double seconds, boolean toAction);
    }

    private final BooleanSupplier busy;
    private final BooleanSupplier animating;
    private final Slicer slicer;
    private long lastNanos;
    private double owed;
    private double calm;
    private int allowance;
    private long actions;

    Player(BooleanSupplier busy, BooleanSupplier animating, Slicer slicer) {
        this.busy = busy;
        this.animating = animating;
        this.slicer = slicer;
    }

    @Override
    public void start() {
        lastNanos = System.nanoTime();
        owed = 0;
        allowance = ANIMATED_IN_A_ROW;
        super.start();
    }

    void shown(Frame frame) {
        if (frame.moment().script().actions() != actions) {
            actions = frame.moment().script().actions();
            allowance--;
            calm = 0;
        }
    }

    @Override
    public void handle(long pulse) {
        long now = System.nanoTime();
        double passed = animating.getAsBoolean() ? 0 : (now - lastNanos) / 1e9;
        lastNanos = now;
        owed = Math.min(MOST_OWED, owed + passed);
        if (passed > 0 && !busy.getAsBoolean()) {
            calm += owed;
            allowance = calm >= CALM ? ANIMATED_IN_A_ROW : allowance;
            slicer.play(owed, allowance > 0);
            owed = 0;
        }
    }
}
