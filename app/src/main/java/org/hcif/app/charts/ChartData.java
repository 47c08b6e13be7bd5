package org.hcif.app.charts;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the charts know of one run.
 *
 * @param columns the expression behind each column of the samples
 * @param whole the columns that hold integers or booleans
 * @param labels for each column that holds an enumeration, the names of its values
 * @param end the time that the run has reached
 */
public record ChartData(
        List<String> columns,
        Set<String> whole,
        Map<String, List<String>> labels,
        Samples samples,
        List<Lane> lanes,
        double end) {
    public static final ChartData NONE =
            new ChartData(List.of(), Set.of(), Map.of(), new Samples.Builder(0, 0).build(), List.of(), 0);

    /** The names of the values 0, 1, … of a series; empty unless it is an enumeration. */
    public List<String> labelsOf(String series) {
        return labels.getOrDefault(series, List.of());
    }

    /** The time from which everything is still remembered. */
    public double start() {
        return Stream.concat(Stream.of(samples), lanes.stream().map(Lane::changes))
                .mapToDouble(rows -> rows.size() == 0 ? 0 : rows.time(0))
                .max()
                .orElse(0);
    }

    /** After any jump at that time. NaN if the series was not recorded, or has no value then. */
    public double valueAt(String series, double time) {
        return valueAt(series, time, Long.MAX_VALUE);
    }

    /** At a time with several actions, after so many actions of the whole run. */
    public double valueAt(String series, double time, long actions) {
        int column = columns.indexOf(series);
        double value = column < 0 ? Double.NaN : samples.interpolated(time, actions, column);
        return whole.contains(series) ? Math.rint(value) : value;
    }

    /** The nearest time within a distance at which some lane changes, or else the time itself. */
    double changeNear(double time, double distance) {
        return lanes.stream()
                .map(Lane::changes)
                .flatMap(rows -> IntStream.of(rows.rowsUpTo(time) - 1, rows.rowsUpTo(time))
                        .filter(row -> row >= 0 && row < rows.size())
                        .mapToObj(rows::time))
                .filter(change -> Math.abs(change - time) <= distance)
                .min(Comparator.comparingDouble(change -> Math.abs(change - time)))
                .orElse(time);
    }

    /** The times and values of a series, thinned for a width in pixels. */
    double[][] curve(String series, double from, double to, int pixels) {
        int column = columns.indexOf(series);
        return column < 0 ? new double[2][0] : Thinning.of(samples, column, from, to, pixels);
    }
}
