package org.hcif.core.flow.integration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.flow.equations.Flow;
import org.hcif.core.flow.equations.Registers;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Tape;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * Notices that a motion is about to make a divisor of its own flow 0, as {@code d} in {@code x' = (3 - x) / d}. Steps
 * would close in on that instant for ever, so the rest of the way is extrapolated.
 */
final class PoleDetector {
    /** A divisor within this many times its error of 0 says nothing more about the direction of the flow. */
    private static final double NEAR_ZERO = 16;

    private final Flow flow;
    private final Registers frame;
    private final int count;

    /** The operation that has each divisor, and the first slot whose term holds it. */
    private final List<Map.Entry<Op, Slot>> users;

    private int nearest;
    private double lastEstimate = Double.NaN;
    private Instant lastTime = Instant.ZERO;
    private boolean nearZero;

    PoleDetector(Flow flow, Evaluator constants) {
        this.flow = flow;
        Map<Term, Map.Entry<Op, Slot>> divisors = new LinkedHashMap<>();
        for (Slot slope : flow.slopes) {
            new Rewriter(part -> {
                        Term divisor = divisorOf(part);
                        if (divisor != null && divisor.isMoving()) {
                            divisors.putIfAbsent(divisor, Map.entry(part.op(), slope));
                        }
                        return null;
                    })
                    .rewrite(flow.definition(slope));
        }
        count = divisors.size();
        users = List.copyOf(divisors.values());
        List<Term> terms = new ArrayList<>(divisors.keySet());
        divisors.keySet().forEach(divisor -> terms.add(flow.equations.rate(divisor, flow.group)));
        frame = new Registers(new Tape(terms), constants);
    }

    private static @Nullable Term divisorOf(Term term) {
        return switch (term.op()) {
            case DIVIDE -> term.arg(1);
            case LN, LOG10 -> term.arg(0);
            case POWER -> term.arg(1).isConstant() && term.arg(1).value() >= 0 ? null : term.arg(0);
            case TAN -> Terms.apply(Op.COS, term.arg(0));
            default -> null;
        };
    }

    /** How long it is until the first divisor reaches 0, or infinity. Each column may be off by {@code error}. */
    double distance(Instant time, double[] state, double[] slopes, double error) {
        frame.load(flow, state, slopes, time.time());
        for (int i = 0; i < frame.inputs.length; i++) {
            double value = frame.values[frame.registers[i]];
            frame.radii[frame.registers[i]] =
                    (flow.column(frame.inputs[i]) < 0 ? 0 : error * Math.abs(value)) + 4 * Math.ulp(value);
        }
        frame.tape.run(frame.values, frame.radii);
        double estimate = Double.POSITIVE_INFINITY;
        nearZero = false;
        for (int i = 0; i < count; i++) {
            double value = frame.values[frame.tape.output(i)];
            double tangent = -value / frame.values[frame.tape.output(count + i)];
            if (tangent >= 0 && tangent < estimate) {
                estimate = tangent;
                nearest = i;
                nearZero = !(Math.abs(value) > NEAR_ZERO * frame.radii[frame.tape.output(i)]);
            }
        }
        // The tangent of a divisor that vanishes like the q-th power of the time left gives that time divided by q.
        double power = time.since(lastTime) / (lastEstimate - estimate);
        lastEstimate = estimate;
        lastTime = time;
        return power > 0.05 && power < 20 ? power * estimate : estimate;
    }

    /** The error at the pole that the last {@link #distance} found, after {@code lead}. */
    ModelFault fault(String lead) {
        Op op = users.get(nearest).getKey();
        Undefined cause = op == Op.DIVIDE || op == Op.POWER ? Undefined.divisionByZero() : Undefined.outsideDomain(op);
        return flow.fault(users.get(nearest).getValue(), lead + cause.getMessage());
    }

    /** Whether, at the last {@link #distance}, that divisor was as near to 0 as its error can tell. */
    boolean isNearZero() {
        return nearZero;
    }
}
