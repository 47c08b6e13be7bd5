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

    public SourceMap(Model document) {
        this.document = document;
    }

    public SourceMap copy() {
        SourceMap copy = new SourceMap(document);
        copy.drawn.putAll(drawn);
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
        boolean typed = !predicate.tree().span().equals(Span.NONE)
                && (derived.containsKey(element) || element instanceof Element.ModelRef);
        String text = typed ? field.textIn(document, element) : predicate.toString();
        return new Origin(element, field, text, predicate.tree(), () -> Places.describe(document, element));
    }
}
