package org.hcif.app.diagram.drawing;

import org.hcif.core.model.Parallel;

/** How the parts of a parallel composition share the page. It goes by their number alone, so no edit of one reflows it. */
public final class PartGrid {
    private static final int MOST_IN_A_ROW = 3;
    private static final int MOST_IN_A_COLUMN = 4;

    private PartGrid() {}

    /**
     * How many parts lie in a row.
     *
     * @param stacked whether the parallel is itself one of several parts that lie side by side
     */
    public static int columns(Parallel parallel, boolean stacked) {
        int count = parallel.parts().size();
        if (count <= (stacked ? MOST_IN_A_COLUMN : MOST_IN_A_ROW)) {
            return stacked ? 1 : Math.max(1, count);
        }
        return (int) (stacked ? Math.floor(Math.sqrt(count)) : Math.ceil(Math.sqrt(count)));
    }
}
