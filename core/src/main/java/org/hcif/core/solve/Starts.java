package org.hcif.core.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hcif.core.term.Judge;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Undefined;

/** Where numerical methods start: at the old values, and then at the same scattered points every time. */
final class Starts {
    private static final double[] DISTANCES = {0.1, 0.7, 2.3, 11, 1e3, 1e-3, 1e6, 1e-6, 1e12, 1e-12};

    private Starts() {}

    static List<List<Term>> around(List<Term> old, Judge judge) {
        List<List<Term>> starts = new ArrayList<>();
        starts.add(old);
        double[] centres =
                old.stream().mapToDouble(term -> valueOf(term, judge)).toArray();
        Random random = new Random(1);
        for (double distance : DISTANCES) {
            for (int direction = 1; direction >= -1; direction -= 2) {
                List<Term> start = new ArrayList<>();
                for (double centre : centres) {
                    double share = start.isEmpty() ? direction : 2 * random.nextDouble() - 1;
                    start.add(Terms.real(centre + share * distance * (centre == 0 ? 1 : Math.abs(centre)), 0));
                }
                starts.add(start);
            }
        }
        return starts;
    }

    private static double valueOf(Term term, Judge judge) {
        try {
            double value = judge.constant(term).value();
            return Double.isFinite(value) ? value : 0;
        } catch (Undefined undefined) {
            return 0;
        }
    }
}
