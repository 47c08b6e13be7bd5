package org.hcif.core.semantics;

import java.util.List;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.jspecify.annotations.Nullable;

/**
 * A proof tree. Its conclusion is ⟨source, σ⟩ → ⟨target, σ′⟩ with the arrow of its kind.
 *
 * @param rule the number of the rule in the paper, 1 to 16
 * @param label the action; "ρ, θ, ω"; or, for an environment transition, whether the composition terminates
 * @param element the composition, or for an edge's own rule the edge
 * @param conditions the premises that are not transitions
 */
public record Derivation(
        int rule,
        Kind kind,
        Side source,
        String label,
        Side target,
        Element element,
        List<Condition> conditions,
        List<Derivation> premises) {
    /** The paper's three arrows. */
    public enum Kind {
        ACTION,
        TIME,
        ENVIRONMENT
    }

    /** A state in a conclusion: a term, and "σ", "σ′", "ρ(0)" or "ρ(t)". */
    public record Side(String term, String valuation) {
        @Override
        public String toString() {
            return "⟨" + term + ", " + valuation + "⟩";
        }
    }

    /**
     * A premise such as σ ⊨ g, as a lead-in and a predicate in the model's syntax, which may be blank.
     *
     * @param field the text of {@code element} that it is about, if any
     */
    public record Condition(
            String lead,
            String predicate,
            Element element,
            @Nullable Field field) {
        @Override
        public String toString() {
            return (lead + " " + predicate).strip();
        }
    }
}
