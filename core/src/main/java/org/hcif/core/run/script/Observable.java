package org.hcif.core.run.script;

import java.util.Optional;
import org.hcif.core.check.Checker;
import org.hcif.core.check.Declarations;
import org.hcif.core.check.Diagnostic;
import org.hcif.core.semantics.Network;
import org.hcif.core.term.ModelFault;

/** Expressions that watch a run without being part of its model: breakpoints and the series of charts. */
public final class Observable {
    private Observable() {}

    /** Why a text cannot be evaluated in the network's states; empty if it can. */
    public static Optional<String> whyNot(Network network, Declarations declarations, String text, boolean predicate) {
        if (text.isBlank()) {
            return Optional.of("it is empty");
        }
        Optional<String> error = Checker.checkExpression(declarations, text, predicate).stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .findFirst();
        try {
            if (error.isEmpty()) {
                network.scope().term(text);
            }
            return error;
        } catch (ModelFault fault) {
            return Optional.of(fault.getMessage());
        }
    }
}
