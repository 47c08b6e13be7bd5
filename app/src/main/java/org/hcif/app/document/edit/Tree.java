package org.hcif.app.document.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Element.EdgeRef;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Element.NoteRef;
import org.hcif.core.model.Element.VariableRef;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Path;
import org.jspecify.annotations.Nullable;

/** Finds and replaces the parts of a model by their addresses. */
public final class Tree {
    private Tree() {}

    /** A file may have a parallel composition without parts, where an edit finds no automaton and is refused. */
    public static Automaton automaton(Model model, Path path) {
        if (path.in(model.root()) instanceof Automaton automaton) {
            return automaton;
        }
        throw new EditRefusedException("This parallel composition has no part to draw in. Add a parallel part first.");
    }

    public static boolean exists(Model model, Element element) {
        if (element instanceof VariableRef ref) {
            return ref.index() < model.variables().size();
        } else if (element instanceof CompositionRef ref) {
            return ref.path().find(model.root()) != null;
        } else if (element instanceof LocationRef ref) {
            return ref.automaton().find(model.root()) instanceof Automaton in
                    && ref.index() < in.locations().size();
        } else if (element instanceof EdgeRef ref) {
            return ref.automaton().find(model.root()) instanceof Automaton in
                    && ref.index() < in.edges().size();
        } else if (element instanceof NoteRef ref) {
            return ref.automaton().find(model.root()) instanceof Automaton in
                    && ref.index() < in.notes().size();
        }
        return true;
    }

    /** Every element: the model, its variables, and then each composition with its contents, outermost first. */
    public static List<Element> elements(Model model) {
        List<Element> elements = new ArrayList<>(List.of(new Element.ModelRef()));
        for (int i = 0; i < model.variables().size(); i++) {
            elements.add(new VariableRef(i));
        }
        walk(model.root(), Path.ROOT, (path, composition) -> {
            elements.add(new CompositionRef(path));
            if (composition instanceof Automaton automaton) {
                elements.addAll(contents(automaton, path));
            }
        });
        return elements;
    }

    /** The locations, edges and notes of one automaton. */
    public static List<Element> contents(Automaton automaton, Path path) {
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < automaton.locations().size(); i++) {
            elements.add(new LocationRef(path, i));
        }
        for (int i = 0; i < automaton.edges().size(); i++) {
            elements.add(new EdgeRef(path, i));
        }
        for (int i = 0; i < automaton.notes().size(); i++) {
            elements.add(new NoteRef(path, i));
        }
        return elements;
    }

    /** Visits a composition, which lies at {@code path}, and then all below it. */
    public static void walk(Composition composition, Path path, BiConsumer<Path, Composition> visitor) {
        visitor.accept(path, composition);
        if (composition instanceof Automaton automaton) {
            for (int i = 0; i < automaton.locations().size(); i++) {
                Composition sub = automaton.locations().get(i).sub();
                if (sub != null) {
                    walk(sub, path.child(i), visitor);
                }
            }
        } else if (composition instanceof Parallel parallel) {
            for (int i = 0; i < parallel.parts().size(); i++) {
                walk(parallel.parts().get(i), path.child(i), visitor);
            }
        }
    }

    /** Changes every composition, innermost first. */
    static Composition mapAll(Composition composition, UnaryOperator<Composition> change) {
        if (composition instanceof Parallel parallel) {
            return change.apply(parallel.withParts(
                    parallel.parts().stream().map(part -> mapAll(part, change)).toList()));
        }
        Automaton automaton = (Automaton) composition;
        List<Location> locations = new ArrayList<>();
        for (Location location : automaton.locations()) {
            Composition sub = location.sub();
            locations.add(sub == null ? location : location.withSub(mapAll(sub, change)));
        }
        return change.apply(automaton.withLocations(locations));
    }

    public static Model replace(Model model, Path path, Composition replacement) {
        return model.withRoot(replace(model.root(), path, 0, replacement));
    }

    public static Model update(Model model, Path path, UnaryOperator<Automaton> change) {
        return replace(model, path, change.apply(automaton(model, path)));
    }

    public static Model update(Model model, LocationRef ref, UnaryOperator<Location> change) {
        Location changed = change.apply(ref.in(model));
        return update(model, ref.automaton(), in -> in.withLocations(Lists.with(in.locations(), ref.index(), changed)));
    }

    public static Model update(Model model, EdgeRef ref, UnaryOperator<Edge> change) {
        Edge changed = change.apply(ref.in(model));
        return update(model, ref.automaton(), in -> in.withEdges(Lists.with(in.edges(), ref.index(), changed)));
    }

    private static Composition replace(@Nullable Composition at, Path path, int level, Composition replacement) {
        if (level == path.length()) {
            return replacement;
        }
        int step = path.step(level);
        if (at instanceof Parallel parallel) {
            Composition part = replace(parallel.parts().get(step), path, level + 1, replacement);
            return parallel.withParts(Lists.with(parallel.parts(), step, part));
        }
        Automaton automaton = (Automaton) Objects.requireNonNull(at);
        Location location = automaton.locations().get(step);
        Location changed = location.withSub(replace(location.sub(), path, level + 1, replacement));
        return automaton.withLocations(Lists.with(automaton.locations(), step, changed));
    }
}
