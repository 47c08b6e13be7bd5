package org.hcif.core.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.hcif.core.flow.integration.Instant;
import org.jspecify.annotations.Nullable;

/** Finds the next instant at which anything changes, by always letting the event source that is furthest behind go on. */
final class EventQueue {
    /** After this many scans the caller gets to move up, so that the pieces behind it can be let go. */
    private static final int MAX_SCANS = 512;

    private static final int MAX_RUN = 16;

    /** Crossings that are one instant, as their spreads overlap. The sharpest gives the time. */
    record Event(Instant time, double spread, EventSource sharpest, List<EventSource> members) {
        List<CrossingDetector> detectors() {
            List<CrossingDetector> detectors = new ArrayList<>(members.size());
            for (EventSource member : members) {
                if (member instanceof CrossingDetector detector) {
                    detectors.add(detector);
                }
            }
            return detectors;
        }
    }

    /** Either the next event, or else how far there is none. */
    record Sighting(@Nullable Event event, Instant clearUntil) {}

    private final PriorityQueue<EventSource> queue = new PriorityQueue<>(
            (a, b) -> a.place != b.place ? Double.compare(a.place, b.place) : a.frontier.compareTo(b.frontier));
    private int retired;
    private long serial;

    /** The time that the run is meant to reach, against which its pace is judged. */
    double horizon = Double.POSITIVE_INFINITY;

    long nextSerial() {
        return serial++;
    }

    void add(EventSource source) {
        source.place = source.frontier.time();
        queue.add(source);
    }

    void retire(EventSource source) {
        source.retired = true;
        if (++retired > 16 + queue.size() / 2) {
            queue.removeIf(candidate -> candidate.retired);
            retired = 0;
        }
    }

    private @Nullable EventSource first() {
        while (!queue.isEmpty() && queue.peek().retired) {
            queue.poll();
            retired--;
        }
        return queue.peek();
    }

    /** Looks as far as {@code limit} and a little beyond. An event stays pending until it is {@link #take}n. */
    Sighting look(Instant now, Instant limit) {
        Instant reach = beyond(limit);
        for (int scans = 0; ; scans++) {
            EventSource first = first();
            if (first == null || first.frontier.isAfter(reach) || first.frontier.equals(Instant.NEVER)) {
                return new Sighting(null, limit);
            }
            if (first.pending != null) {
                return new Sighting(gather(first, now), limit);
            }
            if (scans >= MAX_SCANS
                    && limit.isAfter(first.frontier)
                    && before(first.frontier).isAfter(now)) {
                return new Sighting(null, before(first.frontier));
            }
            scan(Objects.requireNonNull(queue.poll()));
        }
    }

    /** Several scans in a row find their data in the cache, which among hundreds of event sources single ones do not. */
    private void scan(EventSource source) {
        try {
            int scans = 0;
            do {
                source.scan();
                source.checkPace(horizon);
            } while (++scans < MAX_RUN && source.pending == null && source.likelyUntil.isAfter(source.frontier));
        } finally {
            add(source);
        }
    }

    private static Instant beyond(Instant time) {
        return time.plus(2 * Instant.MAX_SPREAD * time.time());
    }

    private static Instant before(Instant time) {
        return time.plus(-2 * Instant.MAX_SPREAD * time.time());
    }

    private Event gather(EventSource earliest, Instant now) {
        EventSource.Crossing first = crossing(earliest);
        Instant reach = beyond(first.time());
        List<EventSource> near = new ArrayList<>(4);
        for (EventSource next = first(); next != null && !next.frontier.isAfter(reach); next = first()) {
            queue.poll();
            if (next.pending != null) {
                near.add(next);
            } else {
                scan(next);
            }
        }
        queue.addAll(near);
        near.removeIf(other -> crossing(other).time().since(first.time())
                > first.spread() + crossing(other).spread());
        near.sort(Comparator.comparingLong(source -> source.serial));
        EventSource sharpest = near.get(0);
        for (EventSource member : near) {
            sharpest = member.vagueness() < sharpest.vagueness() ? member : sharpest;
        }
        return new Event(crossing(sharpest).time().max(now), crossing(sharpest).spread(), sharpest, near);
    }

    static EventSource.Crossing crossing(EventSource source) {
        return Objects.requireNonNull(source.pending);
    }

    /** Takes an event's members out. Those that go on are added again. */
    void take(Event event) {
        List<EventSource> others = new ArrayList<>();
        for (int left = event.members().size(); left > 0 && first() != null; ) {
            EventSource next = Objects.requireNonNull(queue.poll());
            if (event.members().contains(next)) {
                left--;
            } else {
                others.add(next);
            }
        }
        queue.addAll(others);
    }
}
