package org.hcif.app.document.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.overlap.Translation;
import org.hcif.core.expr.Token;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Element;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Path;
import org.hcif.core.model.Point;
import org.hcif.core.model.Sync;
import org.hcif.core.model.Variable;

/**
 * Copies and pastes. A fragment is a model of its own, with the variables and urgent actions that it uses. Its root is
 * a whole composition, or an automaton with no name that holds detached locations in absolute coordinates.
 */
public final class Fragments {
    private Fragments() {}

    /** Copies the compositions among the elements, or if there are none, the locations and notes. */
    public static Model copy(Diagram diagram, List<? extends Element> elements) {
        Model model = diagram.model();
        List<Element> copied = copied(elements);
        List<Composition> whole = Elements.only(CompositionRef.class, copied).stream()
                .map(ref -> ref.path().in(model.root()))
                .toList();
        Composition root = switch (whole.size()) {
            case 0 -> DetachedFragment.lift(diagram, copied);
            case 1 -> whole.get(0);
            default -> Parallel.of(whole, new Sync.Shared());
        };
        Model fragment = Model.of("", List.of(), root)
                .withUrgent(Actions.all(root).stream()
                        .filter(model.urgent()::contains)
                        .toList());
        // A declared value may name further constants.
        for (int known = -1; fragment.variables().size() > known; ) {
            known = fragment.variables().size();
            Set<String> used = Expressions.words(fragment, Token.Kind.NAME, model.declared());
            fragment = fragment.withVariables(model.variables().stream()
                    .filter(variable -> used.contains(variable.name()))
                    .toList());
        }
        return fragment;
    }

    /** The elements that {@link #copy} takes. */
    public static List<Element> copied(List<? extends Element> elements) {
        List<CompositionRef> whole = Elements.only(CompositionRef.class, Elements.outermost(elements));
        return whole.isEmpty() ? Nesting.movable(elements) : List.copyOf(whole);
    }

    private static boolean isDetached(Model fragment) {
        return fragment.root().match(automaton -> automaton.name().isEmpty(), parallel -> false);
    }

    /**
     * Pastes and selects a fragment, with names made unique. A whole composition fills an empty place, and otherwise
     * becomes a parallel part.
     *
     * @param target an automaton, or where the substructure of a location would be
     * @param by the offset to the target's coordinates, unless the fragment becomes a parallel part
     */
    public static Edited paste(Model model, Path target, Model copied, Point by) {
        refuseHiddenBuiltIns(copied, model);
        Model fragment = withoutClashes(copied, model);
        Model host = Geometry.unfoldTo(adopt(model, fragment), target);
        Composition root = Translation.by(withFreshAutomata(fragment.root(), model), by);
        Composition present = target.find(host.root());
        if (isDetached(fragment)) {
            if (present == null) {
                Set<String> taken = model.root().automatonNames();
                taken.addAll(root.automatonNames());
                host = host.withComposition(
                        target, Automaton.of(ElementNames.fresh("Sub1", taken), List.of(), List.of()));
            }
            return DetachedFragment.drop(host, target, root.asAutomaton().orElseThrow());
        }
        if (present == null || Tree.isEmptyAutomaton(present)) {
            return Edited.of(host.withComposition(target, root), new CompositionRef(target));
        }
        return Parts.insert(host, target, root);
    }

    /** A variable hides the built-in of its name, so the pasted text would silently mean something else. */
    private static void refuseHiddenBuiltIns(Model fragment, Model host) {
        for (String name : Expressions.words(fragment, Token.Kind.BUILT_IN)) {
            if (host.declared().test(name)) {
                throw new EditRefusedException("The copy uses the built-in " + name
                        + ", which the variable of that name hides here. Rename the variable first.");
            }
        }
    }

    /** Renames each variable of a fragment whose name means something else in the host. */
    private static Model withoutClashes(Model fragment, Model host) {
        if (fragment.variables().isEmpty()) {
            return fragment;
        }
        Set<String> builtIn = Expressions.words(host, Token.Kind.BUILT_IN);
        for (int i = 0; i < fragment.variables().size(); i++) {
            Variable variable = fragment.variables().get(i);
            if (builtIn.contains(variable.name()) || host.variables().stream().anyMatch(v -> clash(v, variable))) {
                Set<String> taken = new HashSet<>(builtIn);
                Lists.concat(host.variables(), fragment.variables()).forEach(v -> taken.add(v.name()));
                return withoutClashes(Variables.rename(fragment, i, ElementNames.fresh(variable.name(), taken)), host);
            }
        }
        return fragment;
    }

    private static boolean clash(Variable a, Variable b) {
        boolean alike = a.kind() == b.kind()
                && a.type() == b.type()
                && Objects.equals(a.min(), b.min())
                && Objects.equals(a.max(), b.max())
                && (a.kind() != Variable.Kind.CONSTANT || a.value().equals(b.value()));
        return a.name().equals(b.name()) && !alike;
    }

    /** Declares what the host lacks. An action that the host has already keeps the host's urgency. */
    private static Model adopt(Model host, Model fragment) {
        List<Variable> missing = fragment.variables().stream()
                .filter(variable ->
                        host.variables().stream().noneMatch(v -> v.name().equals(variable.name())))
                .toList();
        Model result = host.withVariables(Lists.concat(host.variables(), missing));
        List<String> known = Actions.all(host);
        for (String action : fragment.urgent()) {
            result = known.contains(action) ? result : Actions.setUrgent(result, action, true);
        }
        return result;
    }

    private static Composition withFreshAutomata(Composition root, Model host) {
        Set<String> own = host.root().automatonNames();
        Set<String> taken = root.automatonNames();
        taken.addAll(own);
        return root.mapAutomata(automaton -> {
            if (automaton.name().isEmpty() || !own.contains(automaton.name())) {
                return automaton;
            }
            String name = ElementNames.fresh(automaton.name(), taken);
            taken.add(name);
            return automaton.withName(name);
        });
    }
}
