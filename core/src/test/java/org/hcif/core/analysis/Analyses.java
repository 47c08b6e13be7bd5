package org.hcif.core.analysis;

import org.hcif.core.analysis.compare.Comparer;
import org.hcif.core.analysis.compare.Comparison;
import org.hcif.core.analysis.flatten.Flattener;
import org.hcif.core.model.Model;
import org.hcif.core.testing.Models;

/** Runs the analyses with their default limits, on models that must pass the checker. */
final class Analyses {
    static final Flattener FLATTENER = new Flattener(Flattener.MAX_LOCATIONS, Monitor.NONE);

    private Analyses() {}

    static Comparison compare(Model first, Model second) {
        return compare(first, second, Comparer.DEFAULT_MAX_STATES);
    }

    static Comparison compare(Model first, Model second, int maxStates) {
        Models.compile(first);
        Models.compile(second);
        return new Comparer(maxStates, Monitor.NONE)
                .compare(new Comparer.Named("A", first), new Comparer.Named("B", second));
    }

    static String story(Comparison comparison) {
        return String.join(" ", comparison.story());
    }
}
