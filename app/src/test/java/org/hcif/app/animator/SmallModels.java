package org.hcif.app.animator;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.hcif.app.examples.Examples;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.model.Model;

/** Models for the tests of run mode, written as lenient JSON. */
public final class SmallModels {
    private SmallModels() {}

    /**
     * @param variables such as "continuous x, int n, constant k = 2"; an int is discrete, and a digit runs from 0 to 9
     * @param rest the model's other keys, without quotes around the keys
     */
    public static Model of(String variables, String rest) {
        try {
            JsonMapper json = JsonMapper.builder()
                    .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
                    .build();
            ObjectNode model =
                    (ObjectNode) json.readTree("{format: \"hcif\", version: 1, name: \"Small\", " + rest + "}");
            ArrayNode declared = model.putArray("variables");
            for (String variable : variables.isEmpty() ? new String[0] : variables.split(", ")) {
                String[] words = variable.split(" ");
                boolean whole = words[0].equals("int") || words[0].equals("digit");
                ObjectNode entry =
                        declared.addObject().put("name", words[1]).put("kind", whole ? "discrete" : words[0]);
                entry.put("type", whole ? "int" : "real").put("value", words.length > 2 ? words[3] : "0");
                if (words[0].equals("digit")) {
                    entry.put("min", 0).put("max", 9);
                }
            }
            return HcifReader.parse(model.toString());
        } catch (IOException | ModelFileException wrong) {
            throw new AssertionError(wrong);
        }
    }

    public static Model example(String id) {
        return Examples.find(id).orElseThrow().load();
    }

    /** A clock that must act by 4: {@code early} is possible from 1 to 2, and {@code sharp} at 3 alone. */
    public static Model windows() {
        return of("continuous x", """
                root: {automaton: "A",
                  locations: [{name: "Wait", init: "true", tcp: "x' = 1", inv: "x <= 4"}, {name: "Early"}, {name: "Sharp"}],
                  edges: [{from: "Wait", to: "Early", guard: "1 <= x <= 2", action: "early"},
                          {from: "Wait", to: "Sharp", guard: "x = 3", action: "sharp"}]}
                """);
    }
}
