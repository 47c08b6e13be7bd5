package org.hcif.core.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.expr.Expr;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Parses texts and binds and types their names, under one set of declarations. One that remembers does so once for each
 * text, however often it occurs and whoever asks. Not for several threads.
 */
public final class Binder {
    private record Text(@Nullable Field field, String text) {}

    private final Declarations declarations;
    private final boolean remembers;
    private final Map<Text, FieldCheck> faultless = new HashMap<>();

    private Binder(Declarations declarations, boolean remembers) {
        this.declarations = declarations;
        this.remembers = remembers;
    }

    public static Binder remembering(List<Variable> variables) {
        return new Binder(new Declarations(variables), true);
    }

    /** For checking alone: the trees of the largest model that a file may hold would not fit a small heap. */
    static Binder forgetful(List<Variable> variables) {
        return new Binder(new Declarations(variables), false);
    }

    public Declarations declarations() {
        return declarations;
    }

    /** The tree of a field's text; null if it is blank or has an error. A null field only observes a run. */
    public @Nullable Expr bind(@Nullable Field field, String text) {
        FieldCheck check = check(new Element.ModelRef(), field, text);
        return check.hasErrors() ? null : check.expr();
    }

    FieldCheck check(Element element, @Nullable Field field, String text) {
        Text key = new Text(field, text);
        FieldCheck check = faultless.get(key);
        if (check == null) {
            check = FieldCheck.of(declarations, element, field, text, field != null && field != Field.VALUE);
            if (remembers && check.diagnostics().isEmpty()) {
                faultless.put(key, check);
            }
        }
        return check;
    }
}
