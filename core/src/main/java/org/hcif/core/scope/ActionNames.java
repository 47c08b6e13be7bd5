package org.hcif.core.scope;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.diagnostic.Report;
import org.hcif.core.expr.Quotes;
import org.hcif.core.expr.Span;
import org.hcif.core.model.Edge;

/** Resolves the text of an action whose indices are constant: a plain edge's, an argument, or an entry of a list. */
public final class ActionNames {
    private ActionNames() {}

    public static ActionText cut(String text, Block block) {
        return ActionText.of(text, name -> block.action(name) != null);
    }

    /** An undeclared action is free text. It belongs to the model, or to the instance that it is written in. */
    public static ActionName of(String text, Block block, Report report) {
        if (text.isBlank() || text.equals(Edge.TAU) || block.namespace.isPlain()) {
            return ActionName.undeclared(text.isBlank() ? Edge.TAU : text);
        }
        ActionText cut = cut(text, block);
        ActionName declared = cut.hasSign() ? null : block.action(cut.head());
        ActionName free = ActionName.undeclared(block.qualified(text));
        if (declared == null && (cut.hasSign() || cut.indices().isEmpty())) {
            return free;
        }
        ActionName name = declared != null ? declared : ActionName.undeclared(block.qualified(cut.head()));
        for (Span span : cut.indices()) {
            Long index = Constants.integer(cut.only(span), block, declared == null ? Report.discarding() : report);
            if (index == null) {
                return declared == null ? free : name;
            } else if (name.declared() != null && name.lengths().isEmpty()) {
                report.add(
                        Diagnostic.Kind.TYPE,
                        span,
                        "",
                        Quotes.of(name.name()) + " is no array; give it a size to make it one");
            } else if (name.declared() != null
                    && (index < 0 || index >= name.lengths().get(0))) {
                report.add(
                        Diagnostic.Kind.TYPE,
                        span,
                        "",
                        "the index " + index + " is outside "
                                + new IndexRange(0, name.lengths().get(0) - 1L));
            }
            name = name.element(index);
        }
        return name;
    }

    /** The actions that an entry of {@code sync} or {@code urgent} stands for. An array stands for all its elements. */
    public static Set<String> listed(List<String> texts, Block block) {
        Set<String> actions = new LinkedHashSet<>();
        texts.forEach(text -> of(text, block, Report.discarding()).elements().forEach(actions::add));
        return actions;
    }
}
