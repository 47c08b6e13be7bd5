package org.hcif.core.analysis;

/** An analysis has passed a stated limit, and stops. */
public final class LimitException extends RuntimeException {
    /** More edges than this do not fit in a model file. */
    private static final int MAX_EDGES = 300_000;

    private LimitException(long limit, String noun) {
        super("the limit of " + Words.count(limit, noun), null, false, false);
    }

    public static void check(long number, long limit, String noun) {
        if (number > limit) {
            throw new LimitException(limit, noun);
        }
    }

    public static void checkEdges(int number) {
        check(number, MAX_EDGES, "edge");
    }

    /** Such as "the limit of 50,000 locations". */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
