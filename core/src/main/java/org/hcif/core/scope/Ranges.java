package org.hcif.core.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.diagnostic.Report;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Quotes;
import org.hcif.core.expr.Shorthand;
import org.hcif.core.expr.Span;
import org.hcif.core.expr.SyntaxException;
import org.hcif.core.model.Sizes;

/** Goes through the values of {@code i in 0..N-1} or {@code c in Colour}. */
public final class Ranges {
    private Ranges() {}

    /** A block for each value of an edge's {@code for}; the block itself if that is blank, and none if it has a fault. */
    public static List<Block> blocks(String text, Block block, Report report) {
        try {
            return text.isBlank()
                    ? List.of(block)
                    : blocks(Parser.bindings(text, block.vocabulary()), block, reader(report));
        } catch (SyntaxException fault) {
            report.add(fault);
        } catch (ScopeFault fault) {
            fault.addTo(report);
        }
        return List.of();
    }

    static BiFunction<Expr, Block, Expr> reader(Report report) {
        return (expr, block) -> new Expander(block, report, new IndexCases()).expand(expr);
    }

    /** {@code reader} writes out an end of a range. A later range may use the earlier names. */
    static List<Block> blocks(List<Shorthand.Binding> bindings, Block outer, BiFunction<Expr, Block, Expr> reader) {
        List<Block> blocks = List.of(outer);
        for (Shorthand.Binding binding : bindings) {
            List<Block> longer = new ArrayList<>();
            for (Block block : blocks) {
                IndexRange range = of(binding, block, reader);
                if ((long) longer.size() + range.size() > Sizes.COPIES) {
                    throw ScopeFault.limit(Sizes.COPIES, "values of a range");
                }
                outer.namespace.countTerms(range.size());
                for (int i = 0; i < range.size(); i++) {
                    longer.add(bind(binding, block, range.first() + i));
                }
            }
            blocks = longer;
        }
        return blocks;
    }

    static IndexRange of(Shorthand.Binding binding, Block block, BiFunction<Expr, Block, Expr> reader) {
        Constants constants = block.namespace.constants;
        if (binding.to() != null) {
            return new IndexRange(
                    constants.require(reader.apply(binding.from(), block)),
                    constants.require(reader.apply(binding.to(), block)));
        }
        List<String> labels = labels(binding, block);
        if (labels.isEmpty()) {
            throw new ScopeFault(
                    Diagnostic.Kind.TYPE,
                    Span.NONE,
                    Quotes.of(Printer.print(binding.from())) + " is no enumeration; a range is written as in `"
                            + binding.name() + " in 0..N-1`");
        }
        return new IndexRange(0, labels.size() - 1L);
    }

    static Block bind(Shorthand.Binding binding, Block block, long value) {
        return block.binding(
                binding.name(),
                binding.to() == null ? Exprs.name(labels(binding, block).get((int) value)) : Exprs.integer(value));
    }

    private static List<String> labels(Shorthand.Binding binding, Block block) {
        return binding.from() instanceof Expr.Name type ? block.namespace.labels(type.name()) : List.of();
    }
}
