package org.hcif.app.animator.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hcif.app.charts.ChartData;
import org.hcif.app.charts.SequenceData;
import org.hcif.core.check.DeclaredValues;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.run.DrawWarnings;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.script.Leg;
import org.hcif.core.run.script.Script;
import org.hcif.core.run.script.ScriptedRun;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.semantics.step.DelayPiece;
import org.jspecify.annotations.Nullable;

/** One run and what is kept of it, within a fixed amount of memory. */
final class Recording {
    private static final long MOMENT_BYTES = 48L << 20;

    final Network network;

    /**
     * The most time that a policy lets pass in one piece of a delay, and roughly the time between the states kept
     * inside a delay.
     */
    double stride;

    /** Sees each action first, and may refuse it with a {@link Departure}. */
    Consumer<Successor> check = step -> {};

    private final Log.Builder<Moment> earlier;
    private final Log.Builder<Moment> waypoints;
    private final Map<String, Object> constants;
    private final Sampler sampler;
    private final LaneRecorder lanes;
    private final SequenceRecorder sequence;
    private final List<String> warnings = new ArrayList<>();
    private final RunListener listener = RunListener.all(List.of(new Listener(), new DrawWarnings(warnings::add)));
    private ScriptedRun run;
    private Moment last;
    private Moment.@Nullable Kind heard;
    private @Nullable Successor latest;
    private @Nullable Trace trace;
    private double waypointTime;

    Recording(Network network, List<String> series, double stride) {
        this.network = network;
        this.stride = stride;
        long bytesEach = 1000
                + 72L * network.scope().slots().size()
                + 8L * network.automata().size();
        earlier = new Log.Builder<>((int) (MOMENT_BYTES / bytesEach));
        waypoints = new Log.Builder<>((int) (MOMENT_BYTES / bytesEach / 2));
        constants = DeclaredValues.of(network.elaboration().document());
        sampler = new Sampler(network, series);
        lanes = new LaneRecorder(network);
        sequence = new SequenceRecorder(network, (int) (MOMENT_BYTES / bytesEach));
        run = new ScriptedRun(network, listener, this::moved);
        last = new Moment(0, Moment.Kind.START, run.state(), Script.EMPTY, null, Instant.ZERO, null);
    }

    ScriptedRun run() {
        return run;
    }

    Moment last() {
        return last;
    }

    Trace trace() {
        if (trace == null) {
            ChartData charts = sampler.charts(lanes.lanes(), last.time());
            List<Moment> moments = earlier.build();
            SequenceData interactions = sequence.since(last.index() - moments.size());
            trace = new Trace(moments, waypoints.build(), last, charts, interactions, constants, List.copyOf(warnings));
        }
        return trace;
    }

    /** Makes an earlier moment the last one. */
    void cutAfter(Moment moment) {
        earlier.keep(row -> row.index() < moment.index());
        waypoints.keep(point -> point.index() <= moment.index() && point.time() < moment.time());
        sampler.cutAfter(moment.state(), moment.script().actions());
        lanes.cutAfter(moment.time(), moment.script().actions());
        sequence.cutAfter(moment.index());
        run = new ScriptedRun(moment.state(), moment.script(), listener, this::moved);
        last = moment;
        latest = moment.step();
        heard = null;
        waypointTime = moment.time();
        trace = null;
    }

    private void moved(ScriptedRun source) {
        State state = source.state();
        Script script = source.script();
        Moment.Kind kind = script.last() instanceof Leg.Choose ? Moment.Kind.CHOICE : heard;
        if (kind == Moment.Kind.START) {
            last = new Moment(0, kind, state, script, latest, state.time(), null);
        } else if (kind == Moment.Kind.DELAY && continuesDelay(state, script)) {
            if (last.time() - waypointTime >= stride / 2) {
                waypoints.add(last.with(last.state(), last.script(), null));
                waypointTime = last.time();
            }
        } else if (kind != null) {
            earlier.add(last.with(last.state(), last.script(), null));
            last = last.next(kind, state, script, latest);
            if (kind == Moment.Kind.ACTION && latest != null) {
                sequence.add(last, latest);
            }
        }
        if (kind != null) {
            sampler.add(state, script.actions());
        }
        last = last.with(state, script, source.outcome());
        heard = null;
        trace = null;
    }

    private boolean continuesDelay(State state, Script script) {
        return last.kind() == Moment.Kind.DELAY
                && script.last() instanceof Leg.Auto
                && state.rates().equals(last.state().rates());
    }

    private final class Listener implements RunListener {
        @Override
        public void started(Successor start) {
            heard = Moment.Kind.START;
            latest = start;
            lanes.add(start, 0);
        }

        @Override
        public void delayed(DelayPiece piece) {
            heard = Moment.Kind.DELAY;
            sampler.add(piece, last.script().actions(), stride);
            lanes.add(piece, last.script().actions());
        }

        @Override
        public void acted(Successor step) {
            check.accept(step);
            heard = Moment.Kind.ACTION;
            latest = step;
            lanes.add(step, last.script().actions() + 1);
        }
    }
}
