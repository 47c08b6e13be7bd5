package org.hcif.app.inspector.fix;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hcif.core.model.Model;

/**
 * An edit that mends one problem. It holds addresses, so it fits only the model that it was made for.
 *
 * @param alternatives less likely variations of this fix
 */
public record Fix(String title, UnaryOperator<Model> edit, List<Fix> alternatives) {
    static Fix of(String title, UnaryOperator<Model> edit) {
        return new Fix(title, edit, List.of());
    }
}
