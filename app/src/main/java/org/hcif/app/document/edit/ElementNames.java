package org.hcif.app.document.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;

/** The names of locations and automata. */
public final class ElementNames {
    private ElementNames() {}

    /** {@code wanted} if it is free, and otherwise the same with the next free number at its end. */
    public static String fresh(String wanted, Collection<String> taken) {
        int digits = wanted.length();
        while (digits > 0 && wanted.length() - digits < 9 && Character.isDigit(wanted.charAt(digits - 1))) {
            digits--;
        }
        String stem = wanted.substring(0, digits);
        int number = digits == wanted.length() ? 1 : Integer.parseInt(wanted.substring(digits));
        String name = wanted;
        while (taken.contains(name)) {
            name = stem + ++number;
        }
        return name;
    }

    static String forAutomaton(Model model, String wanted) {
        return fresh(wanted, ofAutomata(model.root()));
    }

    static Set<String> ofLocations(Automaton automaton) {
        Set<String> names = new HashSet<>();
        automaton.locations().forEach(location -> names.add(location.name()));
        return names;
    }

    static Set<String> ofAutomata(Composition root) {
        Set<String> names = new HashSet<>();
        Tree.walk(root, Path.ROOT, (path, composition) -> {
            if (composition instanceof Automaton automaton) {
                names.add(automaton.name());
            }
        });
        return names;
    }

    /** The index of the location that an edge means by this name, or -1. */
    public static int indexOf(Automaton automaton, String location) {
        for (int i = 0; i < automaton.locations().size(); i++) {
            if (automaton.locations().get(i).name().equals(location)) {
                return i;
            }
        }
        return -1;
    }

    /** Edges follow the new name. Of two locations with one name, the edges belong to the first. */
    static Model renameLocation(Model model, LocationRef ref, String name) {
        Location old = ref.in(model);
        if (old.name().equals(name)) {
            return model;
        }
        Automaton automaton = Tree.automaton(model, ref.automaton());
        refuseBlank(name, "A location");
        if (indexOf(automaton, name) >= 0) {
            throw new EditRefusedException(automaton.name() + " already has a location named " + name + ".");
        }
        List<Edge> edges = indexOf(automaton, old.name()) != ref.index()
                ? automaton.edges()
                : automaton.edges().stream()
                        .map(edge -> withEnds(
                                edge,
                                edge.from().equals(old.name()) ? name : edge.from(),
                                edge.to().equals(old.name()) ? name : edge.to()))
                        .toList();
        List<Location> locations = Lists.with(automaton.locations(), ref.index(), named(old, name));
        Model renamed = Tree.replace(
                model, ref.automaton(), automaton.withLocations(locations).withEdges(edges));
        return Breakpoints.renameLocation(renamed, automaton.name(), old.name(), name);
    }

    static Model renameAutomaton(Model model, Path path, String name) {
        if (Tree.automaton(model, path).name().equals(name)) {
            return model;
        }
        refuseBlank(name, "An automaton");
        if (ofAutomata(model.root()).contains(name)) {
            throw new EditRefusedException("The model already has an automaton named " + name + ".");
        }
        Model renamed = Tree.update(model, path, automaton -> named(automaton, name));
        return Breakpoints.renameAutomaton(renamed, Tree.automaton(model, path).name(), name);
    }

    static Location named(Location l, String name) {
        return new Location(name, l.init(), l.term(), l.tcp(), l.inv(), l.sub(), l.geometry(), l.extras());
    }

    static Automaton named(Automaton a, String name) {
        return new Automaton(name, a.locations(), a.edges(), a.notes(), a.extras());
    }

    static Edge withEnds(Edge e, String from, String to) {
        return new Edge(from, to, e.guard(), e.action(), e.reset(), e.geometry(), e.extras());
    }

    static void refuseBlank(String name, String what) {
        if (name.isBlank()) {
            throw new EditRefusedException(what + " needs a name.");
        }
    }
}
