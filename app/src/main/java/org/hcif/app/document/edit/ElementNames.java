package org.hcif.app.document.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Field;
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

    /** A name that no automaton or instance has in the template, or the model, where a path ends. */
    static String forPart(Model model, Path path, String wanted) {
        return fresh(wanted, Site.of(model, path).parts(model).keySet());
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

        UnaryOperator<Model> declaration = respelt -> Tree.update(
                respelt,
                ref.automaton(),
                in -> in.withLocations(Lists.change(in.locations(), ref.index(), location -> location.withName(name)))
                        .withEdges(Lists.mapIndexed(
                                in.edges(),
                                (i, edge) -> edge.withEnds(
                                        edges.get(i).from(), edges.get(i).to()))));
        return indexOf(automaton, old.name()) != ref.index()
                ? declaration.apply(model)
                : Renaming.of(
                        model,
                        Referent.in(model, ref.automaton(), Referent.Sort.LOCATION, old.name()),
                        name,
                        declaration);
    }

    static Model renamePart(Model model, Path path, String name) {
        String old = Field.NAME.textIn(model, new CompositionRef(path));
        Site site = Site.of(model, path);
        Map<String, Path> parts = site.parts(model);
        refuseBlank(name, model.findInstance(path).isPresent() ? "An instance" : "An automaton");
        if (parts.containsKey(name)) {
            throw new EditRefusedException((site.template().isEmpty() ? "The model" : "The template " + site.template())
                    + " already has an automaton named " + name + ".");
        }
        UnaryOperator<Model> declaration = respelt -> respelt.withComposition(
                path,
                path.in(respelt.root())
                        .<Composition>match(
                                automaton -> automaton.withName(name),
                                parallel -> parallel,
                                instance -> instance.withName(name)));
        return Objects.equals(site.path(), parts.get(old))
                ? Renaming.of(model, new Referent(site.template(), null, Referent.Sort.PART, old), name, declaration)
                : declaration.apply(model);
    }

    static void refuseBlank(String name, String what) {
        if (name.isBlank()) {
            throw new EditRefusedException(what + " needs a name.");
        }
    }
}
