package org.hcif.core.term;

import java.util.List;
import org.hcif.core.model.Element;
import org.jspecify.annotations.Nullable;

/** A model cannot go on: its arithmetic is undefined, or a predicate is beyond the solver. */
public final class ModelFault extends RuntimeException {
    private final transient List<Origin> origins;

    public ModelFault(String message, List<Origin> origins) {
        this(message, origins, null);
    }

    private ModelFault(String message, List<Origin> origins, @Nullable Undefined cause) {
        super(message, cause, false, false);
        this.origins = List.copyOf(origins);
    }

    public static ModelFault in(Origin origin, Undefined undefined) {
        return new ModelFault(undefined.getMessage() + " in " + origin, List.of(origin), undefined);
    }

    /** The same fault, with more said at the end of its message. */
    public ModelFault withRemark(String remark) {
        return new ModelFault(getMessage() + remark, origins, (Undefined) getCause());
    }

    /** Whether an operation had no value. */
    public boolean isArithmetic() {
        return getCause() != null;
    }

    /** Where the predicates at fault stand. */
    public List<Element> culprits() {
        return origins.stream().map(Origin::element).toList();
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
