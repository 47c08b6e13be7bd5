package org.hcif.core.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hcif.core.diagnostic.Report;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Operator;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Span;
import org.hcif.core.model.Field;
import org.jspecify.annotations.Nullable;

/**
 * Values that are assumed for variable indices. A step must know which element it writes and which channel it uses, so
 * an edge with such an index is written out once for each value, and the guard of each copy says when it applies.
 */
public final class IndexCases {
    /** An index in full names, and the indices of the array that it is for. */
    record Index(Expr expr, IndexRange range) {
        String key() {
            return Printer.print(expr) + " in " + range;
        }

        Expr isInside() {
            return new Expr.Comparison(
                    List.of(Exprs.integer(range.first()), expr, Exprs.integer(range.last())),
                    List.of(Relation.AT_MOST, Relation.AT_MOST),
                    Span.NONE);
        }

        /** Whether its form or its declared bounds show that it is inside. */
        boolean staysInside(Namespace namespace) {
            Scalar scalar = expr instanceof Expr.Name name ? namespace.scalar(name.name()) : null;
            Long least = scalar == null ? null : namespace.bound(scalar, Field.MIN, Report.discarding());
            Long most = scalar == null ? null : namespace.bound(scalar, Field.MAX, Report.discarding());
            if (expr instanceof Expr.Arithmetic product && product.operators().equals(List.of(Operator.MOD))) {
                Long modulus = namespace.constants.whole(product.children().get(1));
                return modulus != null && modulus > 0 && range.contains(0) && range.contains(modulus - 1);
            }
            return least != null && most != null && range.contains(least) && range.contains(most);
        }
    }

    private final Map<String, Long> assumed;
    private final List<Expr> conditions;
    private @Nullable Index open;

    public IndexCases() {
        this(Map.of(), List.of());
    }

    private IndexCases(Map<String, Long> assumed, List<Expr> conditions) {
        this.assumed = assumed;
        this.conditions = conditions;
    }

    /** The value assumed for an index. If there is none, this is the first in range, and the case must be {@link #split}. */
    public long valueOf(Expr index, IndexRange range) {
        Long value = assumed.get(new Index(index, range).key());
        if (value == null && open == null) {
            open = new Index(index, range);
        }
        return value == null ? range.first() : value;
    }

    /** The first index that was asked for and has no value. */
    @Nullable
    Index open() {
        return open;
    }

    public boolean isComplete() {
        return open == null;
    }

    /** Whether no index has been assumed or asked for. */
    public boolean isTrivial() {
        return open == null && assumed.isEmpty();
    }

    /** When the assumptions hold. */
    public Expr condition() {
        return Exprs.and(conditions);
    }

    /** A case for each value of the open index, and one for its being out of range if it can be. */
    public List<IndexCases> split(Namespace namespace) {
        Index index = Objects.requireNonNull(open);
        List<IndexCases> cases = new ArrayList<>();
        for (long value = index.range().first(); value <= index.range().last(); value++) {
            cases.add(assuming(index, value));
        }
        if (!index.staysInside(namespace)) {
            cases.add(assuming(index, index.range().first() - 1));
        }
        return cases;
    }

    IndexCases assuming(Index index, long value) {
        Map<String, Long> more = new HashMap<>(assumed);
        more.put(index.key(), value);
        List<Expr> stricter = new ArrayList<>(conditions);
        stricter.add(
                index.range().contains(value)
                        ? Exprs.compare(index.expr(), Relation.EQUAL, Exprs.integer(value))
                        : Exprs.not(index.isInside()));
        return new IndexCases(more, stricter);
    }

    IndexCases afresh() {
        return new IndexCases(assumed, conditions);
    }
}
