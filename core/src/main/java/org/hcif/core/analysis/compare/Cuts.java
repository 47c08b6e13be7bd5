package org.hcif.core.analysis.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hcif.core.expr.Type;
import org.hcif.core.term.Cancelled;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Undefined;
import org.hcif.core.term.Valuation;

/** Finds the values of one variable at which a comparison changes, and picks samples at, between and beyond them. */
final class Cuts {
    /** A sample: a value, and how far it may be from the real number that is meant. */
    record Value(double value, double radius) {
        Valuation in(Valuation valuation, Slot slot) {
            return slot.type() == Type.REAL
                    ? valuation.toBuilder().set(slot, value, radius).build()
                    : valuation.toBuilder().setWhole(slot, (long) value).build();
        }
    }

    /** A sign for a value at which the comparison is undefined. */
    private static final int UNDEFINED = 2;

    private static final int MOST_CUTS = 6;
    private static final int HALVINGS = 200;
    private static final int MOST_DIGITS = 17;
    private static final int SMALL_RANGE = 8;

    /** A stretch of zeros wider than this, relative to its place, is a dead zone or an underflow, and no root. */
    private static final double WIDEST_ROOT = 1e-6;

    /** Closely spaced at the scale of 1, and then by powers of ten, from the smallest to the largest units. */
    private static final double[] SCAN = DoubleStream.concat(
                    DoubleStream.of(0, 0.25, 0.5, 0.75, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 15, 20, 30, 50),
                    IntStream.of(-24, -18, -12, -9, -6, -3, -2, -1, 0, 1, 2, 3, 4, 6, 9, 12, 15, 18, 24)
                            .mapToDouble(power -> Double.parseDouble("1e" + power)))
            .flatMap(value -> DoubleStream.of(value, 0 - value))
            .sorted()
            .distinct()
            .toArray();

    private Cuts() {}

    /** The roots of a function that is given by its sign, the nearest to 0 if there are many. */
    static List<Value> roots(Slot slot, DoubleToIntFunction sign) {
        boolean whole = slot.type() != Type.REAL;
        List<Value> roots = new ArrayList<>();
        double last = 0;
        int lastSign = UNDEFINED;
        double[] points = Arrays.stream(SCAN)
                .map(value -> clamped(slot, value))
                .distinct()
                .toArray();
        int[] signs = Arrays.stream(points).mapToInt(sign).toArray();
        for (int i = 0; i < points.length; i++) {
            if (signs[i] == 0 && (whole || isLoneZero(signs, i))) {
                roots.add(typed(points[i]));
                lastSign = UNDEFINED;
            } else if (signs[i] != 0) {
                if (signs[i] == -lastSign) {
                    double low = edge(last, points[i], lastSign, sign, slot);
                    double high = edge(points[i], low, signs[i], sign, slot);
                    roots.addAll(whole ? List.of(typed(low), typed(high)) : between(low, high));
                }
                last = points[i];
                lastSign = signs[i];
            }
        }
        roots.sort(Comparator.comparingDouble(root -> Math.abs(root.value())));
        return roots.subList(0, Math.min(roots.size(), MOST_CUTS));
    }

    /** A sign as {@link #roots} takes it. */
    static int sign(Term border, Evaluator evaluator) {
        Cancelled.check();
        try {
            return evaluator.sign(border);
        } catch (Undefined undefined) {
            return UNDEFINED;
        }
    }

    private static boolean isLoneZero(int[] signs, int index) {
        return (index == 0 || signs[index - 1] != 0) && (index == signs.length - 1 || signs[index + 1] != 0);
    }

    /** The last value on the way from {@code from} to {@code to} that has this sign. */
    private static double edge(double from, double to, int wanted, DoubleToIntFunction sign, Slot slot) {
        double inside = from;
        double outside = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = clamped(slot, inside / 2 + outside / 2);
            if (middle == inside || middle == outside) {
                break;
            } else if (sign.applyAsInt(middle) == wanted) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    private static List<Value> between(double low, double high) {
        double root = plainest(low, high);
        if (root == 0) {
            return List.of(typed(0));
        }
        return high - low <= WIDEST_ROOT * Math.abs(root) ? List.of(new Value(root, high - low)) : List.of();
    }

    /** The number with the fewest digits from {@code low} to {@code high}. */
    private static double plainest(double low, double high) {
        if (low <= 0 && high >= 0) {
            return 0;
        }
        double middle = low / 2 + high / 2;
        for (int digits = 1; digits < MOST_DIGITS; digits++) {
            double rounded = rounded(middle, digits);
            if (rounded >= low && rounded <= high) {
                return rounded;
            }
        }
        return middle;
    }

    static double rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** A number as if it had been typed. */
    static Value typed(double value) {
        return new Value(value + 0.0, Terms.decimal(value).radius());
    }

    /** The nearest value that the variable can have. Integers keep clear of overflow, and time is not negative. */
    static double clamped(Slot slot, double value) {
        if (slot.type() == Type.REAL) {
            return slot.role() == Slot.Role.TIME ? Math.max(0, value) : value;
        }
        double modest = Math.max(-0x1p53, Math.min(0x1p53, Math.floor(value)));
        return Math.max((double) slot.min(), Math.min((double) slot.max(), modest)) + 0.0;
    }

    /** The cuts, a value between any two, and one beyond each end; for a small range, all of it. Never empty. */
    static List<Value> around(Slot slot, Collection<Value> cuts) {
        if (slot.isFinite() && (double) slot.max() - (double) slot.min() < SMALL_RANGE) {
            return LongStream.rangeClosed(slot.min(), slot.max())
                    .mapToObj(value -> typed((double) value))
                    .toList();
        }
        List<Value> sorted = new ArrayList<>(cuts.isEmpty() ? List.of(typed(0)) : cuts);
        sorted.sort(Comparator.comparingDouble(Value::value));
        List<Value> samples = new ArrayList<>();
        Value last = null;
        for (Value cut : sorted) {
            if (slot.type() != Type.REAL) {
                samples.addAll(List.of(cut, typed(cut.value() - 1), typed(cut.value() + 1)));
            } else if (last == null || cut.value() - last.value() > 4 * (cut.radius() + last.radius())) {
                samples.addAll(List.of(cut, last == null ? beyond(cut, -1) : inside(last.value(), cut.value())));
                last = cut;
            }
        }
        samples.add(beyond(sorted.get(sorted.size() - 1), 1));
        return samples.stream()
                .map(sample ->
                        clamped(slot, sample.value()) == sample.value() ? sample : typed(clamped(slot, sample.value())))
                .distinct()
                .toList();
    }

    private static Value inside(double low, double high) {
        double quarter = high / 4 - low / 4;
        return typed(plainest(low + quarter, high - quarter));
    }

    private static Value beyond(Value cut, int direction) {
        double far = cut.value() + direction * (cut.value() == 0 ? 2 : Math.abs(cut.value()) / 2);
        return inside(Math.min(cut.value(), far), Math.max(cut.value(), far));
    }
}
