package org.hcif.core.coremodel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hcif.core.expr.Span;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.hcif.core.model.Places;
import org.hcif.core.term.Origin;

/**
 * Which drawn element each element of a core model came from, and back. Core elements are told apart by identity, since
 * two of them can be equal. Only elaboration adds to it.
 */
public final class SourceMap {
    private final Model document;
    private final IdentityHashMap<Object, Element> drawn = new IdentityHashMap<>();
    private final Map<Element, List<Object>> derived = new HashMap<>();

    private final IdentityHashMap<CoreExpression, Origin> borrowed = new IdentityHashMap<>();
    private final IdentityHashMap<Object, String> cases = new IdentityHashMap<>();

    public SourceMap(Model document) {
        this.document = document;
    }

    public SourceMap copy() {
        SourceMap copy = new SourceMap(document);
        copy.drawn.putAll(drawn);
        copy.borrowed.putAll(borrowed);
        copy.cases.putAll(cases);
        derived.forEach((element, all) -> copy.derived.put(element, new ArrayList<>(all)));
        return copy;
    }

    /** Notes where a composition, a location or an edge was drawn, and gives it back. */
    public <T> T add(T core, Element source) {
        drawn.put(core, source);
        derived.computeIfAbsent(source, unused -> new ArrayList<>(1)).add(core);
        return core;
    }

    /** The same for an element that nobody drew. A fault in it is shown at {@code standIn}. */
    public <T> T addUndrawn(T core, Element standIn) {
        drawn.put(core, standIn);
        return core;
    }

    /** Notes where a predicate was written that other elements take over, such as an automaton's {@code inv}. */
    public CoreExpression addBorrowed(CoreExpression predicate, Element element, Field field, String text) {
        borrowed.put(
                predicate,
                new Origin(element, field, text, predicate.tree(), () -> Places.describe(document, element)));
        return predicate;
    }

    /** Notes which of the copies of a drawn element a core element is, such as "P[2]" or "P[2], i = 0". */
    public void addCase(Object core, String which) {
        if (!which.isEmpty()) {
            cases.put(core, which);
        }
    }

    /** Which copy of its drawn element a core element is; empty if it is the only one. */
    public String caseOf(Object core) {
        return cases.getOrDefault(core, "");
    }

    public Model document() {
        return document;
    }

    public Element.CompositionRef source(CoreComposition composition) {
        return (Element.CompositionRef) Objects.requireNonNull(drawn.get(composition));
    }

    public Element.LocationRef source(CoreLocation location) {
        return (Element.LocationRef) Objects.requireNonNull(drawn.get(location));
    }

    public Element.EdgeRef source(CoreEdge edge) {
        return (Element.EdgeRef) Objects.requireNonNull(drawn.get(edge));
    }

    /** The core elements of one kind that a drawn element has become. */
    public <T> List<T> derivedFrom(Element source, Class<T> kind) {
        return derived.getOrDefault(source, List.of()).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** A predicate's place, with its text as it was typed; a blank one is spelt out. */
    public Origin origin(Element element, Field field, CoreExpression predicate) {
        return origin(element, field, predicate, "");
    }

    /** The same in one copy of the element; see {@link #caseOf}. */
    public Origin origin(Element element, Field field, CoreExpression predicate, String which) {
        Origin elsewhere = borrowed.get(predicate);
        if (elsewhere != null) {
            return elsewhere.derived();
        }
        boolean typed = !predicate.parts().get(0).tree().span().equals(Span.NONE)
                && (derived.containsKey(element) || element instanceof Element.ModelRef);
        String text = typed ? field.textIn(document, element) : predicate.toString();
        return new Origin(
                element,
                field,
                text,
                predicate.tree(),
                () -> Places.describe(document, element) + (which.isEmpty() ? "" : ", in " + which));
    }
}
