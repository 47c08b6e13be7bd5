package org.hcif.app.document.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Model;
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
        Composition root = model.root()
                .mapAll(composition -> composition.<Composition>match(
                        automaton -> automaton.withEdges(automaton.edges().stream()
                                .map(edge -> edge.label().equals(old) ? edge.withAction(name) : edge)
                                .toList()),
                        parallel -> parallel.sync() instanceof Sync.Listed listed
                                ? parallel.withSync(new Sync.Listed(inList.apply(listed.actions())))
                                : parallel));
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
        return model.withComposition(parallel, model.parallel(parallel).withSync(sync));
    }
}
