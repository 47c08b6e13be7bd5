package org.hcif.core.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hcif.core.flow.equations.Flow;
import org.hcif.core.flow.equations.PiecewiseJudge;
import org.hcif.core.flow.equations.Registers;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.flow.integration.Segment;
import org.hcif.core.term.Calculus;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Tape;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Valuation;

/** The detectors that some subscription relies on. A detector lives on through jumps that leave its variables alone. */
final class CrossingDetectors {
    private static final int MAX_TAPES = 4096;

    /** What a new detector needs to know of the motions. */
    interface Ground {
        /** The piece that holds the present instant, for the group of a slot. */
        Segment segment(Slot slot);

        /** How far the start of that group's motion may be from the true one. */
        double spread(Slot slot);
    }

    private final EventQueue events;
    private final Ground ground;
    private final Map<Term, CrossingDetector> table = new LinkedHashMap<>();
    private final Set<CrossingDetector> lingerers =
            new TreeSet<>(Comparator.comparingLong(detector -> detector.serial));
    private final Map<Term, Tape> tapes = new HashMap<>();
    private final List<CrossingDetector> maybeUnused = new ArrayList<>();

    /** Those that were on zero at the last event or jump, and so may still be too close to it to tell by value. */
    private final List<CrossingDetector> nearZero = new ArrayList<>();

    CrossingDetectors(EventQueue events, Ground ground) {
        this.events = events;
        this.ground = ground;
    }

    /** Judges the instant {@code now}. An older detector knows better than the values where its term stands. */
    PiecewiseJudge at(Instant now, Valuation valuation) {
        Evaluator evaluator = new Evaluator(valuation);
        return new PiecewiseJudge(evaluator, (term, edge) -> {
            CrossingDetector detector = table.get(term);
            if (detector == null || detector.born.equals(now)) {
                return evaluator.sign(term);
            }
            return detector.crossed.equals(now) ? 0 : detector.sign;
        });
    }

    /** Judges the time just after {@code now}. The subscription lets go of what it asked before. */
    PiecewiseJudge after(Instant now, Valuation valuation, Subscription subscription) {
        release(subscription);
        subscription.askAt(now);
        Evaluator evaluator = new Evaluator(valuation);
        return new PiecewiseJudge(evaluator, (term, edge) -> {
            CrossingDetector detector = table.get(term);
            if (detector == null) {
                detector = create(term, now, evaluator);
                detector.likelyUntil = subscription.likelyUntil;
            }
            detector.isEdge |= edge;
            if (!subscription.detectors.contains(detector)) {
                subscription.detectors.add(detector);
                detector.subscribers.add(subscription);
            }
            return detector.sign;
        });
    }

    private CrossingDetector create(Term key, Instant now, Evaluator evaluator) {
        Term term = spelledOut(key);
        if (tapes.size() > MAX_TAPES) {
            tapes.clear();
        }
        Registers frame = new Registers(tapes.computeIfAbsent(term, only -> new Tape(List.of(only))), evaluator);
        double spread = 0;
        for (Term input : frame.inputs) {
            spread = input.slot().role() == Slot.Role.TIME ? spread : Math.max(spread, ground.spread(input.slot()));
        }
        CrossingDetector detector = new CrossingDetector(
                events.nextSerial(), key, term, new Signal(frame, ground::segment, spread), now, spread, lingerers);
        detector.begin(new InitialDerivatives(term, this::rate, evaluator));
        table.put(key, detector);
        events.add(detector);
        if (detector.bornOnZero) {
            nearZero.add(detector);
        }
        return detector;
    }

    private Term spelledOut(Term term) {
        return new Rewriter(part -> {
                    if (!part.isMoving()) {
                        return part;
                    }
                    boolean dependent = part.op() == Op.OLD && part.slot().isDependent();
                    return dependent ? ground.segment(part.slot()).flow.definition(part.slot()) : null;
                })
                .rewrite(term);
    }

    /** The derivative with respect to time of a smooth term over the state. */
    Term rate(Term term) {
        return new Calculus(leaf -> {
                    if (leaf.slot().role() == Slot.Role.TIME) {
                        return Terms.ONE;
                    }
                    Flow flow = ground.segment(leaf.slot()).flow;
                    return leaf.op() == Op.HELD ? Terms.ZERO : flow.definition(flow.slopes.get(flow.column(leaf)));
                })
                .derivative(term);
    }

    void release(Subscription subscription) {
        for (CrossingDetector detector : subscription.detectors) {
            detector.subscribers.remove(subscription);
            maybeUnused.add(detector);
        }
        subscription.detectors.clear();
    }

    /** Ends the detectors that no subscription has taken up again. */
    void dropUnused() {
        for (CrossingDetector detector : maybeUnused) {
            if (detector.subscribers.isEmpty() && !detector.retired) {
                table.remove(detector.key);
                nearZero.remove(detector);
                events.retire(detector);
            }
        }
        maybeUnused.clear();
    }

    /** Moves detectors past their crossings at {@code now}, and gives the subscriptions whose answers that changes. */
    List<Subscription> cross(List<CrossingDetector> crossing, Instant now) {
        List<Subscription> changed = new ArrayList<>();
        nearZero.clear();
        for (CrossingDetector detector : crossing) {
            changed.addAll(detector.subscribers);
            if (EventQueue.crossing(detector).after() == CrossingDetector.UNKNOWN) {
                table.remove(detector.key);
                detector.retired = true;
            } else {
                detector.resume();
                detector.crossed = now;
                nearZero.add(detector);
                events.add(detector);
            }
        }
        return changed;
    }

    /** Those that approach zero as a limit, and have come too close to tell by value. */
    Collection<CrossingDetector> lingering() {
        lingerers.removeIf(detector -> detector.retired || !detector.isLingering());
        return lingerers;
    }

    Collection<CrossingDetector> all() {
        return table.values();
    }

    /** Those whose sign the values at an instant might not show. */
    List<CrossingDetector> inDoubtAt(Instant time) {
        List<CrossingDetector> doubtful = new ArrayList<>();
        for (CrossingDetector detector : table.values()) {
            if (!detector.isClearAt(time)) {
                doubtful.add(detector);
            }
        }
        return doubtful;
    }

    List<CrossingDetector> nearZero() {
        return nearZero;
    }
}
