package org.hcif.core.run;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.hcif.core.flow.Instant;
import org.hcif.core.run.Forecast.Piece;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.jspecify.annotations.Nullable;

/** Picks the instant of the next action for the policies that look ahead. {@link Instant#NEVER} means none. */
final class Planner {
    /** In this last share of a run, a random policy that may wait does; else its actions would pile up at the horizon. */
    private static final double LAST_SHARE = 0.01;

    private Planner() {}

    static Instant latest(State state, RunOptions options) {
        Instant[] last = {Instant.NEVER};
        Forecast forecast = Forecast.scan(state, options.tolerance(), Instant.of(options.until()), piece -> {
            // Of a stretch no longer than the offsets, the instant before it is as late as can be told.
            boolean sliver = !piece.isInstant()
                    && piece.from().equals(last[0])
                    && !piece.last().isAfter(piece.first().plus(piece.first().since(piece.from())));
            if (!piece.possible().isEmpty() && !sliver) {
                last[0] = piece.last();
            }
            return true;
        });
        return forecast.obstacle() == null ? Instant.NEVER : last[0];
    }

    static Instant random(State state, RunOptions options, Random random) {
        Lottery lottery = new Lottery(random);
        Forecast forecast = Forecast.scan(state, options.tolerance(), Instant.of(options.until()), lottery);
        lottery.close();
        Piece drawn = lottery.drawn;
        if (drawn == null) {
            return Instant.NEVER;
        }
        boolean endless = forecast.obstacle() == null && drawn.to().equals(forecast.end());
        boolean nearlyOver = options.until() - state.time().time() <= LAST_SHARE * options.until();
        if (endless && nearlyOver && drawn.from().equals(state.time())) {
            return Instant.NEVER;
        }
        // A window that only the horizon ends favours its early part, so that the run goes on to show more.
        double share = Math.pow(random.nextDouble(), endless ? 3 : 1);
        return drawn.first().plus(share * drawn.last().since(drawn.first()));
    }

    /** Draws evenly among the stretches with the same possible moves, and the instants that have a move of their own. */
    private static final class Lottery implements Predicate<Piece> {
        private final Random random;
        private @Nullable Piece drawn;
        private @Nullable Piece stretch;
        private @Nullable Piece instant;
        private int entries;

        Lottery(Random random) {
            this.random = random;
        }

        @Override
        public boolean test(Piece piece) {
            if (piece.isInstant()) {
                instant = piece;
                return true;
            }
            List<Move> between = instant == null ? List.of() : instant.possible();
            if (stretch != null && stretch.possible().equals(piece.possible()) && between.equals(piece.possible())) {
                stretch = new Piece(stretch.from(), piece.to(), stretch.first(), piece.last(), piece.possible());
            } else {
                close(piece.possible());
                stretch = piece;
            }
            instant = null;
            return true;
        }

        void close() {
            close(List.of());
        }

        private void close(List<Move> following) {
            List<Move> preceding = stretch == null ? List.of() : stretch.possible();
            if (stretch != null && !preceding.isEmpty()) {
                enter(stretch);
            }
            if (instant != null
                    && instant.possible().stream()
                            .anyMatch(move -> !preceding.contains(move) && !following.contains(move))) {
                enter(instant);
            }
        }

        private void enter(Piece piece) {
            drawn = random.nextInt(++entries) == 0 ? piece : drawn;
        }
    }
}
