package org.hcif.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.oneShot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;

/** Windows of random place and width, on motions of every kind, must all be found with both of their ends. */
class CrossingsPropertyTest {
    /** Each makes {@code s} equal to time: exactly, through an explicit or a stiff method, or through a loop. */
    private static final List<List<String>> MOTIONS = List.of(
            List.of("s", "s' = 1"),
            List.of("x = 1; s algebraic", "x' = x / 7 and s = 7 * ln(x)"),
            List.of("s", "s' = 1 + 1e6 * (time - s)"),
            List.of("x; s algebraic", "x' = 1 + 3 * time^2 and s^3 + s = x"));

    /** Each holds where s is within W of C. */
    private static final List<String> WINDOWS = List.of(
            "(s - C)^2 <= W^2",
            "abs(s - C) < W",
            "exp(-((s - C) / W)^2) >= exp(-1)",
            "1 / (W^2 + (s - C)^2) > 0.5 / W^2",
            "(s - C + W) * (s - C - W) <= 0",
            "max(min(1, floor((s - C + W) / 1000) + 1), 0) * sign(C + W - s) = 1");

    @Test
    void everyRandomWindowIsFound() {
        for (int seed = 0; seed < 240; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<String> motion = MOTIONS.get(seed % MOTIONS.size());
            List<String> guards = new ArrayList<>();
            List<Double> ends = new ArrayList<>();
            for (int window = 0; window < 4; window++) {
                double centre = 1 + 20 * window + 18 * random.nextDouble();
                double width = Math.pow(10, -random.nextDouble(1, 6));
                guards.add(WINDOWS.get(random.nextInt(WINDOWS.size()))
                        .replace("C", "" + centre)
                        .replace("W", plain(width)));
                ends.addAll(List.of(centre - width, centre + width));
            }
            ends.add(100.0);
            Trace trace =
                    Trace.of(oneShot(motion.get(0), motion.get(1), String.join(" or ", guards), ""), 100, Policy.ALAP);
            assertThat(trace.segments.stream().mapToDouble(Segments.Segment::to).toArray())
                    .as("seed %d: %s under %s", seed, guards, motion)
                    .containsExactly(ends.stream().mapToDouble(end -> end).toArray(), within(2e-8));
        }
    }

    @Test
    void everyRootOfARandomPolynomialIsFound() {
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double scale = Math.pow(10, random.nextInt(-9, 10));
            TreeSet<Double> roots = new TreeSet<>();
            List<String> factors = new ArrayList<>();
            double root = 0;
            for (int count = 2 + random.nextInt(9); count > 0; count--) {
                root += scale * Math.pow(10, -random.nextDouble(0, 8));
                roots.add(root);
                factors.add("((x - " + plain(root) + ") / " + plain(scale) + ")^" + (1 + random.nextInt(3)));
            }
            Trace trace =
                    Trace.of(oneShot("x", "x' = 1", String.join(" * ", factors) + " = 0", ""), 20 * scale, Policy.ALAP);
            assertThat(trace.segments.stream()
                            .filter(piece -> !piece.enabled().isEmpty())
                            .mapToDouble(Segments.Segment::from)
                            .toArray())
                    .as("seed %d: %s", seed, factors)
                    .containsExactly(roots.stream().mapToDouble(r -> r).toArray(), within(1e-12 * scale));
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).toString().replace("E+", "e").replace("E", "e");
    }
}
