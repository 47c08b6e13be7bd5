package org.hcif.core.semantics.step;

import java.util.List;
import java.util.stream.Collectors;
import org.hcif.core.flow.Halt;
import org.hcif.core.flow.equations.Conjunct;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.explain.Sentences;
import org.hcif.core.term.ModelFault;

/**
 * Why time cannot pass.
 *
 * @param sentence the reason, with the present values; predicates stand in backquotes
 * @param culprits what to point at
 * @param blocking the conjuncts of {@code tcp} and {@code inv} that are in the way, if any
 */
public record Obstacle(Kind kind, String sentence, List<Element> culprits, List<Conjunct> blocking) {
    public Obstacle(Kind kind, String sentence, List<Element> culprits) {
        this(kind, sentence, culprits, List.of());
    }

    /** What stands in the way. */
    public enum Kind {
        /** A {@code tcp} or an {@code inv}. */
        PREDICATE,
        URGENT,
        /** Both sides of a switching surface lead into it; the flow could slide. */
        CHATTER,
        /** A flow switches without end in another way. */
        ACCUMULATION,
        /** Something has no value, blows up, or is beyond the solver. */
        FAULT
    }

    static Obstacle blockedBy(List<Conjunct> conjuncts, String verdict, State state) {
        for (Conjunct conjunct : conjuncts) {
            if (conjunct.origin().field() == Field.COMMITTED) {
                String sentence = state.network().owner(conjunct) + " is committed";
                return new Obstacle(
                        Kind.PREDICATE, sentence, List.of(conjunct.origin().element()), conjuncts);
            }
        }
        String predicates = conjuncts.stream()
                .limit(Sentences.MAX_LISTED)
                .map(conjunct -> Sentences.name(conjunct, state))
                .collect(Collectors.joining(" and "));
        return new Obstacle(
                Kind.PREDICATE,
                predicates + " " + verdict
                        + Sentences.valuesIn(
                                conjuncts.stream().map(Conjunct::term).toList(), state),
                conjuncts.stream()
                        .map(conjunct -> conjunct.origin().element())
                        .distinct()
                        .toList(),
                conjuncts);
    }

    Obstacle withRemark(String remark) {
        return new Obstacle(kind, sentence + remark, culprits, blocking);
    }

    public static Obstacle urgent(Move move) {
        String urgent = move.edges().stream()
                .filter(edge -> edge.core().urgent())
                .map(edge -> "edge " + edge)
                .findFirst()
                .orElse("action " + move.action());
        return new Obstacle(Kind.URGENT, "the urgent " + urgent + " is enabled", move.elements());
    }

    static Obstacle of(Halt halt) {
        Obstacle fault = of(halt.fault());
        Kind kind = switch (halt.cause()) {
            case FAULT -> Kind.FAULT;
            case CHATTER -> Kind.CHATTER;
            case ACCUMULATION -> Kind.ACCUMULATION;
        };
        return new Obstacle(kind, fault.sentence, fault.culprits);
    }

    public static Obstacle of(ModelFault fault) {
        return new Obstacle(Kind.FAULT, fault.getMessage(), fault.culprits());
    }
}
