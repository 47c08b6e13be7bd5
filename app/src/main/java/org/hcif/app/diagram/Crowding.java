package org.hcif.app.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hcif.app.diagram.text.Typesetter;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Location;
import org.hcif.core.model.LocationGeometry;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the boxes that edits of one model make larger off their neighbours. A box that grows with its text takes the
 * side that is free. Only if there is none, or if it grows by its contents or by hand, do the neighbours move.
 */
@SuppressWarnings("ReferenceEquality") // The model is immutable, so the same object is unchanged.
public final class Crowding {
    private final Model before;
    private final Typesetter typesetter;

    /** By name, since an edit may change addresses. */
    private final Map<String, Automaton> automata = new HashMap<>();

    private final IdentityHashMap<Location, LocationDrawing> drawn = new IdentityHashMap<>();

    /** @param similar a diagram whose measures are taken over as far as they hold */
    public Crowding(Model before, Diagram similar) {
        this.before = before;
        typesetter = similar.typesetter();
        for (Composition composition : before.compositions().values()) {
            if (composition instanceof Automaton automaton) {
                automata.putIfAbsent(automaton.name(), automaton);
            }
        }
        CompositionDrawing.of(before.root(), false, typesetter, similar.drawing())
                .forEachLocation(drawing -> drawn.put(drawing.location(), drawing));
    }

    public boolean isAbout(Model model) {
        return model == before;
    }

    /** An edited model, with room made from the inside out. */
    public Model relieved(Model after) {
        Composition root = relieved(after.root());
        return root == after.root() ? after : after.withRoot(root);
    }

    private Composition relieved(Composition composition) {
        if (composition instanceof Parallel parallel) {
            List<Composition> parts =
                    parallel.parts().stream().map(this::relieved).toList();
            return parts.equals(parallel.parts()) ? parallel : parallel.withParts(parts);
        }
        Automaton automaton = (Automaton) composition;
        Automaton old = automata.get(automaton.name());
        if (old == automaton) {
            return automaton;
        }
        List<Location> locations =
                automaton.locations().stream().map(this::relievedInside).toList();
        Automaton filled = locations.equals(automaton.locations()) ? automaton : automaton.withLocations(locations);
        return old == null || !isPlaced(old) || !isPlaced(filled) ? filled : relieved(old, filled);
    }

    private Location relievedInside(Location location) {
        Composition sub = location.sub();
        Composition relieved = sub == null ? null : relieved(sub);
        return relieved == sub ? location : location.withSub(relieved);
    }

    private Automaton relieved(Automaton old, Automaton now) {
        Map<String, Location> unmatched = new HashMap<>();
        old.locations().forEach(location -> unmatched.putIfAbsent(location.name(), location));
        List<@Nullable Location> namesakes = new ArrayList<>();
        now.locations().forEach(location -> namesakes.add(unmatched.remove(location.name())));
        if (isRearranged(namesakes, now)) {
            return now;
        }
        List<Rect> wanted = new ArrayList<>();
        List<Rect> held = new ArrayList<>();
        for (Location location : now.locations()) {
            Location namesake = namesakes.get(wanted.size());
            Rect box = box(location, namesake);
            wanted.add(box);
            // Under a new name, a location stands for those that it replaces: itself, or the ones that it wraps.
            held.add(held(
                    box,
                    (namesake == null ? unmatched.values() : List.of(namesake))
                            .stream().map(earlier -> box(earlier, null)).toList()));
        }
        for (int i = 0; i < now.notes().size(); i++) {
            Rect box = Boxes.of(now.notes().get(i), typesetter);
            Point corner = box.topLeft();
            wanted.add(box);
            held.add(held(
                    box,
                    old.notes().stream()
                            .filter(note -> note.position().equals(corner))
                            .map(note -> Boxes.of(note, typesetter))
                            .toList()));
        }
        return held.equals(wanted) ? now : grown(old, now, namesakes, held, wanted);
    }

    private Automaton grown(
            Automaton old, Automaton now, List<@Nullable Location> namesakes, List<Rect> held, List<Rect> wanted) {
        Neighbourhood neighbourhood = new Neighbourhood(now, held, typesetter);
        for (int i = 0; i < held.size(); i++) {
            if (held.get(i).equals(wanted.get(i))) {
                continue;
            }
            Location location = i < namesakes.size() ? now.locations().get(i) : null;
            if (location == null || isRetyped(location, old)) {
                neighbourhood.growWhereFree(i, wanted.get(i));
            } else if (folds(namesakes.get(i)) > folds(location)) {
                neighbourhood.unfold(i, wanted.get(i));
            } else {
                neighbourhood.grow(i, wanted.get(i));
            }
        }
        Automaton arranged = neighbourhood.arranged();
        return arranged.equals(now) ? now : arranged;
    }

    /** The part of a box that was there before, if it has grown; a box that has only moved is all held. */
    private static Rect held(Rect box, List<Rect> earlier) {
        Optional<Rect> was = earlier.stream().filter(box::intersects).reduce(Rect::union);
        return was.filter(old -> box.width() > old.width() + 0.01 || box.height() > old.height() + 0.01)
                .map(old -> old.within(box))
                .orElse(box);
    }

    /** An edit that places several locations, as a layout does, has seen to the room between them. */
    private static boolean isRearranged(List<@Nullable Location> namesakes, Automaton now) {
        int moved = 0;
        for (int i = 0; i < namesakes.size(); i++) {
            Location old = namesakes.get(i);
            if (old != null && !position(old).equals(position(now.locations().get(i)))) {
                moved++;
            }
        }
        return moved > 1;
    }

    private static boolean isRetyped(Location location, Automaton old) {
        return location.sub() == null
                && old.locations().stream().anyMatch(each -> Objects.equals(each.geometry(), location.geometry()));
    }

    private static int folds(@Nullable Location location) {
        Composition sub = location == null ? null : location.sub();
        if (location == null || sub == null) {
            return 0;
        }
        LocationGeometry geometry = location.geometry();
        return (geometry != null && geometry.folded() ? 1 : 0) + folds(sub);
    }

    private static int folds(Composition composition) {
        return composition instanceof Automaton automaton
                ? automaton.locations().stream().mapToInt(Crowding::folds).sum()
                : ((Parallel) composition)
                        .parts().stream().mapToInt(Crowding::folds).sum();
    }

    private Rect box(Location location, @Nullable Location namesake) {
        LocationDrawing drawing = drawn.get(location);
        if (drawing == null) {
            LocationDrawing earlier = drawn.get(namesake);
            drawing = LocationDrawing.of(location, typesetter, earlier == null ? null : earlier.sub());
        }
        return drawing.box().moved(position(location));
    }

    private static boolean isPlaced(Automaton automaton) {
        return automaton.locations().stream().allMatch(location -> location.geometry() != null);
    }

    private static Point position(Location location) {
        return Objects.requireNonNull(location.geometry()).position();
    }
}
