package org.hcif.core.model;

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
        RunSettings run,
        ChartSettings charts,
        Extras extras) {
    public Model {
        variables = List.copyOf(variables);
        urgent = List.copyOf(urgent);
    }

    public static Model of(String name, List<Variable> variables, Composition root) {
        return new Model(name, "", variables, "", List.of(), root, RunSettings.NONE, ChartSettings.NONE, Extras.NONE);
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

    public Model withRun(RunSettings newRun) {
        return new Model(name, description, variables, init, urgent, root, newRun, charts, extras);
    }

    public Model withSliding(boolean sliding) {
        return withRun(run.withSliding(sliding));
    }

    public Model withCharts(ChartSettings newCharts) {
        return new Model(name, description, variables, init, urgent, root, run, newCharts, extras);
    }
}
