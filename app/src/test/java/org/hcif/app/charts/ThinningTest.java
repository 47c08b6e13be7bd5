package org.hcif.app.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
    private static final int PIXELS = 200;

    @Test
    void everyPixelKeepsItsExtremesAtAnyZoom() {
        Random random = new Random(5);
        Samples.Builder builder = new Samples.Builder(1, 1_000_000);
        for (int i = 0; i < 1_000_000; i++) {
            builder.add(i, 0, random.nextInt(9000) == 0 ? 100 * random.nextGaussian() : Math.sin(i / 5e4));
        }
        Samples samples = builder.build();

        for (double[] span : new double[][] {{0, 1e6}, {123_456.5, 323_456.5}, {70_000, 70_400}}) {
            double[][] thin = Thinning.of(samples, 0, span[0], span[1], PIXELS);

            assertThat(thin[0]).isSorted().hasSizeLessThan(5 * PIXELS);
            assertThat(extremes(thin[0].length, i -> thin[0][i], i -> thin[1][i], span))
                    .isDeepEqualTo(extremes(samples.size(), samples::time, row -> samples.value(row, 0), span));
        }
    }

    private static double[][] extremes(int size, IntToDoubleFunction times, IntToDoubleFunction values, double[] span) {
        double[][] extremes = new double[2][PIXELS];
        Arrays.fill(extremes[0], Double.POSITIVE_INFINITY);
        Arrays.fill(extremes[1], Double.NEGATIVE_INFINITY);
        for (int i = 0; i < size; i++) {
            int pixel = (int) Math.floor((times.applyAsDouble(i) - span[0]) * (PIXELS / (span[1] - span[0])));
            if (pixel >= 0 && pixel < PIXELS) {
                extremes[0][pixel] = Math.min(extremes[0][pixel], values.applyAsDouble(i));
                extremes[1][pixel] = Math.max(extremes[1][pixel], values.applyAsDouble(i));
            }
        }
        return extremes;
    }

    @Test
    void aJumpKeepsBothSidesAndAnUndefinedValueLeavesAGap() {
        Samples.Builder builder = new Samples.Builder(1, 1_000_000);
        for (int i = 0; i < 400_000; i++) {
            if (i == 100_100) {
                builder.add(i, 0, i);
            }
            builder.add(i, 0, i == 300_300 ? Double.NaN : i < 100_100 ? i : i + 7);
        }

        double[][] thin = Thinning.of(builder.build(), 0, 0, 400_000, PIXELS);

        assertThat(thin[1]).containsSequence(100_100, 100_107).contains(Double.NaN);
    }

    @Test
    void theBandOfADenseLineCoversItsSpikesButNotItsGaps() {
        double[] xs = {0.1, 0.6, 1.2, 1.5, 1.7, 5.5, 7, 9.2, 9.4};
        double[] ys = {10, 12, 11, 90, 11, 11, Double.NaN, 40, 50};

        Path2D band = CurveRenderer.band(xs, ys, 0.5);

        assertThat(List.of(band.contains(1.5, 90), band.contains(3.5, 11), band.contains(9.5, 45)))
                .containsOnly(true);
        assertThat(List.of(band.contains(0.5, 50), band.contains(3.5, 13), band.contains(7.5, 25)))
                .containsOnly(false);
    }

    @Test
    void aCutLeavesWhatWasBuiltAndTheOldestRowsAreForgotten() {
        Samples.Builder builder = new Samples.Builder(1, 1000);
        IntStream.range(0, 5000).forEach(i -> builder.add(i, i, i));
        Samples before = builder.build();

        builder.cutAfter(4500, 4500);
        IntStream.range(4501, 4900).forEach(i -> builder.add(i, i, -1));

        assertThat(before.size()).isBetween(1000, 1600);
        assertThat(before.interpolated(4600.5, Long.MAX_VALUE, 0)).isEqualTo(4600.5);
        assertThat(builder.build().interpolated(4500.5, Long.MAX_VALUE, 0)).isEqualTo(4499 / 2.0);
    }
}
