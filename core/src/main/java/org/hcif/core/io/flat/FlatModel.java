package org.hcif.core.io.flat;

import java.util.function.Supplier;
import org.hcif.core.check.Checker;
import org.hcif.core.check.Declarations;
import org.hcif.core.check.Diagnostic;
import org.hcif.core.check.Places;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.LargeStack;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.SyntaxException;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.ModelFileException.Reason;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;

/** A model without errors, as one automaton with no substructures. */
public record FlatModel(Model model, Automaton automaton, Declarations declarations) {
    private static final int LONGEST_QUOTE = 80;

    /** Flattens a model, unless it is flat already. */
    public static FlatModel of(Model model) throws ModelFileException {
        for (Diagnostic diagnostic : Checker.check(model)) {
            if (diagnostic.isError()) {
                throw new ModelFileException(Reason.REFUSED, diagnostic.place(model) + ": " + diagnostic.message());
            }
        }
        Model flat = model.compositions().size() == 1 ? model : flattened(model);
        return new FlatModel(flat, (Automaton) flat.root(), new Declarations(flat.variables()));
    }

    private static Model flattened(Model model) throws ModelFileException {
        throw new ModelFileException(Reason.REFUSED, "the model `" + model.name() + "` must be flattened first");
    }

    /** A guard, reset, tcp or invariant, which is true when it is blank. */
    public Expr predicate(String text) {
        try {
            return text.isBlank() ? Exprs.TRUE : Parser.parse(text, declarations);
        } catch (SyntaxException unchecked) {
            throw new IllegalStateException("a checked model does not parse: " + text, unchecked);
        }
    }

    /** An init or termination predicate, which is false when it is blank. */
    public Expr arrow(String text) {
        return text.isBlank() ? Exprs.FALSE : predicate(text);
    }

    public static String place(Location location) {
        return "location " + Places.oneLine(location.name());
    }

    public static String place(Edge edge) {
        return Places.oneLine("edge " + edge.from() + " → " + edge.to() + " (" + edge.label() + ")");
    }

    public static String quote(Expr expr) {
        String text = Printer.print(expr);
        return "`" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "`";
    }

    /** Does one part of an export, and words what it cannot express as a refusal at this place. */
    public static <T> T at(String place, Supplier<T> work) throws ModelFileException {
        try {
            return LargeStack.call(work);
        } catch (Inexpressible refusal) {
            throw new ModelFileException(Reason.REFUSED, place + ": " + refusal.getMessage());
        }
    }
}
