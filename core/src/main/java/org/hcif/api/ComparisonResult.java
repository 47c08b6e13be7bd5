package org.hcif.api;

import java.util.List;
import org.hcif.core.analysis.compare.Comparison;

/** The outcome of comparing two models, as in {@code hcif compare --json}. Its sentences call them A and B. */
public final class ComparisonResult {
    private final Comparison comparison;

    ComparisonResult(Comparison comparison) {
        this.comparison = comparison;
    }

    /** {@code bisimilar}, {@code no-difference-found}, {@code different} or {@code incomplete}. */
    public String verdict() {
        return comparison.verdict().key();
    }

    /** The verdict in words, with what it rests on. */
    public String message() {
        return comparison.message();
    }

    /** A sentence for each step to the difference, and one for the difference; empty if none was found. */
    public List<String> witness() {
        return comparison.witness().stream().map(Comparison.Stage::text).toList();
    }

    /** Predicates that had no value somewhere, or were beyond the engine. */
    public List<String> remarks() {
        return comparison.remarks();
    }
}
