package org.hcif.app.diagram.overlap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.drawing.CompositionDrawing;
import org.hcif.app.diagram.drawing.LocationDrawing;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.text.Typesetter;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Instance;
import org.hcif.core.model.Location;
import org.hcif.core.model.LocationGeometry;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * Moves the neighbours of a box aside when an edit makes it larger. That is for growth by
 * contents, by unfolding or by hand: renaming and retyping move nothing.
 */
@SuppressWarnings("ReferenceEquality") // The model is immutable, so the same object is unchanged.
public final class OverlapResolver {
    private final Model before;
    private final Typesetter typesetter;

    /** By the names of its template and itself, since an edit may change addresses. */
    private final Map<List<String>, Automaton> automata = new HashMap<>();

    /** The bodies resolved so far for one edit, by their template's name. */
    private final Map<String, Composition> bodies = new HashMap<>();

    private final IdentityHashMap<Location, LocationDrawing> drawn = new IdentityHashMap<>();

    /** @param similar a diagram whose measures are taken over as far as they hold */
    public OverlapResolver(Model before, Diagram similar) {
        this.before = before;
        typesetter = similar.typesetter();
        before.automata().forEach((path, automaton) -> {
            String template = before.instanceAround(path)
                    .flatMap(before::findInstance)
                    .map(Instance::template)
                    .orElse("");
            automata.putIfAbsent(List.of(template, automaton.name()), automaton);
        });
        CompositionDrawing.of(before.root(), false, typesetter, similar.drawing())
                .forEachLocation(drawing -> drawn.put(drawing.location(), drawing));
    }

    public boolean isAbout(Model model) {
        return model == before;
    }

    /** An edited model, with room made from the inside out. */
    public Model resolved(Model after) {
        bodies.clear();
        Composition root =
                isPlacedAlike(before.root(), after.root()) ? after.root() : resolved(after.root(), typesetter);
        return root == after.root() ? after : after.withRoot(root);
    }

    /** Whether two compositions have the same locations in the same places, whatever their texts and edges. */
    private static boolean isPlacedAlike(@Nullable Composition one, @Nullable Composition other) {
        if (one == null || other == null || one == other) {
            return one == other;
        }
        return one.match(
                a -> other.asAutomaton()
                        .filter(b -> areLocationsPlacedAlike(a, b))
                        .isPresent(),
                a -> other.asParallel()
                        .filter(b -> pairwise(a.parts(), b.parts(), OverlapResolver::isPlacedAlike))
                        .isPresent(),
                a -> other.asInstance()
                        .filter(b -> a.folded() == b.folded()
                                && a.isFamily() == b.isFamily()
                                && isPlacedAlike(a.body(), b.body()))
                        .isPresent());
    }

    private static boolean areLocationsPlacedAlike(Automaton a, Automaton b) {
        return pairwise(a.notes(), b.notes(), (x, y) -> x.position().equals(y.position()))
                && pairwise(
                        a.locations(),
                        b.locations(),
                        (x, y) -> Objects.equals(x.geometry(), y.geometry()) && isPlacedAlike(x.sub(), y.sub()));
    }

    private static <T> boolean pairwise(List<T> ones, List<T> others, BiPredicate<T, T> test) {
        return ones.size() == others.size()
                && IntStream.range(0, ones.size()).allMatch(i -> test.test(ones.get(i), others.get(i)));
    }

    private Composition resolved(Composition composition, Typesetter scope) {
        return composition.<Composition>match(
                automaton -> resolvedAutomaton(automaton, scope.inside(automaton)),
                parallel -> {
                    Parallel changed = parallel.mapChildren(part -> resolved(part, scope));
                    return changed.parts().equals(parallel.parts()) ? parallel : changed;
                },
                instance -> instance.mapChildren(body -> resolvedBody(instance, body, scope)));
    }

    private Composition resolvedBody(Instance instance, Composition body, Typesetter scope) {
        Composition resolved = bodies.get(instance.template());
        if (resolved == null) {
            resolved = resolved(body, scope.inside(instance));
            bodies.put(instance.template(), resolved);
        }
        return resolved;
    }

    private Automaton resolvedAutomaton(Automaton automaton, Typesetter scope) {
        Automaton old = automata.get(List.of(scope.template(), automaton.name()));
        if (old == automaton) {
            return automaton;
        }
        List<Location> locations = automaton.locations().stream()
                .map(location -> resolvedInside(location, scope))
                .toList();
        Automaton filled = locations.equals(automaton.locations()) ? automaton : automaton.withLocations(locations);
        return old == null || !isPlaced(old) || !isPlaced(filled) ? filled : resolved(old, filled, scope);
    }

    private Location resolvedInside(Location location, Typesetter scope) {
        Composition sub = location.sub();
        Composition resolved = sub == null ? null : resolved(sub, scope);
        return resolved == sub ? location : location.withSub(resolved);
    }

    private Automaton resolved(Automaton old, Automaton now, Typesetter scope) {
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
            Rect box = box(location, namesake, scope);
            wanted.add(box);
            // Under a new name, a location stands for those that it replaces: itself, or the ones that it wraps.
            held.add(held(
                    box,
                    (namesake == null ? unmatched.values() : List.of(namesake))
                            .stream().map(earlier -> box(earlier, null, scope)).toList()));
        }
        return held.equals(wanted) ? now : grown(now, namesakes, held, wanted, scope);
    }

    private static Automaton grown(
            Automaton now, List<@Nullable Location> namesakes, List<Rect> held, List<Rect> wanted, Typesetter scope) {
        SiblingBoxes siblings = new SiblingBoxes(now, held, scope);
        for (int i = 0; i < held.size(); i++) {
            if (held.get(i).equals(wanted.get(i))) {
                continue;
            }
            if (folds(namesakes.get(i)) > folds(now.locations().get(i))) {
                siblings.unfold(i, wanted.get(i));
            } else {
                siblings.grow(i, wanted.get(i));
            }
        }
        Automaton arranged = siblings.arranged();
        return arranged.equals(now) ? now : arranged;
    }

    /** The part of a grown box that it covered before the edit; all of a box that has not grown. */
    private static Rect held(Rect box, List<Rect> earlier) {
        Optional<Rect> was = earlier.stream().filter(box::intersects).reduce(Rect::union);
        return was.filter(old -> box.width() > old.width() + 0.01 || box.height() > old.height() + 0.01)
                .map(old -> old.within(box))
                .orElse(box);
    }

    /** An edit that places several locations, as a layout does, has spaced them itself. */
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

    private static int folds(@Nullable Location location) {
        Composition sub = location == null ? null : location.sub();
        if (location == null || sub == null) {
            return 0;
        }
        LocationGeometry geometry = location.geometry();
        return (geometry != null && geometry.folded() ? 1 : 0) + folds(sub);
    }

    private static int folds(Composition composition) {
        return composition.match(
                automaton -> automaton.locations().stream()
                        .mapToInt(OverlapResolver::folds)
                        .sum(),
                parallel -> parallel.parts().stream()
                        .mapToInt(OverlapResolver::folds)
                        .sum(),
                instance -> (instance.folded() ? 1 : 0) + (instance.body() == null ? 0 : folds(instance.body())));
    }

    private Rect box(Location location, @Nullable Location namesake, Typesetter scope) {
        LocationDrawing drawing = drawn.get(location);
        if (drawing == null) {
            LocationDrawing earlier = drawn.get(namesake);
            drawing = LocationDrawing.of(location, scope, earlier == null ? null : earlier.sub());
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
