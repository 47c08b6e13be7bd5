package org.hcif.core.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.term.Slot;

/** Writes a state as the keys {@code active} and {@code values}. An undefined value is null. */
final class StateJson {
    private StateJson() {}

    static void writeFields(JsonGenerator json, State state) throws IOException {
        json.writeObjectFieldStart("active");
        for (LocationNode location : state.configuration().locations()) {
            json.writeStringField(location.automaton().name(), location.name());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("values");
        for (Slot slot : state.network().scope().variables()) {
            json.writeFieldName(slot.name());
            if (Double.isFinite(state.valuation().value(slot))) {
                json.writeObject(state.valuation().get(slot));
            } else {
                json.writeNull();
            }
        }
        json.writeEndObject();
    }
}
