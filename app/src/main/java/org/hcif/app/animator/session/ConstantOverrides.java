package org.hcif.app.animator.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hcif.app.document.Document;
import org.hcif.core.check.DeclaredValues;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/** Values that replace those of a model's constants in its runs, while the model keeps its own. */
public final class ConstantOverrides {
    private final Document document;
    private final Runnable changed;
    private final Map<String, String> values = new HashMap<>();

    ConstantOverrides(Document document, Runnable changed) {
        this.document = document;
        this.changed = changed;
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** Null if the constant has its own value. */
    public @Nullable String get(String name) {
        return values.get(name);
    }

    /** Runs again with another value of a constant, or with its own if the value is null. */
    public void set(String name, @Nullable String value) {
        values.remove(name);
        Object own = DeclaredValues.of(model()).get(name);
        values.compute(name, (unused, none) -> value);
        if (Objects.equals(own, DeclaredValues.of(model()).get(name))) {
            values.remove(name);
        }
        changed.run();
    }

    /** Writes the values into the model, as an edit. */
    public void keep() {
        Model tried = model();
        document.edit("Change constants", model -> tried);
    }

    /** Takes the values that another version of the model has. */
    void takeFrom(Model other) {
        values.clear();
        Set<Variable> own = Set.copyOf(document.model().variables());
        other.variables().stream()
                .filter(variable -> !own.contains(variable))
                .forEach(variable -> values.put(variable.name(), variable.value()));
    }

    void clear() {
        values.clear();
    }

    /** The model that is run. */
    Model model() {
        Model model = document.model();
        return model.withVariables(model.variables().stream()
                .map(variable -> variable.withValue(values.getOrDefault(variable.name(), variable.value())))
                .toList());
    }
}
