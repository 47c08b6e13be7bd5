package org.hcif.app.document.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.jspecify.annotations.Nullable;

/**
 * The address of a composition that is the same through every instance.
 *
 * @param template empty outside templates
 * @param path from the template's body, or from the model's root
 */
record Site(String template, Path path) {
    static Site of(Model model, Path path) {
        Path instance = model.instanceAround(path).orElse(null);
        if (instance == null) {
            return new Site("", path);
        }
        Path inside = Path.ROOT;
        for (int level = instance.length() + 1; level < path.length(); level++) {
            inside = inside.child(path.step(level));
        }
        return new Site(model.findInstance(instance).orElseThrow().template(), inside);
    }

    /** Whether no location lies around it, so that it is entered just when its template or the model is. */
    boolean isEnteredOnce(Model model) {
        Composition drawn = drawing(model, template);
        for (Path at = path; at.length() > 0; at = at.parent()) {
            if (at.parent().in(drawn).asAutomaton().isPresent()) {
                return false;
            }
        }
        return true;
    }

    boolean holds(@Nullable Site other) {
        return other != null && template.equals(other.template) && other.path.startsWith(path);
    }

    /** The automata and instances of a drawing by name, without those in the templates that it uses. */
    static Map<String, Path> parts(Composition drawing) {
        Map<String, Path> parts = new LinkedHashMap<>();
        collect(drawing, Path.ROOT, parts);
        return parts;
    }

    /** The same for the template, or the model, that this site lies in. */
    Map<String, Path> parts(Model model) {
        return parts(drawing(model, template));
    }

    static Composition drawing(Model model, String template) {
        return template.isEmpty()
                ? model.root()
                : model.definitions().template(template).orElseThrow().body();
    }

    private static void collect(Composition drawn, Path path, Map<String, Path> parts) {
        drawn.accept(
                automaton -> parts.putIfAbsent(automaton.name(), path),
                parallel -> {},
                instance -> parts.putIfAbsent(instance.name(), path));
        for (int i = 0; i < drawn.childCount() && drawn.asInstance().isEmpty(); i++) {
            Composition child = drawn.child(i);
            if (child != null) {
                collect(child, path.child(i), parts);
            }
        }
    }
}
