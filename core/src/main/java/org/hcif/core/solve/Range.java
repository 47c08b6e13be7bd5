package org.hcif.core.solve;

import org.hcif.core.term.Slot;

/** The values among which a solution picked one for a slot. A side without a bound is infinite. */
public record Range(Slot slot, double low, boolean lowOpen, double high, boolean highOpen) {
    public boolean contains(double value) {
        return (lowOpen ? value > low : value >= low) && (highOpen ? value < high : value <= high);
    }
}
