package org.hcif.core.analysis.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hcif.core.analysis.Words;
import org.hcif.core.semantics.Configuration;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * The sampled comparison. Samples suit a pair of trees, and rounded values match without being an equivalence, so this
 * refines a relation on pairs: a pair falls out if a sample shows a difference, or all replies to a challenge have.
 * Every reply to a sampled step is known, so a pair that falls out really differs.
 */
final class Game implements Evidence {
    private static final class Entry {
        final Pair pair;
        final Valuation arrival;

        /** The challenges whose hope rests on this pair. */
        final List<Threat> resting = new ArrayList<>();

        int level = ALIKE;
        List<Valuation> proof = List.of();

        Entry(Pair pair, Valuation arrival) {
            this.pair = pair;
            this.arrival = arrival;
        }
    }

    /** A challenge, of a pair or of the beginning. Its replies are tried one at a time, as the earlier ones fall. */
    private record Threat(@Nullable Entry owner, Challenge challenge, int reply) {}

    /** Challenges that differ only in their valuations have the same outcome. */
    private record Shape(boolean byFirst, Configuration target, List<Challenge.Reply> replies) {}

    private final Match match;
    private final Map<Pair, Entry> entries = new HashMap<>();
    private final Deque<Entry> unexamined = new ArrayDeque<>();
    private final Deque<Threat> threats = new ArrayDeque<>();
    private @Nullable Challenge opening;
    private String blindSpot = "";

    Game(Match match) {
        this.match = match;
    }

    /** An opening that the other model cannot match; null if none was found. Real starts are tried first. */
    @Nullable
    Challenge play() {
        Sampler sampler = new Sampler(match);
        List<Challenge> starts = Openings.atStart(match);
        Set<Shape> seen = new HashSet<>();
        pose(null, starts, seen);
        settle(sampler);
        if (opening == null) {
            for (Valuation valuation : sampler.forOpenings(starts)) {
                match.countState();
                pose(null, Openings.in(match, valuation), seen);
            }
            settle(sampler);
        }
        return opening;
    }

    /** Why some pair could not be compared in any sample; empty if all could. */
    String blindSpot() {
        return blindSpot;
    }

    private void pose(@Nullable Entry owner, List<Challenge> challenges, Set<Shape> seen) {
        for (Challenge challenge : challenges) {
            Configuration target = challenge.step().after().configuration();
            if (seen.add(new Shape(challenge.byFirst(), target, challenge.replies()))) {
                threats.add(new Threat(owner, challenge, 0));
            }
        }
    }

    private void settle(Sampler sampler) {
        while (opening == null && !(threats.isEmpty() && unexamined.isEmpty())) {
            if (threats.isEmpty()) {
                examine(unexamined.remove(), sampler);
            } else {
                pursue(threats.remove());
            }
        }
    }

    private void pursue(Threat threat) {
        Challenge challenge = threat.challenge();
        Entry owner = threat.owner();
        if (owner != null && owner.level != ALIKE) {
            return;
        }
        for (int i = threat.reply(); i < challenge.replies().size(); i++) {
            Entry next =
                    entries.computeIfAbsent(challenge.after(challenge.replies().get(i)), pair -> {
                        unexamined.add(new Entry(pair, challenge.step().after().valuation()));
                        return unexamined.getLast();
                    });
            if (next.level == ALIKE) {
                next.resting.add(new Threat(owner, challenge, i + 1));
                return;
            }
        }
        if (owner == null) {
            opening = challenge;
        } else {
            fall(owner, levelAfter(challenge) + 1, requireNonNull(challenge.before()));
        }
    }

    private void examine(Entry entry, Sampler sampler) {
        Set<Shape> seen = new HashSet<>();
        boolean judged = false;
        for (Valuation valuation : sampler.forPair(entry.pair, entry.arrival)) {
            Duel duel = new Duel(match, entry.pair, valuation);
            if (duel.finding() != null) {
                fall(entry, 0, valuation);
                return;
            }
            judged |= duel.isJudged();
            pose(entry, duel.challenges(), seen);
        }
        if (!judged && blindSpot.isEmpty()) {
            blindSpot = "With " + match.first.name + " in "
                    + Words.place(entry.pair.first().locations()) + " and "
                    + match.second.name + " in "
                    + Words.place(entry.pair.second().locations())
                    + ", the equations have no solution in any valuation that was tried.";
        }
    }

    private void fall(Entry entry, int level, Valuation proof) {
        entry.level = level;
        entry.proof = List.of(proof);
        threats.addAll(entry.resting);
        entry.resting.clear();
    }

    @Override
    public int level(Pair pair) {
        Entry entry = entries.get(pair);
        return entry == null ? ALIKE : entry.level;
    }

    @Override
    public Iterable<Valuation> probes(Pair pair) {
        return requireNonNull(entries.get(pair)).proof;
    }
}
