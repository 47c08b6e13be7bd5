package org.hcif.core.io.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hcif.core.expr.Type;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.run.RunListener;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.AutomatonNode;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.semantics.step.DelayPiece;
import org.hcif.core.term.Cancelled;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * Streams a run as a table. It has a row at each multiple of the sampling period, at each event, and after each action;
 * the row before an action's has the same time and the old values. A failed write throws {@link UncheckedIOException}.
 */
public final class RunCsv implements RunListener {
    private final Network network;
    private final Writer out;
    private final BigDecimal period;
    private final List<Term> series;

    public RunCsv(Network network, Writer out, double period) {
        this(network, out, period, List.of());
    }

    /** @param series expressions without errors, each of which gets a column at the end */
    public RunCsv(Network network, Writer out, double period, List<String> series) {
        this.series = series.stream().map(network::observable).toList();
        this.network = network;
        this.out = out;
        this.period = BigDecimal.valueOf(period);
        List<String> header = new ArrayList<>(List.of(own("time")));
        network.scope().variables().forEach(slot -> header.add(slot.name()));
        header.add(own("action"));
        network.automata().forEach(automaton -> header.add("location:" + automaton.name()));
        network.actions().forEach(action -> header.add("enabled:" + action));
        network.automata().forEach(automaton -> header.add("terminating:" + automaton.name()));
        header.add(own("terminating"));
        series.forEach(text -> header.add("series:" + text));
        write(header.stream().map(Csv::text).toList());
    }

    /** A column's name, which gives way to a variable of the same name. */
    private String own(String name) {
        return network.scope().variable(name) == null ? name : "run:" + name;
    }

    @Override
    public void started(Successor start) {
        acted(start);
    }

    @Override
    public void acted(Successor step) {
        Conclusions conclusions;
        try {
            conclusions = Conclusions.of(step.after());
        } catch (ModelFault reportedByTheRun) {
            conclusions = null;
        }
        row(step.after(), step.move().action(), conclusions);
    }

    @Override
    public void delayed(DelayPiece stretch) {
        double from = stretch.from().time().time();
        double to = stretch.to().time().time();
        double close = 1e-6 * period.doubleValue();
        boolean sampled = false;
        for (long k = (long) (from / period.doubleValue()); sampleTime(k) < to - close; k++) {
            Cancelled.check();
            if (sampleTime(k) > from + close) {
                row(stretch.at(Instant.of(sampleTime(k))), "", stretch.during());
                sampled = true;
            }
        }
        if (!sampled
                && !stretch.vanishing()
                && isUnlike(stretch.during(), stretch.opening())
                && isUnlike(stretch.during(), stretch.closing())) {
            row(stretch.at(stretch.from().time().plus(stretch.duration() / 2)), "", stretch.during());
        }
        row(stretch.to(), "", stretch.closing());
    }

    /** In decimal, so that the third sample of 0.1 is 0.3. */
    private double sampleTime(long index) {
        return period.multiply(BigDecimal.valueOf(index)).doubleValue();
    }

    private static boolean isUnlike(Conclusions one, Conclusions other) {
        return !one.enabled().equals(other.enabled())
                || !one.terminatingAutomata().equals(other.terminatingAutomata());
    }

    private void row(State state, String action, @Nullable Conclusions conclusions) {
        List<String> cells = new ArrayList<>(List.of(Csv.number(state.time().time())));
        for (Slot slot : network.scope().variables()) {
            double value = state.valuation().value(slot);
            boolean whole = slot.type() != Type.REAL && !Double.isNaN(value);
            cells.add(whole ? whole(slot, state.valuation().whole(slot)) : Csv.number(value));
        }
        cells.add(Csv.text(action));
        for (AutomatonNode automaton : network.automata()) {
            LocationNode location = state.configuration().location(automaton);
            cells.add(location == null ? "" : Csv.text(location.name()));
        }
        Set<String> enabled = conclusions == null ? null : conclusions.enabled();
        Set<String> terminating = conclusions == null ? null : conclusions.terminatingAutomata();
        network.actions().forEach(name -> cells.add(flag(enabled, name)));
        network.automata().forEach(automaton -> cells.add(flag(terminating, automaton.name())));
        cells.add(conclusions == null ? "" : conclusions.terminating() ? "1" : "0");
        series.forEach(term -> cells.add(value(term, new Evaluator(state.valuation()))));
        write(cells);
    }

    /** An enumeration's value by its name, and any other integer or a boolean as a number. */
    private static String whole(Slot slot, long value) {
        return slot.shown(value) instanceof String label ? Csv.text(label) : Long.toString(value);
    }

    private static String value(Term term, Evaluator evaluator) {
        try {
            return switch (term.type()) {
                case BOOL -> evaluator.holds(term) ? "1" : "0";
                case INT -> Long.toString(evaluator.whole(term));
                case REAL -> Csv.number(evaluator.real(term));
            };
        } catch (Undefined undefined) {
            return "";
        }
    }

    private static String flag(@Nullable Set<String> names, String name) {
        return names == null ? "" : names.contains(name) ? "1" : "0";
    }

    private void write(List<String> cells) {
        try {
            out.write(String.join(",", cells));
            out.write('\n');
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
