package org.hcif.app.diagram.text;

import java.util.ArrayList;
import java.util.List;

/** Breaks atoms into lines, at the outermost places first. */
final class LineBreaker {
    /** A single conjunct stays on one line up to this width, however narrow the block should be. */
    private static final double CONJUNCT_WIDTH = 340;

    private final double width;
    private final boolean stacked;
    private final List<List<Atom>> lines = new ArrayList<>();

    private LineBreaker(double width, boolean stacked) {
        this.width = width;
        this.stacked = stacked;
    }

    /**
     * Lines of about a given width.
     *
     * @param stacked whether conjuncts that do not all fit on one line get a line each, like a system of equations
     */
    static List<List<Atom>> lines(List<Atom> atoms, double width, boolean stacked) {
        LineBreaker breaker = new LineBreaker(width, stacked);
        if (!atoms.isEmpty()) {
            breaker.split(atoms);
        }
        return breaker.lines;
    }

    static TextLine joined(List<Atom> atoms) {
        return TextLine.join(atoms.stream().map(Atom::line).toList());
    }

    private void split(List<Atom> atoms) {
        int rank = Atom.NEVER;
        for (Atom atom : atoms.subList(0, atoms.size() - 1)) {
            rank = Math.min(rank, atom.rank());
        }
        double limit = rank < Atom.INNER ? width : Math.max(width, CONJUNCT_WIDTH);
        if (rank == Atom.NEVER || width(atoms) <= limit) {
            lines.add(new ArrayList<>(atoms));
            return;
        }
        boolean first = true;
        int start = 0;
        for (int end = 1; end <= atoms.size(); end++) {
            if (end == atoms.size() || atoms.get(end - 1).rank() == rank) {
                List<Atom> piece = atoms.subList(start, end);
                boolean mayJoin = !first && !(stacked && rank == Atom.CONJUNCT);
                if (mayJoin && width(lines.get(lines.size() - 1)) + width(piece) <= limit) {
                    lines.get(lines.size() - 1).addAll(piece);
                } else {
                    split(piece);
                }
                first = false;
                start = end;
            }
        }
    }

    private static double width(List<Atom> atoms) {
        double sum = 0;
        for (Atom atom : atoms) {
            sum += atom.line().width();
        }
        return sum;
    }
}
