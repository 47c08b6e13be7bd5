package org.hcif.core.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hcif.core.flow.equations.Conjunct;
import org.hcif.core.flow.equations.Flow;
import org.hcif.core.flow.equations.FlowGroup;
import org.hcif.core.flow.equations.FlowGroups;
import org.hcif.core.flow.equations.Inconsistency;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.flow.integration.Pole;
import org.hcif.core.flow.integration.Tolerance;
import org.hcif.core.term.Judge;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * The continuous side of a run. It stands at an instant, which {@link #at()} judges. After {@link #depart()},
 * {@link #after} judges the open stretch that follows, and {@link #advance} moves on, at most to where one of those
 * judgements changes.
 */
public final class ContinuousPhase {
    /** How far past a crossing "just after" may lie, relative to the time. */
    private static final double MAX_OFFSET = 1e-12;

    /** What a phase needs from the discrete side. */
    public interface Host {
        /** The active conjuncts that define the group's flow, invariants first. */
        List<Conjunct> conjuncts(FlowGroup group);

        /** The slot jumps or moves anew. Every subscription that has read it must be released before this returns. */
        void changed(Slot slot);
    }

    /** A valuation at an instant. */
    public record Moment(Instant time, Valuation valuation) {}

    /**
     * One move of a phase.
     *
     * @param vanishing whether it has no length in exact arithmetic: it only makes or undoes an overshoot
     * @param overshoots the bounds that it has just stepped past
     */
    public record Passage(
            Instant from, Instant to, Trajectory trajectory, boolean vanishing, List<Overshoot> overshoots) {}

    private record Known(CrossingDetector detector, int sign) {}

    private final FlowGroups groups;
    private final List<FlowGroup> moving;
    private final Host host;
    private final EventQueue events = new EventQueue();
    private final RunningFlows running;
    private final ChatterDetector chatter = new ChatterDetector();

    /** Groups whose valuation is not quite on their motion any more; a jump restarts them. */
    private final Set<FlowGroup> settled = new LinkedHashSet<>();

    private final List<FlowGroup> startedNow = new ArrayList<>();
    private Map<Slot, Double> rates;
    private Instant now;
    private Valuation at;
    private Valuation after;
    private Instant lastLimit = Instant.ZERO;
    private double spread;
    private double ownSpread;
    private double doubt;
    private List<Known> crossed = List.of();
    private @Nullable OvershootDistances distances;

    /** Only the groups in {@code moving} move, and no other may be read. */
    public ContinuousPhase(
            FlowGroups groups,
            List<FlowGroup> moving,
            Host host,
            Tolerance tolerance,
            Moment start,
            Map<Slot, Double> rates) {
        this.groups = groups;
        this.host = host;
        this.rates = rates;
        this.now = start.time();
        this.moving = moving;
        this.running = new RunningFlows(groups, moving, host, tolerance, events);
        this.at = running.complete(start.valuation(), rates);
        this.after = at;
    }

    public Instant now() {
        return now;
    }

    public Valuation valuation() {
        return at;
    }

    /** How far the present instant may be from the true one. */
    public double spread() {
        return spread + 4 * Math.ulp(now.time());
    }

    /** How vague the crossing that ended the last delay was. Unlike {@link #spread()}, it has no upper limit. */
    public double doubt() {
        return doubt;
    }

    public Judge at() {
        return running.detectors.at(now, at);
    }

    public Judge after(Subscription subscription) {
        return running.detectors.after(now, after, subscription);
    }

    public void release(Subscription subscription) {
        running.detectors.release(subscription);
    }

    /** Whether a conjunct needs no checking, as the flows were solved from it or have no value at all. */
    public boolean satisfies(Conjunct conjunct) {
        Slot slot = conjunct.flowSlot();
        Flow flow = slot == null ? null : running.flow(groups.of(slot));
        return flow == null ? conjunct.dependent() != null : flow.satisfies(conjunct);
    }

    /** Why an equation between continuous variables is not kept, if only the present values are at fault. */
    public @Nullable Inconsistency inconsistency(Conjunct conjunct) {
        Slot slot = conjunct.flowSlot();
        Flow flow = slot == null ? null : running.flow(groups.of(slot));
        return flow == null ? null : flow.equations.inconsistent().get(conjunct.origin());
    }

    /** Sets the time that the run is meant to reach. A delay whose pace would never get there ends in a fault. */
    public void aimAt(double horizon) {
        events.horizon = horizon;
    }

    /** Why the flows cannot go on from here, as far as is known yet. */
    public @Nullable Halt halt() {
        Halt crowded = chatter.halt();
        return crowded != null ? crowded : running.halt();
    }

    /** Starts the groups that stand still. False if the equations of one have no value here. */
    public boolean depart() {
        if (!running.canStart()) {
            return false;
        }
        after = running.start(now, ownSpread, after, rates, startedNow);
        return true;
    }

    /** An action changes the valuation, and perhaps the equations of some groups. */
    public void jump(
            Valuation next, Collection<Slot> written, Collection<FlowGroup> rewired, Map<Slot, Double> newRates) {
        rates = newRates;
        chatter.disperse();
        settled.addAll(startedNow);
        settled.addAll(rewired);
        for (Slot slot : written) {
            if (!next.agreesExactly(at, slot)) {
                host.changed(slot);
                settled.addAll(groups.reading(slot));
                if (distances != null) {
                    distances.clear(slot);
                }
            }
        }
        settled.forEach(running::stop);
        settled.clear();
        startedNow.clear();
        at = running.complete(next, rates);
        after = at;
    }

    /**
     * Moves to the next event or to {@code limit}, whichever is first, or stops short on a long way.
     *
     * @param lenient whether an event that cannot be told from the limit counts as reached
     */
    public Passage advance(Instant limit, boolean lenient) {
        running.detectors.dropUnused();
        EventQueue.Sighting sighting = events.look(now, limit);
        EventQueue.Event event = sighting.event();
        if (event != null
                && (!event.time().isAfter(limit)
                        || (lenient && event.time().since(limit) <= event.spread() + 4 * Math.ulp(limit.time())))) {
            return arrive(event);
        }
        return coast(sighting.clearUntil(), event, false);
    }

    /**
     * The offset by which an open bound at the present instant is overshot or fallen short of. Between two moving
     * quantities it must outlast their errors, which {@link EventProjection} could only hide by calling one of them exact.
     */
    public double offset() {
        double time = now.time();
        double longest = crossedBetweenVariables() ? Instant.MAX_SPREAD : MAX_OFFSET;
        return Math.max(Math.min(8 * spread, longest * time), Math.max(16 * Math.ulp(time), 1e-30));
    }

    private boolean crossedBetweenVariables() {
        for (Known known : crossed) {
            if (known.detector().isBetweenVariables()) {
                return true;
            }
        }
        return false;
    }

    /** Moves just past the present instant, so that what holds after it really holds. */
    public Passage stepJustAfter() {
        running.detectors.dropUnused();
        double longest = MAX_OFFSET * Math.max(now.time(), 0.1);
        double offset = Math.max(offset(), running.clearance(now, longest));
        for (CrossingDetector detector : running.detectors.nearZero()) {
            if (detector.born.equals(now) && detector.clearance <= longest) {
                offset = Math.max(offset, detector.clearance);
            }
        }
        EventQueue.Sighting sighting = events.look(now, now.plus(2 * offset));
        EventQueue.Event event = sighting.event();
        if (event != null && !event.time().isAfter(now)) {
            return arrive(event);
        }
        double room = (event != null ? event.time() : sighting.clearUntil()).since(now);
        Valuation crossing = after;
        Passage passage = coast(now.plus(Math.min(offset, room / 2)), event, true);
        distances = new OvershootDistances(groups, moving, crossing, at);
        return passage;
    }

    /** Goes back to just before the event in which a passage ended. False if it ended in none, or began that close. */
    public boolean backOff(Passage passage) {
        if (crossed.isEmpty() || now.since(passage.from()) <= 4 * offset()) {
            return false;
        }
        now = now.plus(-offset());
        Valuation.Builder valuation = passage.trajectory().write(now, 0);
        EventProjection projection = new EventProjection(valuation, slot -> {});
        for (Known known : crossed) {
            projection.nudge(known.detector().term, known.sign());
            for (Slot slot : Rewriter.slots(known.detector().term, Op.OLD)) {
                host.changed(slot);
                groups.reading(slot).forEach(running::stop);
            }
            // A comparison can hang on time alone through an algebraic variable.
            Rewriter.slots(known.detector().key, Op.OLD).forEach(host::changed);
        }
        running.unsolveStopped();
        crossed = List.of();
        spread = 0;
        ownSpread = 0;
        at = running.complete(valuation.build(), rates);
        after = at;
        return true;
    }

    /** Whether the last passage ended in a crossing. */
    public boolean isAtCrossing() {
        return !crossed.isEmpty();
    }

    private Passage coast(Instant time, EventQueue.@Nullable Event ahead, boolean vanishing) {
        Trajectory trajectory = running.trajectory(after);
        Instant from = now;
        boolean justAfter = vanishing || time.since(now) <= 2 * offset();
        double lag = justAfter && !crossedBetweenVariables() ? ownSpread : 0;
        Valuation.Builder valuation = moveTo(time, 0, trajectory);
        EventProjection projection = new EventProjection(valuation, slot -> settled.add(groups.of(slot)));
        projection.nudge(vanishing ? running.detectors.nearZero() : running.detectors.inDoubtAt(time));
        if (ahead != null && vanishing) {
            projection.nudge(ahead.detectors());
        }
        // A variable that has been put beside its bound is exact, so its error has become one of the time.
        valuation.set(groups.time(), time.time(), (settled.isEmpty() ? 0 : lag) + 2 * Math.ulp(time.time()));
        ownSpread = 0;
        doubt = vanishing ? doubt : 0;
        crossed = List.of();
        finish(valuation, projection);
        List<Overshoot> overshoots = new ArrayList<>();
        for (CrossingDetector detector : justAfter ? running.detectors.nearZero() : List.<CrossingDetector>of()) {
            if (detector.sign != 0 && (detector.crossed.equals(from) || detector.born.equals(from))) {
                overshoots.add(Overshoot.of(detector.term, at, groups));
            }
        }
        return new Passage(from, time, trajectory, vanishing, overshoots);
    }

    private Passage arrive(EventQueue.Event event) {
        events.take(event);
        Trajectory trajectory = running.trajectory(after);
        List<CrossingDetector> detectors = event.detectors();
        boolean vanishing = distances != null
                && distances.isUndoneBy(
                        detectors,
                        after,
                        () -> trajectory.at(now.plus(event.time().since(now) / 2)));
        Passage passage = new Passage(now, event.time(), trajectory, vanishing, List.of());
        distances = null;
        chatter.add(now, event.time(), detectors, events.horizon);
        Valuation.Builder valuation = moveTo(event.time(), event.spread(), trajectory);
        ownSpread = event.sharpest() instanceof CrossingDetector detector
                ? detector.ownSpread(EventQueue.crossing(detector))
                : 0;
        doubt = event.sharpest() instanceof CrossingDetector detector ? detector.doubt : 0;
        EventProjection projection = new EventProjection(valuation, slot -> settled.add(groups.of(slot)));
        crossed = new ArrayList<>();
        for (CrossingDetector detector : detectors) {
            crossed.add(new Known(detector, detector.sign));
            if (EventQueue.crossing(detector).after() != CrossingDetector.UNKNOWN) {
                projection.snap(detector.term);
            }
        }
        Set<FlowGroup> arrived = takeLimitOfSwitches(valuation);
        List<FlowEndDetector> failed = new ArrayList<>();
        for (EventSource member : event.members()) {
            if (member instanceof FlowEndDetector end) {
                end.retired = true;
                failed.add(end);
                takeLimit(end, valuation, projection);
            }
        }
        List<Subscription> changed = running.detectors.cross(detectors, now);
        finish(valuation, projection);
        for (FlowEndDetector end : failed) {
            if (end.pole() != null) {
                running.stop(end.group());
            } else {
                running.halt(end.group(), Halt.of(Objects.requireNonNull(end.fault())));
            }
        }
        arrived.forEach(running::stop);
        changed.forEach(subscription -> subscription.onChange.run());
        at = running.complete(at, rates);
        after = at;
        for (FlowEndDetector end : failed) {
            Pole pole = end.pole();
            if (pole != null) {
                running.haltUnlessSwitched(end.group(), end.flow(), pole);
            }
        }
        return passage;
    }

    /**
     * Switches that accumulate lead to the point where their surfaces meet. A flow that may slide goes on from there,
     * unless the last such point is no time ago. Gives the groups that this moves.
     */
    private Set<FlowGroup> takeLimitOfSwitches(Valuation.Builder valuation) {
        Halt halt = chatter.halt();
        if (halt == null
                || halt.cause() != Halt.Cause.ACCUMULATION
                || moving.isEmpty()
                || !moving.get(0).maySlide()
                || now.since(lastLimit) <= Instant.MAX_SPREAD * now.time()) {
            return Set.of();
        }
        Set<FlowGroup> moved = new LinkedHashSet<>();
        EventProjection projection = new EventProjection(valuation, slot -> moved.add(groups.of(slot)));
        chatter.terms().forEach(term -> projection.snap(term, Double.POSITIVE_INFINITY));
        chatter.disperse();
        lastLimit = now;
        return moved;
    }

    /** At a pole, whatever comparison cannot be told from its bound is on it, and what has no limit has no value. */
    private void takeLimit(FlowEndDetector end, Valuation.Builder valuation, EventProjection projection) {
        Pole pole = end.pole();
        if (pole == null) {
            return;
        }
        pole.unbounded().forEach(slot -> valuation.set(slot, Double.NaN, 0));
        for (CrossingDetector detector : running.detectors.all()) {
            if (!Collections.disjoint(
                            Rewriter.slots(detector.term, Op.OLD), end.group().states())
                    && projection.isZero(detector.term)) {
                projection.snap(detector.term);
                detector.crossed = now;
            }
        }
    }

    private Valuation.Builder moveTo(Instant time, double newSpread, Trajectory trajectory) {
        Valuation.Builder valuation = trajectory.write(time, newSpread);
        running.moveUp(trajectory);
        now = time;
        spread = newSpread;
        settled.clear();
        startedNow.clear();
        return valuation;
    }

    private void finish(Valuation.Builder valuation, EventProjection projection) {
        for (CrossingDetector detector : running.detectors.lingering()) {
            if (!detector.crossed.equals(now)) {
                projection.nudge(detector.term, detector.sign);
            }
        }
        for (FlowGroup group : settled) {
            Flow flow = running.flow(group);
            if (flow != null && flow.dependentsMatter) {
                flow.complete(valuation);
            }
        }
        at = valuation.build();
        after = at;
    }
}
