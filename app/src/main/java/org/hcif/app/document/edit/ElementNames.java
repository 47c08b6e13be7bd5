package org.hcif.app.document.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hcif.core.model.Automaton;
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
        return fresh(wanted, model.root().automatonNames());
    }

    static Set<String> ofLocations(Automaton automaton) {
        Set<String> names = new HashSet<>();
        automaton.locations().forEach(location -> names.add(location.name()));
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
                        .map(edge -> edge.withEnds(
                                edge.from().equals(old.name()) ? name : edge.from(),
                                edge.to().equals(old.name()) ? name : edge.to()))
                        .toList();
        List<Location> locations = Lists.with(automaton.locations(), ref.index(), old.withName(name));
        Model renamed = model.withComposition(
                ref.automaton(), automaton.withLocations(locations).withEdges(edges));
        return Breakpoints.renameLocation(renamed, automaton.name(), old.name(), name);
    }

    static Model renameAutomaton(Model model, Path path, String name) {
        if (Tree.automaton(model, path).name().equals(name)) {
            return model;
        }
        refuseBlank(name, "An automaton");
        if (model.root().automatonNames().contains(name)) {
            throw new EditRefusedException("The model already has an automaton named " + name + ".");
        }
        Model renamed = Tree.update(model, path, automaton -> automaton.withName(name));
        return Breakpoints.renameAutomaton(renamed, Tree.automaton(model, path).name(), name);
    }

    static void refuseBlank(String name, String what) {
        if (name.isBlank()) {
            throw new EditRefusedException(what + " needs a name.");
        }
    }
}
