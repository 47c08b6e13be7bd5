package org.hcif.core.semantics.explain;

import java.util.List;
import org.hcif.core.expr.Expr;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.semantics.Rule;
import org.jspecify.annotations.Nullable;

/**
 * A proof tree. Its conclusion is ⟨source, σ⟩ → ⟨target, σ′⟩ with the arrow of its rule.
 *
 * @param label the action; "ρ, θ, ω"; or, for an environment transition, whether the composition terminates
 * @param element the composition, or for an edge's own rule the edge
 * @param conditions the premises that are not transitions
 */
public record Derivation(
        Rule rule,
        Side source,
        String label,
        Side target,
        Element element,
        List<Condition> conditions,
        List<Derivation> premises) {
    /** A state in a conclusion: a term, and "σ", "σ′", "ρ(0)" or "ρ(t)". */
    public record Side(String term, String valuation) {
        @Override
        public String toString() {
            return "⟨" + term + ", " + valuation + "⟩";
        }
    }

    /**
     * A premise such as σ ⊨ g, as a lead-in and a predicate as it was typed, which may be blank.
     *
     * @param tree the predicate, if there is one
     * @param field the text of {@code element} that it is about, if any
     */
    public record Condition(
            String lead,
            String predicate,
            @Nullable Expr tree,
            Element element,
            @Nullable Field field) {
        @Override
        public String toString() {
            return (lead + " " + predicate).strip();
        }
    }

    public Rule.Kind kind() {
        return rule.kind();
    }
}
