package org.hcif.app.inspector.panes;

import java.util.List;
import org.hcif.app.document.Document;
import org.hcif.app.document.edit.Actions;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Field;
import org.hcif.core.model.Variable;

/**
 * The rows of each form. They are named by the keys of the model file, and explained by their tooltips.
 *
 * @param finished runs when the user ends an entry with Enter or Escape
 */
record Forms(Document document, Runnable finished) {
    static final String NO_VALUE =
            "Without a value it is 0 or false, unless an init predicate or an equation says otherwise.";

    List<Row> rows(Form form) {
        return switch (form) {
            case MODEL -> model();
            case VARIABLE -> variable();
            case AUTOMATON -> List.of(name("Unique in the model."));
            case PARALLEL -> parallel();
            case LOCATION -> location();
            case EDGE -> edge();
            case NOTE ->
                List.of(new ProseRow(document, "text", "Has no effect on a run.", Attribute.of(Field.VALUE), finished));
        };
    }

    private List<Row> model() {
        return List.of(
                name("The model's title."),
                new ProseRow(
                        document,
                        "about",
                        "What the model shows. Run mode has it above the diagram.",
                        Attributes.DESCRIPTION,
                        finished),
                predicate(Field.INIT, "Holds at the start of a run, together with the init arrows.", "true"),
                new ActionsRow(
                        document,
                        "urgent",
                        "Time cannot pass while a ticked action is enabled. Retype a name to rename every use.",
                        (model, self) -> Attributes.urgency(model),
                        (model, self, entry) -> Actions.setUrgent(model, entry.action(), entry.ticked())));
    }

    private List<Row> location() {
        return List.of(
                name("Unique in its automaton. The edges follow a new name."),
                predicate(
                        Field.TCP, "Time can progress while this holds: flows such as x' = 1, and conditions.", "true"),
                predicate(Field.INV, "The invariant: holds in every state of the location.", "true"),
                predicate(Field.INIT, "When the automaton can start here, and with which values.", "no init arrow")
                        .withArrow("init arrow"),
                predicate(
                                Field.TERM,
                                "When the location terminates, so that the one around it can be left.",
                                "no termination arrow")
                        .withArrow("termination arrow"));
    }

    private List<Row> edge() {
        return List.of(
                new ChoiceRow(document, "from", "The source.", Attributes.end(Field.FROM), Attributes::locationsAround),
                new ChoiceRow(document, "to", "The target.", Attributes.end(Field.TO), Attributes::locationsAround),
                predicate(Field.GUARD, "When the edge can be taken.", "true"),
                predicate(
                        Field.ACTION,
                        "The action of this edge alone; the model's form renames every use. Without one it is tau.",
                        "tau"),
                predicate(Field.RESET, "The values after the jump, such as n := n + 1.", "no change"),
                new UrgencyRow(document));
    }

    private List<Row> parallel() {
        return List.of(
                new ChoiceRow(
                        document,
                        "sync",
                        "A shared action is taken together by the parts that have it; a listed one, by all parts.",
                        Attributes.SYNC,
                        (model, element) -> List.of(Attributes.SHARED, Attributes.LISTED)),
                new ActionsRow(
                        document,
                        "actions",
                        "Ticked actions are taken together, and the others interleave.",
                        Attributes::synchronisation,
                        Attributes::synchronise));
    }

    private List<Row> variable() {
        return List.of(
                name("A new name changes every use."),
                new ChoiceRow(
                        document,
                        "kind",
                        "Discrete ones change in jumps, continuous ones also flow, and equations define algebraic ones.",
                        Attributes.KIND,
                        (model, element) -> Attributes.words(Variable.Kind.values())),
                new ChoiceRow(
                        document,
                        "type",
                        "A continuous variable is real.",
                        Attributes.TYPE,
                        (model, element) -> Attributes.words(Type.values())),
                predicate(
                        Field.VALUE,
                        "The value at the start: a number, or an expression over constants. " + NO_VALUE,
                        "auto"),
                bound("min", "The least value of an integer.", Attributes.MIN),
                bound("max", "The greatest value of an integer.", Attributes.MAX));
    }

    private Row name(String description) {
        return new TextRow(document, "name", description, Attribute.of(Field.NAME), finished);
    }

    private PredicateRow predicate(Field field, String description, String blank) {
        return new PredicateRow(document, field, description, blank, finished);
    }

    private Row bound(String name, String description, Attribute<String> attribute) {
        return new TextRow(document, name, description, attribute, finished).onlyIf((model, element) -> {
            Variable variable = Attributes.variable(model, element);
            return variable.type() == Type.INT
                    || !variable.min().isEmpty()
                    || !variable.max().isEmpty();
        });
    }
}
