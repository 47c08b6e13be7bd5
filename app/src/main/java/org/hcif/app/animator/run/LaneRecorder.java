package org.hcif.app.animator.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hcif.app.charts.Lane;
import org.hcif.app.charts.Samples;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.model.Edge;
import org.hcif.core.run.Slides;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.AutomatonNode;
import org.hcif.core.semantics.network.EdgeNode;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.semantics.network.Node;
import org.hcif.core.semantics.step.DelayPiece;
import org.hcif.core.term.ModelFault;

/** Notes where θ, each ω, the active locations and sliding change. */
final class LaneRecorder {
    private static final String WHOLE_MODEL = "whole model";

    private static final int MOST_OF_A_KIND = 500;
    private static final int MOST_CHANGES = 1_500_000;

    private static final class Track {
        final Lane.Kind kind;
        final String name;
        final List<String> labels;
        final Samples.Builder changes;
        int value = -1;
        boolean trivial;

        Track(Lane.Kind kind, String name, List<String> labels, int capacity) {
            this.kind = kind;
            this.name = name;
            this.labels = labels;
            changes = new Samples.Builder(1, capacity);
        }

        void set(Instant time, long actions, int newValue) {
            if (newValue != value) {
                value = newValue;
                changes.add(time.time(), actions, newValue);
            }
        }
    }

    private final Map<String, Track> enabled = new LinkedHashMap<>();
    private final Map<AutomatonNode, Track> terminating = new LinkedHashMap<>();
    private final Map<AutomatonNode, Track> active = new LinkedHashMap<>();
    private final Track whole;
    private final Track sliding;
    private final List<Track> all = new ArrayList<>();

    LaneRecorder(Network network) {
        List<String> actions = network.automata().stream()
                .flatMap(automaton -> automaton.locations().stream())
                .flatMap(location -> location.edges().stream())
                .map(EdgeNode::action)
                .distinct()
                .limit(MOST_OF_A_KIND)
                .toList();
        List<AutomatonNode> automata =
                network.automata().stream().limit(MOST_OF_A_KIND).toList();
        int capacity = MOST_CHANGES / (actions.size() + 2 * automata.size() + 1);
        actions.forEach(action -> enabled.put(
                action, new Track(Lane.Kind.ENABLED, action.equals(Edge.TAU) ? "τ" : action, List.of(), capacity)));
        for (AutomatonNode automaton : automata) {
            List<String> names =
                    automaton.locations().stream().map(LocationNode::name).toList();
            Track omega = new Track(Lane.Kind.TERMINATING, automaton.name(), List.of(), capacity);
            Track place = new Track(Lane.Kind.ACTIVE, automaton.name(), names, capacity);
            boolean root = automaton.equals(network.root());
            omega.trivial = root
                    || automaton.locations().stream()
                            .allMatch(location -> location.term().isFalse());
            place.trivial = root && names.size() == 1;
            terminating.put(automaton, omega);
            active.put(automaton, place);
        }
        whole = new Track(Lane.Kind.TERMINATING, WHOLE_MODEL, List.of(), capacity);
        sliding = new Track(Lane.Kind.SLIDING, "sliding", new ArrayList<>(), capacity);
        sliding.set(Instant.ZERO, 0, 0);
        Stream.of(List.of(sliding), active.values(), enabled.values(), terminating.values(), List.of(whole))
                .forEach(all::addAll);
    }

    List<Lane> lanes() {
        return all.stream()
                .filter(track -> !track.equals(sliding) || !sliding.labels.isEmpty())
                .map(track -> new Lane(
                        track.kind, track.name, List.copyOf(track.labels), track.trivial, track.changes.build()))
                .toList();
    }

    void add(DelayPiece piece, long actions) {
        add(piece.from().time(), actions, piece.opening());
        add(piece.from().time(), actions, piece.during());
        add(piece.to().time(), actions, piece.closing());
        List<String> equations = Slides.equationsOf(piece);
        if (equations != null) {
            String label = String.join(", ", equations);
            if (!equations.isEmpty() && !sliding.labels.contains(label)) {
                sliding.labels.add(label);
            }
            sliding.set(piece.from().time(), actions, sliding.labels.indexOf(label) + 1);
        }
    }

    void add(Successor step, long actions) {
        State state = step.after();
        Track taken = enabled.get(step.move().action());
        if (taken != null) {
            taken.set(state.time(), actions, Lane.TAKEN);
            taken.set(state.time(), actions, 0);
        }
        active.forEach((automaton, track) -> {
            LocationNode location = state.configuration().location(automaton);
            track.set(state.time(), actions, location == null ? 0 : location.index() + 1);
        });
        Conclusions conclusions;
        try {
            conclusions = Conclusions.of(state);
        } catch (ModelFault reportedByTheRun) {
            conclusions = Conclusions.idle(state.network().root());
        }
        add(state.time(), actions, conclusions);
    }

    private void add(Instant time, long actions, Conclusions conclusions) {
        Set<String> theta = conclusions.enabled();
        Set<Node> omega = Situation.terminatingIn(conclusions);
        enabled.forEach((action, track) -> track.set(time, actions, theta.contains(action) ? 1 : 0));
        terminating.forEach((automaton, track) -> track.set(time, actions, omega.contains(automaton) ? 1 : 0));
        whole.set(time, actions, conclusions.terminating() ? 1 : 0);
    }

    void cutAfter(double time, long actions) {
        for (Track track : all) {
            track.changes.cutAfter(time, actions);
            Samples kept = track.changes.build();
            track.value = kept.size() == 0 ? -1 : (int) kept.value(kept.size() - 1, 0);
        }
    }
}
