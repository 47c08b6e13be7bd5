package org.hcif.core.term;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hcif.core.expr.Type;
import org.jspecify.annotations.Nullable;

/**
 * σ: a value for every slot. A real also has a radius, which bounds its distance from the value that exact arithmetic
 * would give; two reals that differ by less than their radii count as equal. An undefined value is NaN.
 */
public final class Valuation {
    private static final int[] NO_PAGES = {};

    static final Valuation EMPTY = new Builder(0).build();

    /** A radius never passes this share of its value, so that a long run does not make everything equal. */
    public static final double MAX_RELATIVE_RADIUS = 1e-10;

    private static final int PAGE_BITS = 5;
    private static final int PAGE = 1 << PAGE_BITS;

    /** Computes the values that change during a delay when they are first read. It is immutable. */
    public interface Source {
        boolean gives(int slotIndex);

        double value(int slotIndex);

        double radius(int slotIndex);
    }

    /** Each slot's value and then its radius, in pages. A jump shares the pages that it leaves alone. */
    private final double[][] pages;

    private long[] wholes;

    private @Nullable Source source;

    /** For each page, a bit for each slot that has been set since the source was, and so overrides it. */
    private int[] overridden = NO_PAGES;

    private Valuation(double[][] pages, long[] wholes) {
        this.pages = pages;
        this.wholes = wholes;
    }

    private static int place(int index) {
        return 2 * (index & (PAGE - 1));
    }

    private static int bit(int index) {
        return 1 << (index & (PAGE - 1));
    }

    private @Nullable Source sourceOf(int index) {
        return source != null && (overridden[index >> PAGE_BITS] & bit(index)) == 0 && source.gives(index)
                ? source
                : null;
    }

    private double value(int index) {
        Source given = sourceOf(index);
        return given != null ? given.value(index) + 0.0 : pages[index >> PAGE_BITS][place(index)];
    }

    /** Any slot as a number; false and true are 0 and 1. */
    public double value(Slot slot) {
        return value(slot.index());
    }

    public double radius(Slot slot) {
        int index = slot.index();
        Source given = sourceOf(index);
        return given != null ? given.radius(index) : pages[index >> PAGE_BITS][place(index) + 1];
    }

    /** The exact value of an integer or a boolean. */
    public long whole(Slot slot) {
        return wholes[slot.index()];
    }

    /** A {@link Double}, a {@link Long} or a {@link Boolean}, by the slot's type; for an enumeration, a {@link String}. */
    public Object get(Slot slot) {
        if (slot.type() == Type.REAL) {
            return value(slot);
        }
        return slot.type() == Type.INT ? slot.shown(whole(slot)) : (Object) (whole(slot) != 0);
    }

    /** Whether the slot has the same value in both, as far as their radii can tell. */
    public boolean agrees(Valuation other, Slot slot) {
        if (slot.type() != Type.REAL) {
            return whole(slot) == other.whole(slot);
        }
        return Double.compare(value(slot), other.value(slot)) == 0
                || Math.abs(value(slot) - other.value(slot)) <= radius(slot) + other.radius(slot);
    }

    /** Whether the slot has the very same value in both. */
    public boolean agreesExactly(Valuation other, Slot slot) {
        return Double.compare(value(slot), other.value(slot)) == 0 && whole(slot) == other.whole(slot);
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Equal values, bit for bit; radii play no part. */
    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Valuation that) || !Arrays.equals(wholes, that.wholes)) {
            return false;
        }
        for (int i = 0; i < wholes.length; i++) {
            if (Double.compare(value(i), that.value(i)) != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < wholes.length; i++) {
            long bits = Double.doubleToLongBits(value(i)) * 0x9E3779B97F4A7C15L;
            hash = 1_000_003 * hash + (int) (bits >>> 40 ^ Long.reverse(bits));
        }
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(
                IntStream.range(0, wholes.length).mapToDouble(this::value).toArray());
    }

    /** Makes one valuation. It must not be changed after {@link #build()}. */
    public static final class Builder {
        private final Valuation result;

        /** Its pages and its integers are shared with the result until something in them is set. */
        private final Valuation base;

        /** Starts with every slot at 0. */
        public Builder(int slots) {
            this(zeros(slots));
        }

        private Builder(Valuation base) {
            this.base = base;
            result = new Valuation(base.pages.clone(), base.wholes);
            if (base.source != null) {
                result.source = base.source;
                result.overridden = base.overridden.clone();
            }
        }

        private static Valuation zeros(int slots) {
            double[][] pages = new double[(slots + PAGE - 1) / PAGE][];
            Arrays.setAll(pages, page -> new double[2 * Math.min(PAGE, slots - page * PAGE)]);
            return new Valuation(pages, new long[slots]);
        }

        /** Sets all the slots that a source gives. Any earlier source must have given the same ones. */
        public Builder setAll(Source source) {
            result.source = source;
            result.overridden = new int[result.pages.length];
            return this;
        }

        public Builder set(Slot slot, double value, double radius) {
            return set(slot.index(), value, radius);
        }

        public Builder set(int slotIndex, double value, double radius) {
            int number = slotIndex >> PAGE_BITS;
            double[] page = result.pages[number];
            if (page == base.pages[number]) {
                page = page.clone();
                result.pages[number] = page;
            }
            page[place(slotIndex)] = value + 0.0;
            page[place(slotIndex) + 1] = radius;
            if (result.source != null) {
                result.overridden[number] |= bit(slotIndex);
            }
            return this;
        }

        /** Stores a computed real: as 0 if it cannot be told from 0, and otherwise with its radius in bounds. */
        public Builder store(Slot slot, double value, double radius) {
            double size = Math.abs(value);
            return size <= radius ? set(slot, 0, 0) : set(slot, value, Math.min(radius, MAX_RELATIVE_RADIUS * size));
        }

        public Builder setWhole(Slot slot, long value) {
            if (result.wholes == base.wholes) {
                result.wholes = base.wholes.clone();
            }
            result.wholes[slot.index()] = value;
            return set(slot, (double) value, 0);
        }

        /** Stores the value of a constant term. */
        public Builder store(Slot slot, Term constant) {
            if (slot.type() == Type.REAL) {
                return store(slot, constant.value(), constant.radius());
            }
            return setWhole(slot, constant.type() == Type.REAL ? Math.round(constant.value()) : constant.whole());
        }

        /** The values so far. The view follows later changes, so it must not be the base of another builder. */
        public Valuation view() {
            return result;
        }

        public Valuation build() {
            return result;
        }
    }
}
