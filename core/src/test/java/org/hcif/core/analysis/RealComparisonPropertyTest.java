package org.hcif.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.core.analysis.Analyses.compare;
import static org.hcif.core.analysis.Analyses.sketch;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hcif.core.analysis.compare.Comparison;
import org.hcif.core.analysis.compare.Comparison.Verdict;
import org.hcif.core.expr.Relation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compares random sets of reals, used in each way that a model can use one. Their boundaries are 0.1, 0.2 and 0.3, so
 * seven cells decide everything: cell 2k is the boundary k / 10, and the odd cells are the open intervals.
 */
class RealComparisonPropertyTest {
    private static final int SEEDS = Integer.getInteger("seeds", 40);

    private record RealSet(String text, IntPredicate cells) {
        boolean has(int cell) {
            return cells.test(cell);
        }
    }

    enum Use {
        GUARD("guard: %s"),
        TERMINATION("term: %s"),
        INVARIANT("then: %s"),
        RESET("reset: %s"),
        RISING("tcp: x' = 1 and %s"),
        FALLING("tcp: x' = -2 and %s"),
        AT_REST("tcp: %s"),
        SWITCH("tcp: x' = if %s then 1 else 2");

        private final String pattern;

        Use(String pattern) {
            this.pattern = pattern;
        }

        String with(RealSet set) {
            return pattern.formatted(
                    this == RESET ? "x^+ = x^+ and " + set.text().replace("x", "(x^+)") : set.text());
        }

        /** What can be observed of the set in a cell. A moving state leaves a boundary at once. */
        boolean shows(RealSet set, int cell) {
            int above = cell | 1;
            int below = (cell - 1) | 1;
            return switch (this) {
                case GUARD, TERMINATION, INVARIANT, RESET, AT_REST -> set.has(cell);
                case RISING -> set.has(cell) && set.has(above);
                case FALLING -> set.has(cell) && set.has(below);
                case SWITCH -> set.has(above);
            };
        }
    }

    /** One generator picks the set, and the other its wording and an occasional slip in a relation. */
    private static RealSet set(Random shape, Random wording, int depth) {
        if (depth > 0) {
            RealSet a = set(shape, wording, depth - 1);
            RealSet b = set(shape, wording, depth - 1);
            return shape.nextBoolean()
                    ? new RealSet(
                            "(" + a.text() + " and " + b.text() + ")", a.cells().and(b.cells()))
                    : new RealSet(
                            "(" + a.text() + " or " + b.text() + ")", a.cells().or(b.cells()));
        }
        int k = 1 + shape.nextInt(3);
        int pick = shape.nextInt(6) + (wording.nextInt(5) == 0 ? 1 : 0);
        Relation relation = Relation.values()[pick % 6];
        String text = switch (wording.nextInt(4)) {
            case 0 -> "x " + relation.text() + " 0." + k;
            case 1 -> "3 * x + 0.1 " + relation.text() + " 0." + k + " * 3 + 1 / 10";
            case 2 -> "not (0." + k + " " + relation.mirrored().negated().text() + " x)";
            default -> "x^3 " + relation.text() + " 0." + k + "^3";
        };
        return new RealSet(text, cell -> relation.holds(Integer.compare(cell, 2 * k)));
    }

    @ParameterizedTest
    @EnumSource(Use.class)
    void comparingAgreesWithTheCells(Use use) {
        int different = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            long shape = new SplittableRandom(100L * seed + use.ordinal()).nextLong();
            Random wording = new Random(shape + 1);
            RealSet one = set(new Random(shape), wording, 2);
            RealSet other = set(new Random(shape), wording, 2);
            boolean same = IntStream.rangeClosed(1, 7).allMatch(cell -> use.shows(one, cell) == use.shows(other, cell));
            Comparison comparison = compare(sketch("x", use.with(one)), sketch("x", use.with(other)));
            assertThat(comparison.verdict())
                    .as("%s against %s: %s %s", one.text(), other.text(), comparison.message(), comparison.story())
                    .isEqualTo(same ? Verdict.BISIMILAR : Verdict.DIFFERENT);
            different += same ? 0 : 1;
        }
        assertThat(different).as("both verdicts occur").isBetween(SEEDS / 10, SEEDS - SEEDS / 10);
    }
}
