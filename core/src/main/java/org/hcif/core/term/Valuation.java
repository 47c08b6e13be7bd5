package org.hcif.core.term;

import java.util.Arrays;
import org.hcif.core.expr.Type;

/**
 * σ: a value for every slot. A real also has a radius, which bounds its distance from the value that exact arithmetic
 * would give; two reals that differ by less than their radii count as equal. An undefined value is NaN.
 */
public final class Valuation {
    static final Valuation EMPTY = new Builder(0).build();

    /** A radius never passes this share of its value, so that a long run does not make everything equal. */
    public static final double MAX_RELATIVE_RADIUS = 1e-10;

    private final double[] values;
    private final double[] radii;
    private long[] wholes;

    private Valuation(double[] values, double[] radii, long[] wholes) {
        this.values = values;
        this.radii = radii;
        this.wholes = wholes;
    }

    /** Any slot as a number; false and true are 0 and 1. */
    public double value(Slot slot) {
        return values[slot.index()];
    }

    public double radius(Slot slot) {
        return radii[slot.index()];
    }

    /** The exact value of an integer or a boolean. */
    public long whole(Slot slot) {
        return wholes[slot.index()];
    }

    /** A {@link Double}, a {@link Long} or a {@link Boolean}, by the slot's type. */
    public Object get(Slot slot) {
        if (slot.type() == Type.REAL) {
            return value(slot);
        }
        return slot.type() == Type.INT ? (Object) whole(slot) : (Object) (whole(slot) != 0);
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
        return other instanceof Valuation that
                && Arrays.equals(values, that.values)
                && Arrays.equals(wholes, that.wholes);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (double value : values) {
            long bits = Double.doubleToLongBits(value) * 0x9E3779B97F4A7C15L;
            hash = 1_000_003 * hash + (int) (bits >>> 40 ^ Long.reverse(bits));
        }
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }

    /** Makes one valuation. It must not be changed after {@link #build()}. */
    public static final class Builder {
        private final Valuation result;

        /** The integers are shared with the base until one is set, as a delay changes none. */
        private boolean sharesWholes;

        /** Starts with every slot at 0. */
        public Builder(int slots) {
            result = new Valuation(new double[slots], new double[slots], new long[slots]);
        }

        private Builder(Valuation base) {
            result = new Valuation(base.values.clone(), base.radii.clone(), base.wholes);
            sharesWholes = true;
        }

        public Builder set(Slot slot, double value, double radius) {
            return set(slot.index(), value, radius);
        }

        public Builder set(int slotIndex, double value, double radius) {
            result.values[slotIndex] = value + 0.0;
            result.radii[slotIndex] = radius;
            return this;
        }

        /** Stores a computed real: as 0 if it cannot be told from 0, and otherwise with its radius in bounds. */
        public Builder store(Slot slot, double value, double radius) {
            double size = Math.abs(value);
            return size <= radius ? set(slot, 0, 0) : set(slot, value, Math.min(radius, MAX_RELATIVE_RADIUS * size));
        }

        public Builder setWhole(Slot slot, long value) {
            if (sharesWholes) {
                result.wholes = result.wholes.clone();
                sharesWholes = false;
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

        /** The values so far. The view follows later changes. */
        public Valuation view() {
            return result;
        }

        public Valuation build() {
            return result;
        }
    }
}
