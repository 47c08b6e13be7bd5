package org.hcif.app.charts;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What a sequence chart knows of one run.
 *
 * @param lifelines the names of the parts; empty if they never act together
 * @param rows in the order of the run
 */
public record SequenceData(List<String> lifelines, List<Interaction> rows) {
    public static final SequenceData NONE = new SequenceData(List.of(), List.of());

    /** How many rows come no later than a row of the trace. */
    int rowsUpTo(long index) {
        int found = Collections.binarySearch(
                rows,
                new Interaction(index, 0, Interaction.Kind.MESSAGE, "", List.of()),
                Comparator.comparingLong(Interaction::index));
        return found >= 0 ? found + 1 : -found - 1;
    }
}
