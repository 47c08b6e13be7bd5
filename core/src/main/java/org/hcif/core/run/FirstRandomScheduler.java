package org.hcif.core.run;

import java.util.Random;
import java.util.function.Predicate;
import org.hcif.core.flow.Instant;
import org.hcif.core.semantics.Course;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Stretch;
import org.hcif.core.semantics.Successor;
import org.jspecify.annotations.Nullable;

/** The instants of {@link Draws#VERSION_1}, kept so that saved runs replay: one draw for the whole model after each action. */
final class FirstRandomScheduler implements Scheduler {
    private final RunOptions options;
    private final Random random;
    private final RandomWishes wishes;
    private @Nullable Instant plan;
    private boolean keepRates;

    FirstRandomScheduler(RunOptions options, Random random, RandomWishes wishes) {
        this.options = options;
        this.random = random;
        this.wishes = wishes;
    }

    @Override
    public @Nullable Predicate<Move> due(Course course) {
        if (plan == null) {
            State state = keepRates ? course.state() : new Rates(course.state()).drawn(wishes);
            course.restart(state);
            plan = draw(state);
        }
        return plan.isAfter(course.state().time()) ? null : EVERY_MOVE;
    }

    private Instant draw(State state) {
        WindowLottery lottery = new WindowLottery(random);
        Forecast forecast = Forecast.scan(state, options.tolerance(), Instant.of(options.until()), lottery);
        Forecast.Piece window = lottery.finish();
        if (window == null) {
            return Instant.NEVER;
        }
        boolean endless = forecast.obstacle() == null && window.to().equals(forecast.end());
        return endless && WindowLottery.isTooLate(window, state.time(), options.until())
                ? Instant.NEVER
                : WindowLottery.within(window, random.nextDouble(), endless);
    }

    @Override
    public Stretch delay(Course course, Instant limit, Instant horizon) {
        plan = plan != null && plan.isAfter(course.state().time()) ? plan : Instant.NEVER;
        course.possibleAhead();
        return course.delay(limit.min(plan), horizon);
    }

    @Override
    public void acted(Successor step) {
        plan = null;
        keepRates = false;
    }

    @Override
    public void ratesChanged() {
        plan = null;
        keepRates = true;
    }
}
