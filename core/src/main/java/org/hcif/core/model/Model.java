package org.hcif.core.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A whole document.
 *
 * @param init conjoined with the init predicates at the start of a run
 * @param urgent the actions that stop time while they are enabled
 */
public record Model(
        String name,
        String description,
        List<Variable> variables,
        String init,
        List<String> urgent,
        Composition root,
        StoredRunSettings run,
        ChartSettings charts,
        Extras extras) {
    public Model {
        variables = List.copyOf(variables);
        urgent = List.copyOf(urgent);
    }

    public static Model of(String name, List<Variable> variables, Composition root) {
        return new Model(
                name, "", variables, "", List.of(), root, StoredRunSettings.NONE, ChartSettings.NONE, Extras.NONE);
    }

    /** Which names are variables, as the parser asks. */
    public Predicate<String> declared() {
        Set<String> names = new HashSet<>();
        variables.forEach(variable -> names.add(variable.name()));
        return names::contains;
    }

    /** Every composition in file order, each before those inside it. */
    public Map<Path, Composition> compositions() {
        Map<Path, Composition> all = new LinkedHashMap<>();
        collect(Path.ROOT, root, all);
        return all;
    }

    private static void collect(Path path, Composition composition, Map<Path, Composition> all) {
        all.put(path, composition);
        if (composition instanceof Automaton automaton) {
            for (int i = 0; i < automaton.locations().size(); i++) {
                Composition sub = automaton.locations().get(i).sub();
                if (sub != null) {
                    collect(path.child(i), sub, all);
                }
            }
        } else if (composition instanceof Parallel parallel) {
            for (int i = 0; i < parallel.parts().size(); i++) {
                collect(path.child(i), parallel.parts().get(i), all);
            }
        }
    }

    /** Without what only says how it is shown and run: geometry, notes, the title and description, and the settings. */
    public Model bare() {
        return new Model(
                "", "", variables, init, urgent, bare(root), StoredRunSettings.NONE, ChartSettings.NONE, Extras.NONE);
    }

    private static Composition bare(Composition composition) {
        return composition.<Composition>match(Model::bareAutomaton, parallel -> {
            List<Composition> parts = new ArrayList<>();
            for (Composition part : parallel.parts()) {
                parts.add(bare(part));
            }
            return parallel.withParts(parts);
        });
    }

    private static Automaton bareAutomaton(Automaton automaton) {
        List<Location> locations = new ArrayList<>();
        for (Location location : automaton.locations()) {
            locations.add(location.withGeometry(null).withSub(location.sub() == null ? null : bare(location.sub())));
        }
        return Automaton.of(
                automaton.name(),
                locations,
                automaton.edges().stream().map(edge -> edge.withGeometry(null)).toList());
    }

    public Model withName(String newName) {
        return new Model(newName, description, variables, init, urgent, root, run, charts, extras);
    }

    public Model withDescription(String newDescription) {
        return new Model(name, newDescription, variables, init, urgent, root, run, charts, extras);
    }

    public Model withVariables(List<Variable> newVariables) {
        return new Model(name, description, newVariables, init, urgent, root, run, charts, extras);
    }

    public Model withInit(String newInit) {
        return new Model(name, description, variables, newInit, urgent, root, run, charts, extras);
    }

    public Model withUrgent(List<String> newUrgent) {
        return new Model(name, description, variables, init, newUrgent, root, run, charts, extras);
    }

    public Model withRoot(Composition newRoot) {
        return new Model(name, description, variables, init, urgent, newRoot, run, charts, extras);
    }

    public Model withRun(StoredRunSettings newRun) {
        return new Model(name, description, variables, init, urgent, root, newRun, charts, extras);
    }

    public Model withSliding(boolean sliding) {
        return withRun(run.withSliding(sliding));
    }

    public Model withCharts(ChartSettings newCharts) {
        return new Model(name, description, variables, init, urgent, root, run, newCharts, extras);
    }
}
