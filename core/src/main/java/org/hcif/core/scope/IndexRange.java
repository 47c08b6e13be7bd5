package org.hcif.core.scope;

/** The indices of an array or a family, with both ends. */
public record IndexRange(long first, long last) {
    public boolean contains(long index) {
        return first <= index && index <= last;
    }

    /** How many there are, but no more than {@link Integer#MAX_VALUE}. */
    public int size() {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, (double) last - first + 1));
    }

    @Override
    public String toString() {
        return first + ".." + last;
    }
}
