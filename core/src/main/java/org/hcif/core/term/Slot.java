package org.hcif.core.term;

import java.util.List;
import org.hcif.core.expr.Type;

/** One place in a valuation: a variable, the derivative of a continuous variable, or time. */
public final class Slot {
    /** What decides a slot's value. */
    public enum Role {
        DISCRETE,
        CONTINUOUS,
        ALGEBRAIC,
        RATE,
        TIME
    }

    private final int index;
    private final String name;
    private final Role role;
    private final Type type;
    private final long min;
    private final long max;
    private final List<String> labels;
    private final Term old;
    private final Term next;

    /** The bounds matter to integers and booleans only; an integer without one has the end of the 64-bit range. */
    public Slot(int index, String name, Role role, Type type, long min, long max) {
        this(index, name, role, type, min, max, List.of());
    }

    /** With {@code labels}, the values 0, 1, … of an integer have those names. */
    public Slot(int index, String name, Role role, Type type, long min, long max, List<String> labels) {
        this.labels = labels;
        this.index = index;
        this.name = name;
        this.role = role;
        this.type = type;
        this.min = min;
        this.max = max;
        boolean moving = type == Type.REAL && role != Role.DISCRETE;
        this.old = Term.reference(Op.OLD, this, index, type, moving);
        this.next = Term.reference(Op.NEXT, this, index, type, moving);
    }

    public static Slot real(int index, String name, Role role) {
        return new Slot(index, name, role, Type.REAL, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    public int index() {
        return index;
    }

    /** The name as it is typed: {@code x}, {@code x'} or {@code time}. */
    public String name() {
        return name;
    }

    public Role role() {
        return role;
    }

    public Type type() {
        return type;
    }

    public long min() {
        return min;
    }

    public long max() {
        return max;
    }

    /** The names of the values 0, 1, … of an enumeration; empty for any other type. */
    public List<String> labels() {
        return labels;
    }

    /** A value of an integer as people read it: its label, or else the number. */
    public Object shown(long value) {
        return value >= 0 && value < labels.size() ? labels.get((int) value) : (Object) value;
    }

    public boolean isFinite() {
        return type != Type.REAL && min != Long.MIN_VALUE && max != Long.MAX_VALUE;
    }

    /** Whether the flow equations give its value, so that a jump never writes it. */
    public boolean isDependent() {
        return role == Role.ALGEBRAIC || role == Role.RATE;
    }

    /** Reads the present value. */
    public Term old() {
        return old;
    }

    /** Stands for the value that is being solved for: the step variable of a jump, or an unknown of a flow. */
    public Term next() {
        return next;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return name;
    }
}
