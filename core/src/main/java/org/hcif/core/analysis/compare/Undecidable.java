package org.hcif.core.analysis.compare;

/** The models have something about which no verdict would be sound. Its message is a sentence for the user. */
final class Undecidable extends RuntimeException {
    Undecidable(String reason) {
        super(reason, null, false, false);
    }
}
