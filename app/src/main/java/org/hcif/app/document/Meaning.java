package org.hcif.app.document;

import java.util.List;
import java.util.function.BiPredicate;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.jspecify.annotations.Nullable;

/** Compares models by what a run reads: not geometry, notes, the title, the description or further keys. */
public final class Meaning {
    private Meaning() {}

    public static boolean same(Model a, Model b) {
        return a.variables().equals(b.variables())
                && a.init().equals(b.init())
                && a.urgent().equals(b.urgent())
                && sameComposition(a.root(), b.root());
    }

    @SuppressWarnings("ReferenceEquality") // Edits share what they leave alone, so most subtrees need no walk.
    private static boolean sameComposition(@Nullable Composition a, @Nullable Composition b) {
        if (a == b) {
            return true;
        }
        if (a instanceof Automaton x && b instanceof Automaton y) {
            return x.name().equals(y.name())
                    && pairwise(x.locations(), y.locations(), Meaning::sameLocation)
                    && pairwise(x.edges(), y.edges(), Meaning::sameEdge);
        }
        return a instanceof Parallel x
                && b instanceof Parallel y
                && x.sync().equals(y.sync())
                && pairwise(x.parts(), y.parts(), Meaning::sameComposition);
    }

    private static boolean sameLocation(Location a, Location b) {
        return a.name().equals(b.name())
                && a.init().equals(b.init())
                && a.term().equals(b.term())
                && a.tcp().equals(b.tcp())
                && a.inv().equals(b.inv())
                && sameComposition(a.sub(), b.sub());
    }

    private static boolean sameEdge(Edge a, Edge b) {
        return a.from().equals(b.from())
                && a.to().equals(b.to())
                && a.guard().equals(b.guard())
                && a.action().equals(b.action())
                && a.reset().equals(b.reset());
    }

    private static <T> boolean pairwise(List<T> a, List<T> b, BiPredicate<T, T> same) {
        if (a.size() != b.size()) {
            return false;
        }
        for (int i = 0; i < a.size(); i++) {
            if (!same.test(a.get(i), b.get(i))) {
                return false;
            }
        }
        return true;
    }
}
