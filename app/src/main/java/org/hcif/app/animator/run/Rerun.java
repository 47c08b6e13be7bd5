package org.hcif.app.animator.run;

import org.hcif.core.flow.integration.Instant;
import org.hcif.core.flow.integration.Tolerance;
import org.hcif.core.run.Forecast;
import org.hcif.core.run.script.Leg;
import org.hcif.core.run.script.Script;
import org.hcif.core.run.script.ScriptedRun;

/** Follows a script on a changed model: each policy runs up to the same time, and each action is waited for. */
final class Rerun {
    private Rerun() {}

    /**
     * @param toOutcome whether a policy whose run had ended goes on until it ends again
     * @throws Departure if an action that was taken by hand does not become possible
     */
    static void follow(Script script, Recording recording, double horizon, boolean toOutcome) {
        ScriptedRun run = recording.run();
        Instant begun = Instant.ZERO;
        for (Leg leg : script.legs()) {
            if (leg instanceof Leg.Auto auto
                    && !(auto.ended() && toOutcome)
                    && auto.reached().isAfter(begun)) {
                run.start(auto.options());
                while (run.outcome() == null
                        && auto.reached().isAfter(run.state().time())) {
                    Instant pause = run.state().time().plus(recording.stride).min(auto.reached());
                    run.proceed(auto.options(), pause, true);
                }
            } else {
                if (leg instanceof Leg.Take take && recording.last().step() != null) {
                    awaitMove(take, recording, horizon);
                }
                run.follow(leg, recording.stride);
            }
            begun = leg instanceof Leg.Auto auto
                    ? auto.reached()
                    : leg instanceof Leg.Delay delay
                            ? delay.until()
                            : leg instanceof Leg.Await await ? await.until() : begun;
        }
    }

    private static void awaitMove(Leg.Take take, Recording recording, double horizon) {
        Instant[] opening = {recording.last().state().time()};
        Forecast.scan(recording.last().state(), Tolerance.DEFAULT, Instant.of(horizon), piece -> {
            boolean found = piece.possible().stream().anyMatch(take::isOf);
            opening[0] = found ? piece.first() : opening[0];
            return !found;
        });
        recording.run().delayUntil(opening[0], false);
    }
}
