package org.hcif.core.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
public final class Flight {
    /** How far past a crossing "just after" may lie, relative to the time. */
    private static final double MAX_OFFSET = 1e-12;

    /** What a flight needs from the discrete side. */
    public interface Host {
        /** The active conjuncts that define the group's flow, invariants first. */
        List<Conjunct> conjuncts(FlowGroup group);

        /** The slot jumps or moves anew. Every query that has read it must be released before this returns. */
        void changed(Slot slot);
    }

    /** A valuation at an instant. */
    public record Moment(Instant time, Valuation valuation) {}

    /**
     * One move of a flight.
     *
     * @param vanishing whether it has no length in exact arithmetic: it only makes or undoes an overshoot
     * @param overshoots the bounds that it has just stepped past
     */
    public record Passage(
            Instant from, Instant to, Trajectory trajectory, boolean vanishing, List<Overshoot> overshoots) {}

    private record Known(Watch watch, int sign) {}

    private final FlowGroups groups;
    private final List<FlowGroup> moving;
    private final Host host;
    private final Lookouts lookouts = new Lookouts();
    private final Motions motions;
    private final Crowd crowd = new Crowd();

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
    private @Nullable Blur blur;

    /** Only the groups in {@code moving} move, and no other may be read. */
    public Flight(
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
        this.motions = new Motions(groups, moving, host, tolerance, lookouts);
        this.at = motions.complete(start.valuation(), rates);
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
        return motions.watches.at(now, at);
    }

    public Judge after(Query query) {
        return motions.watches.after(now, after, query);
    }

    public void release(Query query) {
        motions.watches.release(query);
    }

    /** Whether a conjunct needs no checking, as the flows were solved from it or have no value at all. */
    public boolean satisfies(Conjunct conjunct) {
        Slot slot = conjunct.flowSlot();
        Flow flow = slot == null ? null : motions.flow(groups.of(slot));
        return flow == null ? conjunct.dependent() != null : flow.satisfies(conjunct);
    }

    /** Why an equation between continuous variables is not kept, if only the present values are at fault. */
    public @Nullable Inconsistency inconsistency(Conjunct conjunct) {
        Slot slot = conjunct.flowSlot();
        Flow flow = slot == null ? null : motions.flow(groups.of(slot));
        return flow == null ? null : flow.equations.inconsistent().get(conjunct.origin());
    }

    /** Sets the time that the run is meant to reach. A delay whose pace would never get there ends in a fault. */
    public void aimAt(double horizon) {
        lookouts.horizon = horizon;
    }

    /** Why the flows cannot go on from here, as far as is known yet. */
    public @Nullable Halt halt() {
        Halt crowded = crowd.halt();
        return crowded != null ? crowded : motions.halt();
    }

    /** Starts the groups that stand still. False if the equations of one have no value here. */
    public boolean depart() {
        if (!motions.canStart()) {
            return false;
        }
        after = motions.start(now, ownSpread, after, rates, startedNow);
        return true;
    }

    /** An action changes the valuation, and perhaps the equations of some groups. */
    public void jump(
            Valuation next, Collection<Slot> written, Collection<FlowGroup> rewired, Map<Slot, Double> newRates) {
        rates = newRates;
        crowd.disperse();
        settled.addAll(startedNow);
        settled.addAll(rewired);
        for (Slot slot : written) {
            if (!next.agreesExactly(at, slot)) {
                host.changed(slot);
                settled.addAll(groups.reading(slot));
                if (blur != null) {
                    blur.clear(slot);
                }
            }
        }
        settled.forEach(motions::stop);
        settled.clear();
        startedNow.clear();
        at = motions.complete(next, rates);
        after = at;
    }

    /**
     * Moves to the next event or to {@code limit}, whichever is first, or stops short on a long way.
     *
     * @param lenient whether an event that cannot be told from the limit counts as reached
     */
    public Passage advance(Instant limit, boolean lenient) {
        motions.watches.dropUnused();
        Lookouts.Sighting sighting = lookouts.look(now, limit);
        Lookouts.Event event = sighting.event();
        if (event != null
                && (!event.time().isAfter(limit)
                        || (lenient && event.time().since(limit) <= event.spread() + 4 * Math.ulp(limit.time())))) {
            return arrive(event);
        }
        return coast(sighting.clearUntil(), event, false);
    }

    /**
     * The offset by which an open bound at the present instant is overshot or fallen short of. Between two moving
     * quantities it must outlast their errors, which {@link Settler} could only hide by calling one of them exact.
     */
    public double offset() {
        double time = now.time();
        double longest = crossedBetweenVariables() ? Watch.MAX_SPREAD : MAX_OFFSET;
        return Math.max(Math.min(8 * spread, longest * time), Math.max(16 * Math.ulp(time), 1e-30));
    }

    private boolean crossedBetweenVariables() {
        for (Known known : crossed) {
            if (known.watch().isBetweenVariables()) {
                return true;
            }
        }
        return false;
    }

    /** Moves just past the present instant, so that what holds after it really holds. */
    public Passage stepJustAfter() {
        motions.watches.dropUnused();
        double longest = MAX_OFFSET * Math.max(now.time(), 0.1);
        double offset = Math.max(offset(), motions.clearance(now, longest));
        for (Watch watch : motions.watches.nearZero()) {
            if (watch.born.equals(now) && watch.clearance <= longest) {
                offset = Math.max(offset, watch.clearance);
            }
        }
        Lookouts.Sighting sighting = lookouts.look(now, now.plus(2 * offset));
        Lookouts.Event event = sighting.event();
        if (event != null && !event.time().isAfter(now)) {
            return arrive(event);
        }
        double room = (event != null ? event.time() : sighting.clearUntil()).since(now);
        Valuation crossing = after;
        Passage passage = coast(now.plus(Math.min(offset, room / 2)), event, true);
        blur = new Blur(groups, moving, crossing, at);
        return passage;
    }

    /** Goes back to just before the event in which a passage ended. False if it ended in none, or began that close. */
    public boolean backOff(Passage passage) {
        if (crossed.isEmpty() || now.since(passage.from()) <= 4 * offset()) {
            return false;
        }
        now = now.plus(-offset());
        Valuation.Builder valuation = passage.trajectory().write(now, 0);
        Settler settler = new Settler(valuation, slot -> {});
        for (Known known : crossed) {
            settler.nudge(known.watch().term, known.sign());
            for (Slot slot : Rewriter.slots(known.watch().term, Op.OLD)) {
                host.changed(slot);
                groups.reading(slot).forEach(motions::stop);
            }
            // A comparison can hang on time alone through an algebraic variable.
            Rewriter.slots(known.watch().key, Op.OLD).forEach(host::changed);
        }
        motions.unsolveStopped();
        crossed = List.of();
        spread = 0;
        ownSpread = 0;
        at = motions.complete(valuation.build(), rates);
        after = at;
        return true;
    }

    /** Whether the last passage ended in a crossing. */
    public boolean isAtCrossing() {
        return !crossed.isEmpty();
    }

    private Passage coast(Instant time, Lookouts.@Nullable Event ahead, boolean vanishing) {
        Trajectory trajectory = motions.trajectory(after);
        Instant from = now;
        boolean justAfter = vanishing || time.since(now) <= 2 * offset();
        double lag = justAfter && !crossedBetweenVariables() ? ownSpread : 0;
        Valuation.Builder valuation = moveTo(time, 0, trajectory);
        Settler settler = new Settler(valuation, slot -> settled.add(groups.of(slot)));
        settler.nudge(vanishing ? motions.watches.nearZero() : motions.watches.inDoubtAt(time));
        if (ahead != null && vanishing) {
            settler.nudge(ahead.watches());
        }
        // A variable that has been put beside its bound is exact, so its error has become one of the time.
        valuation.set(groups.time(), time.time(), (settled.isEmpty() ? 0 : lag) + 2 * Math.ulp(time.time()));
        ownSpread = 0;
        doubt = vanishing ? doubt : 0;
        crossed = List.of();
        finish(valuation, settler);
        List<Overshoot> overshoots = new ArrayList<>();
        for (Watch watch : justAfter ? motions.watches.nearZero() : List.<Watch>of()) {
            if (watch.sign != 0 && (watch.crossed.equals(from) || watch.born.equals(from))) {
                overshoots.add(Overshoot.of(watch.term, at, groups));
            }
        }
        return new Passage(from, time, trajectory, vanishing, overshoots);
    }

    private Passage arrive(Lookouts.Event event) {
        lookouts.take(event);
        Trajectory trajectory = motions.trajectory(after);
        List<Watch> watches = event.watches();
        boolean vanishing = blur != null
                && blur.isUndoneBy(
                        watches,
                        after,
                        () -> trajectory.at(now.plus(event.time().since(now) / 2)));
        Passage passage = new Passage(now, event.time(), trajectory, vanishing, List.of());
        blur = null;
        crowd.add(now, event.time(), watches, lookouts.horizon);
        Valuation.Builder valuation = moveTo(event.time(), event.spread(), trajectory);
        ownSpread = event.sharpest() instanceof Watch watch ? watch.ownSpread(Lookouts.crossing(watch)) : 0;
        doubt = event.sharpest() instanceof Watch watch ? watch.doubt : 0;
        Settler settler = new Settler(valuation, slot -> settled.add(groups.of(slot)));
        crossed = new ArrayList<>();
        for (Watch watch : watches) {
            crossed.add(new Known(watch, watch.sign));
            if (Lookouts.crossing(watch).after() != Watch.UNKNOWN) {
                settler.snap(watch.term);
            }
        }
        Set<FlowGroup> arrived = takeLimitOfSwitches(valuation);
        List<MotionLookout> failed = new ArrayList<>();
        for (Lookout member : event.members()) {
            if (member instanceof MotionLookout driver) {
                driver.retired = true;
                failed.add(driver);
                takeLimit(driver, valuation, settler);
            }
        }
        List<Query> changed = motions.watches.cross(watches, now);
        finish(valuation, settler);
        for (MotionLookout driver : failed) {
            if (driver.pole() != null) {
                motions.stop(driver.group());
            } else {
                motions.halt(driver.group(), Halt.of(Objects.requireNonNull(driver.fault())));
            }
        }
        arrived.forEach(motions::stop);
        changed.forEach(query -> query.onChange.run());
        at = motions.complete(at, rates);
        after = at;
        for (MotionLookout driver : failed) {
            Pole pole = driver.pole();
            if (pole != null) {
                motions.haltUnlessSwitched(driver.group(), driver.flow(), pole);
            }
        }
        return passage;
    }

    /**
     * Switches that accumulate lead to the point where their surfaces meet. A flow that may slide goes on from there,
     * unless the last such point is no time ago. Gives the groups that this moves.
     */
    private Set<FlowGroup> takeLimitOfSwitches(Valuation.Builder valuation) {
        Halt halt = crowd.halt();
        if (halt == null
                || halt.cause() != Halt.Cause.ACCUMULATION
                || moving.isEmpty()
                || !moving.get(0).maySlide()
                || now.since(lastLimit) <= Watch.MAX_SPREAD * now.time()) {
            return Set.of();
        }
        Set<FlowGroup> moved = new LinkedHashSet<>();
        Settler settler = new Settler(valuation, slot -> moved.add(groups.of(slot)));
        crowd.terms().forEach(term -> settler.snap(term, Double.POSITIVE_INFINITY));
        crowd.disperse();
        lastLimit = now;
        return moved;
    }

    /** At a pole, whatever comparison cannot be told from its bound is on it, and what has no limit has no value. */
    private void takeLimit(MotionLookout driver, Valuation.Builder valuation, Settler settler) {
        Pole pole = driver.pole();
        if (pole == null) {
            return;
        }
        pole.unbounded().forEach(slot -> valuation.set(slot, Double.NaN, 0));
        for (Watch watch : motions.watches.all()) {
            if (!Collections.disjoint(
                            Rewriter.slots(watch.term, Op.OLD), driver.group().states())
                    && settler.isZero(watch.term)) {
                settler.snap(watch.term);
                watch.crossed = now;
            }
        }
    }

    private Valuation.Builder moveTo(Instant time, double newSpread, Trajectory trajectory) {
        Valuation.Builder valuation = trajectory.write(time, newSpread);
        motions.moveUp(trajectory);
        now = time;
        spread = newSpread;
        settled.clear();
        startedNow.clear();
        return valuation;
    }

    private void finish(Valuation.Builder valuation, Settler settler) {
        for (Watch watch : motions.watches.lingering()) {
            if (!watch.crossed.equals(now)) {
                settler.nudge(watch.term, watch.sign);
            }
        }
        for (FlowGroup group : settled) {
            Flow flow = motions.flow(group);
            if (flow != null && flow.dependentsMatter) {
                flow.complete(valuation);
            }
        }
        at = valuation.build();
        after = at;
    }
}
