package org.hcif.core.io.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.tree.Json;
import org.hcif.core.io.tree.JsonObject;
import org.hcif.core.model.Model;
import org.hcif.core.scope.Namespace;
import org.hcif.core.scope.Scalar;

/** The values in a saved run: an enumeration's by its name, and any other as a number. */
final class ValueCodec {
    private final Namespace namespace;

    ValueCodec(Model model) {
        namespace = Namespace.of(model);
    }

    private List<String> labels(String variable) {
        Scalar scalar = namespace.scalar(variable);
        return scalar == null ? List.of() : namespace.labels(scalar.variable().enumeration());
    }

    JsonObject write(Map<String, Double> values) {
        Map<String, Object> written = new LinkedHashMap<>();
        values.forEach((variable, value) -> {
            List<String> labels = labels(variable);
            written.put(variable, value >= 0 && value < labels.size() ? labels.get(value.intValue()) : value);
        });
        return JsonObject.of(written);
    }

    Map<String, Double> read(Json values) throws ModelFileException {
        return values.asMap(value -> {
            List<String> labels = labels(value.key());
            if (labels.isEmpty()) {
                return value.asNumber();
            }
            int position = labels.indexOf(value.text());
            if (position < 0) {
                throw value.refusal("`" + value.key() + "` must be one of " + String.join(", ", labels));
            }
            return (double) position;
        });
    }
}
