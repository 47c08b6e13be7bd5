package org.hcif.app.inspector.panes;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hcif.app.document.edit.Actions;
import org.hcif.app.document.edit.Edges;
import org.hcif.app.document.edit.EditRefusedException;
import org.hcif.app.document.edit.ElementNames;
import org.hcif.app.document.edit.Tree;
import org.hcif.app.document.edit.Variables;
import org.hcif.app.inspector.fix.Declaring;
import org.hcif.app.inspector.panes.ActionsRow.Entry;
import org.hcif.app.workbench.TypedNumbers;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Element;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Element.EdgeRef;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Element.VariableRef;
import org.hcif.core.model.Field;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Sync;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/** The values in the inspector that are more than one field's text. */
final class Attributes {
    static final String SHARED = "shared actions";
    static final String LISTED = "listed actions";

    static final Attribute<String> DESCRIPTION =
            new Attribute<>((model, self) -> model.description(), (model, self, text) -> model.withDescription(text));
    static final Attribute<String> KIND = ofVariable(
            variable -> Declaring.word(variable.kind()),
            (variable, word) -> Declaring.withKind(variable, Variable.Kind.valueOf(word.toUpperCase(Locale.ROOT))));
    static final Attribute<String> TYPE = ofVariable(
            variable -> Declaring.word(variable.type()),
            (variable, word) -> Declaring.withType(variable, Type.valueOf(word.toUpperCase(Locale.ROOT))));
    static final Attribute<String> MIN = ofVariable(
            Variable::min, (variable, text) -> variable.withBounds(Objects.toString(bound(text), ""), variable.max()));
    static final Attribute<String> MAX = ofVariable(
            Variable::max, (variable, text) -> variable.withBounds(variable.min(), Objects.toString(bound(text), "")));

    /** Changing to a list starts it with the actions that were shared. */
    static final Attribute<String> SYNC = new Attribute<>(
            (model, element) -> parallel(model, element).sync() instanceof Sync.Shared ? SHARED : LISTED,
            (model, element, choice) -> Actions.setSync(
                    model,
                    ((CompositionRef) element).path(),
                    choice.equals(SHARED) ? new Sync.Shared() : new Sync.Listed(synced(parallel(model, element)))));

    private Attributes() {}

    static Attribute<String> end(Field field) {
        return new Attribute<>(Attribute.of(field).reader(), (model, element, name) -> {
            EdgeRef edge = (EdgeRef) element;
            int index = ElementNames.indexOf(Tree.automaton(model, edge.automaton()), name);
            return Edges.reconnect(model, edge, field, new LocationRef(edge.automaton(), index));
        });
    }

    static List<String> locationsAround(Model model, Element edge) {
        return Tree.automaton(model, ((EdgeRef) edge).automaton()).locations().stream()
                .map(Location::name)
                .toList();
    }

    static List<String> words(Enum<?>... values) {
        return Arrays.stream(values).map(Declaring::word).toList();
    }

    static Variable variable(Model model, Element element) {
        return model.variables().get(((VariableRef) element).index());
    }

    static List<Entry> urgency(Model model) {
        return entries(Actions.all(model), model.urgent());
    }

    static List<Entry> synchronisation(Model model, Element element) {
        Parallel parallel = parallel(model, element);
        return entries(Actions.all(parallel), synced(parallel));
    }

    /** Ticking or unticking a shared action turns the composition's {@code sync} into a list. */
    static Model synchronise(Model model, Element element, Entry entry) {
        List<String> actions = new ArrayList<>(synced(parallel(model, element)));
        actions.remove(entry.action());
        if (entry.ticked()) {
            actions.add(entry.action());
        }
        return Actions.setSync(model, ((CompositionRef) element).path(), new Sync.Listed(actions));
    }

    private static List<String> synced(Parallel parallel) {
        if (parallel.sync() instanceof Sync.Listed listed) {
            return listed.actions();
        }
        Set<String> seen = new LinkedHashSet<>();
        return parallel.parts().stream()
                .flatMap(part -> Actions.all(part).stream())
                .filter(action -> !seen.add(action))
                .distinct()
                .toList();
    }

    private static List<Entry> entries(List<String> used, List<String> ticked) {
        Set<String> ticks = Set.copyOf(ticked);
        return Stream.concat(used.stream(), ticked.stream())
                .distinct()
                .map(action -> new Entry(action, ticks.contains(action)))
                .toList();
    }

    private static Parallel parallel(Model model, Element element) {
        return model.parallel(((CompositionRef) element).path());
    }

    private static Attribute<String> ofVariable(
            Function<Variable, String> read, BiFunction<Variable, String, Variable> write) {
        return new Attribute<>(
                (model, element) -> read.apply(variable(model, element)),
                (model, element, text) -> Variables.change(
                        model, ((VariableRef) element).index(), write.apply(variable(model, element), text)));
    }

    private static @Nullable Long bound(String text) {
        try {
            return text.isBlank() ? null : TypedNumbers.whole(text);
        } catch (ParseException e) {
            throw new EditRefusedException(String.valueOf(e.getMessage()));
        }
    }
}
