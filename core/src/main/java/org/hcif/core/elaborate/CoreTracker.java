package org.hcif.core.elaborate;

import java.util.IdentityHashMap;
import java.util.List;
import org.hcif.core.check.Binder;
import org.hcif.core.coremodel.CoreExpression;
import org.hcif.core.coremodel.CoreModel;
import org.hcif.core.expr.Expr;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether an edit changes the core model. It remembers the texts that it has bound, so a keystroke costs one
 * parse and one walk. Not for several threads.
 */
public final class CoreTracker {
    /** It forgets the texts of earlier keystrokes once it holds this many more than the model needed at first. */
    private static final int SPARE = 2000;

    private final IdentityHashMap<Expr, CoreExpression> shared = new IdentityHashMap<>();
    private Model document;
    private Binder binder;
    private int room;
    private @Nullable CoreModel core;

    /** The first document is elaborated only once an edit is to be compared with it. */
    public CoreTracker(Model document) {
        this.document = document;
        binder = Binder.remembering(List.of());
    }

    /** Goes on to an edited document. Where either has an error that hides its meaning, any edit counts as a change. */
    public boolean changes(Model edited) {
        if (edited.equals(document)) {
            return false;
        }
        CoreModel before = room == 0 ? elaborate(document) : core;
        core = elaborate(edited);
        return before == null || core == null || !core.sameAs(before);
    }

    /** What binding depends on. */
    private static List<Variable> signature(Model document) {
        return document.variables().stream()
                .map(variable -> variable.withValue(""))
                .toList();
    }

    private @Nullable CoreModel elaborate(Model next) {
        boolean afresh = room == 0 || shared.size() > room || !signature(next).equals(signature(document));
        if (afresh) {
            binder = Binder.remembering(next.variables());
            shared.clear();
        }
        document = next;
        CoreModel elaborated = new Elaborator(next, binder, shared).elaborate();
        room = afresh ? shared.size() + SPARE : room;
        return elaborated;
    }
}
