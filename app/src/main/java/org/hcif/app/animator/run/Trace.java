package org.hcif.app.animator.run;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import org.hcif.app.charts.ChartData;
import org.hcif.app.charts.SequenceData;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.script.ScriptedRun;
import org.hcif.core.semantics.network.Network;

/** A run as far as it has come. It does not change. A long one has forgotten its oldest moments, but not its script. */
public final class Trace {
    private final List<Moment> earlier;
    private final List<Moment> waypoints;
    private final Moment last;
    private final ChartData charts;
    private final SequenceData sequence;
    private final Map<String, Object> constants;
    private final List<String> warnings;

    Trace(
            List<Moment> earlier,
            List<Moment> waypoints,
            Moment last,
            ChartData charts,
            SequenceData sequence,
            Map<String, Object> constants,
            List<String> warnings) {
        this.warnings = warnings;
        this.constants = constants;
        this.earlier = earlier;
        this.waypoints = waypoints;
        this.last = last;
        this.charts = charts;
        this.sequence = sequence;
    }

    public Network network() {
        return last.state().network();
    }

    public Moment last() {
        return last;
    }

    /** The declared values, by name. */
    public Map<String, Object> constants() {
        return constants;
    }

    /** Where the random policy could not draw a value evenly. */
    public List<String> warnings() {
        return warnings;
    }

    public SequenceData sequence() {
        return sequence;
    }

    public ChartData charts() {
        return charts;
    }

    /** The start, each action and choice, and the end of each delay. */
    public List<Moment> moments() {
        return new AbstractList<>() {
            @Override
            public Moment get(int row) {
                return row == earlier.size() ? last : earlier.get(row);
            }

            @Override
            public int size() {
                return earlier.size() + 1;
            }
        };
    }

    /** The position in {@link #moments()} of the one with an index, or of the nearest that is remembered. */
    public int rowOf(long index) {
        return (int) Math.max(0, Math.min(earlier.size(), earlier.size() - (last.index() - index)));
    }

    Moment moment(long index) {
        return moments().get(rowOf(index));
    }

    /** The next row; from inside a delay, that is the delay's end. */
    Moment after(Moment moment) {
        Moment own = moment(moment.index());
        return own.coincides(moment) ? moment(moment.index() + 1) : own;
    }

    /** The last moment at a time. Inside a delay the engine works it out, from a state that was kept shortly before. */
    Moment at(double time) {
        Moment row = moments().get(Math.max(0, Log.count(moments(), moment -> moment.time() <= time) - 1));
        if (row.time() >= time || row.index() == last.index()) {
            return row;
        }
        Moment delay = moment(row.index() + 1);
        int passed = Log.count(waypoints, moment -> moment.time() <= time);
        Moment from =
                passed > 0 && waypoints.get(passed - 1).index() == delay.index() ? waypoints.get(passed - 1) : row;
        ScriptedRun run = new ScriptedRun(from.state(), from.script(), RunListener.NONE, unused -> {});
        delay.state().rates().forEach((slot, rate) -> {
            if (!rate.equals(from.state().rates().get(slot))) {
                run.choose(slot.name(), rate);
            }
        });
        run.delayUntil(Instant.of(time), true);
        return delay.with(run.state(), run.script(), null);
    }
}
