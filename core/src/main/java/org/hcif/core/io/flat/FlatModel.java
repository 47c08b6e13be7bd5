package org.hcif.core.io.flat;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.hcif.core.analysis.LimitException;
import org.hcif.core.analysis.Monitor;
import org.hcif.core.analysis.flatten.Flattener;
import org.hcif.core.analysis.flatten.Flattening;
import org.hcif.core.check.Declarations;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.LargeStack;
import org.hcif.core.expr.MathFunction;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Quotes;
import org.hcif.core.expr.SyntaxException;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.ModelFileException.Reason;
import org.hcif.core.io.Warnings;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.hcif.core.model.Places;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.term.ModelFault;

/** A model without errors, as one automaton with no substructures. */
public record FlatModel(Model model, Automaton automaton, Declarations declarations, ConstantFolder constants) {
    /** The functions that CIF and the tools for non-linear SpaceEx models all have. */
    public static final Set<MathFunction> COMMON_FUNCTIONS = Set.of(
            MathFunction.SIN, MathFunction.COS, MathFunction.TAN, MathFunction.EXP, MathFunction.LN, MathFunction.SQRT);

    /** Flattens a model, unless it is flat already. */
    public static FlatModel of(Model model, Warnings warnings) throws ModelFileException {
        Elaboration elaboration = ModelFileException.elaborate(model);
        try {
            Declarations declarations = new Declarations(model.variables());
            ConstantFolder constants = LargeStack.call(
                    () -> new ConstantFolder(Network.of(elaboration).scope(), declarations));
            if (model.compositions().size() == 1) {
                return new FlatModel(model, model.automaton(Path.ROOT), declarations, constants);
            }
            Flattening flattening = new Flattener(Flattener.MAX_LOCATIONS, Monitor.NONE).pruned(elaboration);
            Model flat = flattening.model();
            Automaton automaton = flat.automaton(Path.ROOT);
            warnOfEntries(automaton, flattening.edgeOrigins(), warnings);
            warnings.add(flattening.caveat());
            return new FlatModel(flat, automaton, declarations, constants);
        } catch (LimitException tooLarge) {
            throw new ModelFileException(Reason.LIMIT, "the flat model passes " + tooLarge.getMessage());
        } catch (ModelFault fault) {
            throw new ModelFileException(Reason.REFUSED, fault.getMessage());
        }
    }

    /** One move with several successors has become several edges, among which {@code asap} goes by another rule. */
    private static void warnOfEntries(Automaton automaton, List<List<Element.EdgeRef>> origins, Warnings warnings) {
        Set<List<Object>> moves = new HashSet<>();
        Set<String> actions = new LinkedHashSet<>();
        for (int i = 0; i < origins.size(); i++) {
            Edge edge = automaton.edges().get(i);
            if (!moves.add(List.of(edge.from(), origins.get(i)))) {
                actions.add(edge.label());
            }
        }
        warnings.add(
                actions,
                "each choice of initial locations is an edge of its own, so where several are possible, a run may take another one first");
    }

    /** A guard, reset, tcp or invariant, with its constants folded. It is true when it is blank. */
    public Expr predicate(String text) {
        try {
            return text.isBlank() ? Exprs.TRUE : constants.fold(Parser.parse(text, declarations));
        } catch (SyntaxException unchecked) {
            throw new IllegalStateException("a checked model does not parse: " + text, unchecked);
        }
    }

    /** An init or termination predicate, which is false when it is blank. */
    public Expr arrow(String text) {
        return text.isBlank() ? Exprs.FALSE : predicate(text);
    }

    public static String place(Location location) {
        return "location " + Places.name(location.name());
    }

    public static String place(Edge edge) {
        return "edge " + Places.name(edge.from()) + " → " + Places.name(edge.to()) + " (" + Places.name(edge.label())
                + ")";
    }

    public static String quote(Expr expr) {
        return Quotes.of(Printer.print(expr));
    }

    /** Writes an export, on a stack that is large enough for any predicate, and refuses what it cannot express. */
    public static <T> T exporting(Supplier<T> work) throws ModelFileException {
        try {
            return LargeStack.call(work);
        } catch (Inexpressible refusal) {
            throw new ModelFileException(Reason.REFUSED, String.valueOf(refusal.getMessage()));
        }
    }

    /** Does one part of an export, and adds its place to a refusal. */
    public static <T> T at(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (Inexpressible refusal) {
            throw new Inexpressible(place + ": " + refusal.getMessage());
        }
    }
}
