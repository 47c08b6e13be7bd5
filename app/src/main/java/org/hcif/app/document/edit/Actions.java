package org.hcif.app.document.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Path;
import org.hcif.core.model.Sync;

/** Edits of actions: their names, their urgency and their synchronisation. */
public final class Actions {
    private Actions() {}

    /** The actions on edges at any depth, in file order, without tau. */
    public static List<String> all(Composition root) {
        return root.actions().stream()
                .filter(action -> !action.equals(Edge.TAU))
                .toList();
    }

    public static List<String> all(Model model) {
        return all(model.root());
    }

    /** Renames an action on every edge and in every list. Merging two actions would change the meaning: refused. */
    public static Model rename(Model model, String old, String typed) {
        String name = typed.strip();
        if (name.equals(old)) {
            return model;
        }
        ElementNames.refuseBlank(name, "An action");
        if (name.equals(Edge.TAU) || all(model).contains(name)) {
            throw new EditRefusedException(
                    "There is already an action named " + name + ". To join the two, retype the action on its edges.");
        }
        UnaryOperator<List<String>> inList = actions -> actions.stream()
                .map(action -> action.equals(old) ? name : action)
                .distinct()
                .toList();
        Composition root = Tree.mapAll(model.root(), composition -> {
            if (composition instanceof Automaton automaton) {
                return automaton.withEdges(automaton.edges().stream()
                        .map(edge -> edge.label().equals(old) ? Fields.with(edge, Field.ACTION, name) : edge)
                        .toList());
            }
            Parallel parallel = (Parallel) composition;
            return parallel.sync() instanceof Sync.Listed listed
                    ? withSync(parallel, new Sync.Listed(inList.apply(listed.actions())))
                    : parallel;
        });
        return Breakpoints.renameAction(model.withRoot(root).withUrgent(inList.apply(model.urgent())), old, name);
    }

    public static Model setUrgent(Model model, String action, boolean urgent) {
        if (model.urgent().contains(action) == urgent) {
            return model;
        }
        return model.withUrgent(
                urgent
                        ? Lists.plus(model.urgent(), action)
                        : model.urgent().stream().filter(a -> !a.equals(action)).toList());
    }

    public static Model setSync(Model model, Path parallel, Sync sync) {
        return Tree.replace(model, parallel, withSync((Parallel) parallel.in(model.root()), sync));
    }

    private static Parallel withSync(Parallel parallel, Sync sync) {
        return new Parallel(parallel.parts(), sync, parallel.extras());
    }
}
