package org.hcif.core.term;

import org.hcif.core.expr.Quotes;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.hcif.core.model.Places;

/** Where a term was written. Each predicate or conjunct has its own, so origins are compared by identity. */
public final class Origin {
    private static final int QUOTED = 200;

    private final Model model;
    private final Element element;
    private final Field field;
    private final String text;

    public Origin(Model model, Element element, Field field, String text) {
        this.model = model;
        this.element = element;
        this.field = field;
        this.text = text;
    }

    public Element element() {
        return element;
    }

    public Field field() {
        return field;
    }

    /** The same place with an identity of its own, for an equation that is derived from this one. */
    public Origin derived() {
        return new Origin(model, element, field, text);
    }

    /** The predicate or conjunct as it was typed. */
    public String text() {
        return text;
    }

    /** The text on one line and in backquotes, shortened if it is very long. */
    public String quoted() {
        return '`' + Quotes.shortened(Places.oneLine(text).strip(), QUOTED) + '`';
    }

    @Override
    public String toString() {
        return field.key() + " " + quoted() + " (" + Places.describe(model, element) + ")";
    }
}
