package org.hcif.core.io.spaceex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;

/**
 * What is left of a formula in each location of one automaton. A long list of alternatives costs its length, and not
 * that times the number of locations.
 *
 * @param named for the locations that the formula tests
 * @param elsewhere for all others
 */
record ByLocation(Map<String, Expr> named, Expr elsewhere) {
    Expr in(String location) {
        return named.getOrDefault(location, elsewhere);
    }

    /** A conjunction or a disjunction, from its operands. */
    static ByLocation junction(List<ByLocation> parts, boolean and) {
        List<Integer> everywhere = new ArrayList<>();
        Map<String, List<Integer>> naming = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            if (!Exprs.is(parts.get(i).elsewhere, and)) {
                everywhere.add(i);
            }
            for (String location : parts.get(i).named.keySet()) {
                naming.computeIfAbsent(location, unused -> new ArrayList<>()).add(i);
            }
        }
        Map<String, Expr> named = new LinkedHashMap<>();
        naming.forEach((location, indices) -> {
            Stream<Integer> counting = Stream.concat(everywhere.stream(), indices.stream())
                    .distinct()
                    .sorted();
            named.put(location, joined(counting.map(i -> parts.get(i).in(location)), and));
        });
        return new ByLocation(named, joined(parts.stream().map(ByLocation::elsewhere), and));
    }

    private static Expr joined(Stream<Expr> parts, boolean and) {
        return and ? Exprs.and(parts.toList()) : Exprs.or(parts.toList());
    }
}
