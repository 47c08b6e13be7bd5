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
import org.hcif.core.term.Calculus;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Tape;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Valuation;

/** The watches that some query relies on. A watch lives on through jumps that leave its variables alone. */
final class Watches {
    private static final int MAX_TAPES = 4096;

    /** What a new watch needs to know of the motions. */
    interface Ground {
        /** The piece that holds the present instant, for the group of a slot. */
        Segment segment(Slot slot);

        /** How far the start of that group's motion may be from the true one. */
        double spread(Slot slot);
    }

    private final Lookouts lookouts;
    private final Ground ground;
    private final Map<Term, Watch> table = new LinkedHashMap<>();
    private final Set<Watch> lingerers = new TreeSet<>(Comparator.comparingLong(watch -> watch.serial));
    private final Map<Term, Tape> tapes = new HashMap<>();
    private final List<Watch> maybeUnused = new ArrayList<>();

    /** Those that were on zero at the last event or jump, and so may still be too close to it to tell by value. */
    private final List<Watch> nearZero = new ArrayList<>();

    Watches(Lookouts lookouts, Ground ground) {
        this.lookouts = lookouts;
        this.ground = ground;
    }

    /** Judges the instant {@code now}. An older watch knows better than the values where its term stands. */
    PiecewiseJudge at(Instant now, Valuation valuation) {
        Evaluator evaluator = new Evaluator(valuation);
        return new PiecewiseJudge(evaluator, (term, edge) -> {
            Watch watch = table.get(term);
            if (watch == null || watch.born.equals(now)) {
                return evaluator.sign(term);
            }
            return watch.crossed.equals(now) ? 0 : watch.sign;
        });
    }

    /** Judges the time just after {@code now}. The query lets go of what it asked before. */
    PiecewiseJudge after(Instant now, Valuation valuation, Query query) {
        release(query);
        query.askAt(now);
        Evaluator evaluator = new Evaluator(valuation);
        return new PiecewiseJudge(evaluator, (term, edge) -> {
            Watch watch = table.get(term);
            if (watch == null) {
                watch = create(term, now, evaluator);
                watch.likelyUntil = query.likelyUntil;
            }
            watch.isEdge |= edge;
            if (!query.watches.contains(watch)) {
                query.watches.add(watch);
                watch.subscribers.add(query);
            }
            return watch.sign;
        });
    }

    private Watch create(Term key, Instant now, Evaluator evaluator) {
        Term term = spelledOut(key);
        if (tapes.size() > MAX_TAPES) {
            tapes.clear();
        }
        Frame frame = new Frame(tapes.computeIfAbsent(term, only -> new Tape(List.of(only))), evaluator);
        double spread = 0;
        for (Term input : frame.inputs) {
            spread = input.slot().role() == Slot.Role.TIME ? spread : Math.max(spread, ground.spread(input.slot()));
        }
        Watch watch = new Watch(
                lookouts.nextSerial(), key, term, new Signal(frame, ground::segment, spread), now, spread, lingerers);
        watch.begin(new Onset(term, this::rate, evaluator));
        table.put(key, watch);
        lookouts.add(watch);
        if (watch.bornOnZero) {
            nearZero.add(watch);
        }
        return watch;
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

    void release(Query query) {
        for (Watch watch : query.watches) {
            watch.subscribers.remove(query);
            maybeUnused.add(watch);
        }
        query.watches.clear();
    }

    /** Ends the watches that no query has taken up again. */
    void dropUnused() {
        for (Watch watch : maybeUnused) {
            if (watch.subscribers.isEmpty() && !watch.retired) {
                table.remove(watch.key);
                nearZero.remove(watch);
                lookouts.retire(watch);
            }
        }
        maybeUnused.clear();
    }

    /** Moves watches past their crossings at {@code now}, and gives the queries whose answers that changes. */
    List<Query> cross(List<Watch> crossing, Instant now) {
        List<Query> changed = new ArrayList<>();
        nearZero.clear();
        for (Watch watch : crossing) {
            changed.addAll(watch.subscribers);
            if (Lookouts.crossing(watch).after() == Watch.UNKNOWN) {
                table.remove(watch.key);
                watch.retired = true;
            } else {
                watch.resume();
                watch.crossed = now;
                nearZero.add(watch);
                lookouts.add(watch);
            }
        }
        return changed;
    }

    /** Those that approach zero as a limit, and have come too close to tell by value. */
    Collection<Watch> lingering() {
        lingerers.removeIf(watch -> watch.retired || !watch.isLingering());
        return lingerers;
    }

    Collection<Watch> all() {
        return table.values();
    }

    /** Those whose sign the values at an instant might not show. */
    List<Watch> inDoubtAt(Instant time) {
        List<Watch> doubtful = new ArrayList<>();
        for (Watch watch : table.values()) {
            if (!watch.isClearAt(time)) {
                doubtful.add(watch);
            }
        }
        return doubtful;
    }

    List<Watch> nearZero() {
        return nearZero;
    }
}
