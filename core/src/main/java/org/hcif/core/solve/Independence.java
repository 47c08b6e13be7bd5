package org.hcif.core.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.term.Slot;

/** Splits what is open in a branch into problems that share no unknown, by union-find. */
final class Independence {
    private final Map<Slot, Slot> parents = new HashMap<>();

    private Independence() {}

    /** Those in which something is written. Unknowns and constraints keep their order. */
    static List<ConstraintProblem> parts(SearchBranch partial, boolean openInputs) {
        Independence sets = new Independence();
        List<Slot> anchors = partial.constraints().stream().map(sets::join).toList();
        Map<Slot, List<Constraint>> constraints = new HashMap<>();
        for (int i = 0; i < anchors.size(); i++) {
            constraints
                    .computeIfAbsent(sets.root(anchors.get(i)), root -> new ArrayList<>())
                    .add(partial.constraints().get(i));
        }
        Map<Slot, List<Slot>> unknowns = new LinkedHashMap<>();
        for (Slot slot : partial.free()) {
            unknowns.computeIfAbsent(sets.root(slot), root -> new ArrayList<>()).add(slot);
        }
        return unknowns.entrySet().stream()
                .filter(part -> !part.getValue().stream().allMatch(Slot::isDependent))
                .map(part -> new ConstraintProblem(
                        constraints.getOrDefault(part.getKey(), List.of()), part.getValue(), openInputs))
                .toList();
    }

    /** Joins the unknowns of an open constraint, and gives one of them. */
    private Slot join(Constraint constraint) {
        List<Slot> slots = NonLinear.unknownsOf(List.of(constraint));
        Slot root = root(slots.get(0));
        slots.forEach(slot -> parents.put(root(slot), root));
        return root;
    }

    private Slot root(Slot slot) {
        Slot root = slot;
        while (!parents.getOrDefault(root, root).equals(root)) {
            root = parents.getOrDefault(root, root);
        }
        parents.put(slot, root);
        return root;
    }
}
