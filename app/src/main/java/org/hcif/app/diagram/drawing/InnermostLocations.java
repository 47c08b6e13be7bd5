package org.hcif.app.diagram.drawing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Element;
import org.hcif.core.model.Instance;
import org.hcif.core.model.Location;
import org.hcif.core.model.Path;

/** The locations without a substructure, which say all about where a composition is. */
public final class InnermostLocations {
    private InnermostLocations() {}

    /** Each with its name, in file order. A name that several have comes after that of its automaton. */
    public static Map<Element.LocationRef, String> of(Composition composition, Path path) {
        Map<Path, Automaton> automata = composition.automata(path);
        Map<String, Integer> uses = new HashMap<>();
        automata.values()
                .forEach(automaton ->
                        automaton.locations().forEach(location -> uses.merge(location.name(), 1, Integer::sum)));
        Map<Element.LocationRef, String> names = new LinkedHashMap<>();
        automata.forEach((at, automaton) -> {
            for (int i = 0; i < automaton.locations().size(); i++) {
                Location location = automaton.locations().get(i);
                if (location.sub() == null) {
                    String owner = uses.getOrDefault(location.name(), 0) > 1
                            ? owner(composition, path, at, automaton) + "."
                            : "";
                    names.put(new Element.LocationRef(at, i), owner + location.name());
                }
            }
        });
        return names;
    }

    /** A body that is one automaton goes by the name of its instance. */
    private static String owner(Composition outer, Path start, Path at, Automaton automaton) {
        Composition parent = outer;
        for (int level = start.length(); level < at.length() - 1; level++) {
            parent = Objects.requireNonNull(parent.child(at.step(level)));
        }
        return parent.asInstance().map(Instance::name).orElse(automaton.name());
    }
}
