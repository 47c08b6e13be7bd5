package org.hcif.app.document.edit;

import java.util.Arrays;
import java.util.List;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Element.EdgeRef;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Element.NoteRef;
import org.hcif.core.model.Element.VariableRef;
import org.hcif.core.model.Field;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Note;
import org.hcif.core.model.Sync;

/**
 * Reads and sets any text of any element. A note's text is its {@code VALUE}; {@code URGENT} is a list with commas, and
 * {@code SYNC} is such a list or {@value #SHARED}.
 */
public final class Fields {
    public static final String SHARED = "shared";

    private Fields() {}

    /** The fields that an element has, in reading order. */
    public static List<Field> of(Model model, Element element) {
        if (element instanceof LocationRef) {
            return List.of(Field.NAME, Field.TCP, Field.INV, Field.INIT, Field.TERM);
        } else if (element instanceof EdgeRef) {
            return List.of(Field.FROM, Field.TO, Field.GUARD, Field.ACTION, Field.RESET);
        } else if (element instanceof CompositionRef ref) {
            return ref.path().in(model.root()).match(automaton -> List.of(Field.NAME), parallel -> List.of(Field.SYNC));
        } else if (element instanceof VariableRef) {
            return List.of(Field.NAME, Field.VALUE);
        }
        return element instanceof NoteRef ? List.of(Field.VALUE) : List.of(Field.NAME, Field.INIT, Field.URGENT);
    }

    public static String get(Model model, Element element, Field field) {
        requireField(model, element, field);
        if (element instanceof NoteRef ref) {
            return Tree.automaton(model, ref.automaton())
                    .notes()
                    .get(ref.index())
                    .text();
        }
        boolean shared = element instanceof CompositionRef ref
                && field == Field.SYNC
                && model.parallel(ref.path()).sync() instanceof Sync.Shared;
        return shared ? SHARED : field.textIn(model, element);
    }

    /** Predicates are kept as typed. A new name reaches every use of the old one, and is refused if blank or taken. */
    public static Model set(Model model, Element element, Field field, String text) {
        if (get(model, element, field).equals(text)) {
            return model;
        }
        if (element instanceof LocationRef ref) {
            return field == Field.NAME
                    ? ElementNames.renameLocation(model, ref, text.strip())
                    : Tree.update(model, ref, location -> with(location, field, text));
        } else if (element instanceof EdgeRef ref) {
            return Tree.update(model, ref, edge -> with(edge, field, field == Field.ACTION ? text.strip() : text));
        } else if (element instanceof CompositionRef ref) {
            return field == Field.NAME
                    ? ElementNames.renameAutomaton(model, ref.path(), text.strip())
                    : Actions.setSync(model, ref.path(), sync(text));
        } else if (element instanceof VariableRef ref) {
            return field == Field.NAME
                    ? Variables.rename(model, ref.index(), text.strip())
                    : Variables.change(
                            model,
                            ref.index(),
                            model.variables().get(ref.index()).withValue(text));
        } else if (element instanceof NoteRef ref) {
            return Tree.update(model, ref.automaton(), in -> {
                Note note = in.notes().get(ref.index()).withText(text);
                return in.withNotes(Lists.with(in.notes(), ref.index(), note));
            });
        }
        return switch (field) {
            case NAME -> model.withName(text.strip());
            case INIT -> model.withInit(text);
            default -> model.withUrgent(list(text));
        };
    }

    /** Whether the field of this element holds an expression. */
    public static boolean isExpression(Element element, Field field) {
        return switch (field) {
            case INIT, TERM, TCP, INV, GUARD, RESET, MIN, MAX, BODY -> true;
            case VALUE -> element instanceof VariableRef;
            case NAME, FROM, TO, ACTION, SYNC, URGENT, COMMITTED, FOR, OF, WITH, TYPE, SIZE -> false;
        };
    }

    static Location with(Location location, Field field, String text) {
        return switch (field) {
            case INIT -> location.withInit(text);
            case TERM -> location.withTerm(text);
            case TCP -> location.withTcp(text);
            case INV -> location.withInv(text);
            default -> location;
        };
    }

    static Edge with(Edge edge, Field field, String text) {
        return switch (field) {
            case FROM -> edge.withEnds(text, edge.to());
            case TO -> edge.withEnds(edge.from(), text);
            case GUARD -> edge.withGuard(text);
            case ACTION -> edge.withAction(text);
            case RESET -> edge.withReset(text);
            default -> edge;
        };
    }

    private static Sync sync(String text) {
        return text.strip().equals(SHARED) ? new Sync.Shared() : new Sync.Listed(list(text));
    }

    private static List<String> list(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .distinct()
                .toList();
    }

    private static void requireField(Model model, Element element, Field field) {
        if (!of(model, element).contains(field)) {
            throw new IllegalArgumentException(element + " has no " + field.key());
        }
    }
}
