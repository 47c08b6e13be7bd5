package org.hcif.core.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        root.walk(Path.ROOT, all::put);
        return all;
    }

    /** Every automaton in file order, each before those inside it. */
    public Map<Path, Automaton> automata() {
        return root.automata(Path.ROOT);
    }

    /** The automaton at an address, unless nothing or another kind of composition is there. */
    public Optional<Automaton> findAutomaton(Path path) {
        return Optional.ofNullable(path.find(root)).flatMap(Composition::asAutomaton);
    }

    public Optional<Parallel> findParallel(Path path) {
        return Optional.ofNullable(path.find(root)).flatMap(Composition::asParallel);
    }

    /** The automaton at an address, which must hold one. */
    public Automaton automaton(Path path) {
        return findAutomaton(path).orElseThrow(() -> new IllegalArgumentException("no automaton at " + path));
    }

    /** The parallel composition at an address, which must hold one. */
    public Parallel parallel(Path path) {
        return findParallel(path).orElseThrow(() -> new IllegalArgumentException("no parallel at " + path));
    }

    /** Without what only says how it is shown and run: geometry, notes, the title and description, and the settings. */
    public Model bare() {
        return new Model(
                "",
                "",
                variables,
                init,
                urgent,
                root.mapAutomata(Model::bare),
                StoredRunSettings.NONE,
                ChartSettings.NONE,
                Extras.NONE);
    }

    private static Automaton bare(Automaton automaton) {
        return automaton
                .withLocations(automaton.locations().stream()
                        .map(location -> location.withGeometry(null))
                        .toList())
                .withEdges(automaton.edges().stream()
                        .map(edge -> edge.withGeometry(null))
                        .toList())
                .withNotes(List.of())
                .withExtras(Extras.NONE);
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

    /** With another composition at an address, or with a substructure for a location that had none. */
    public Model withComposition(Path path, Composition replacement) {
        return withRoot(path.replace(root, replacement));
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
