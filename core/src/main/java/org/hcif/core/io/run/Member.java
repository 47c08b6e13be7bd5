package org.hcif.core.io.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hcif.core.io.ModelFileException;

/** A value in a saved run, with the path that an error names. */
record Member(JsonNode json, String path) {
    /** Reads a value. */
    interface Reading<T> {
        T of(Member member) throws ModelFileException;
    }

    ModelFileException fault(String what) {
        return new ModelFileException(
                ModelFileException.Reason.UNREADABLE, path.isEmpty() ? what : "`" + path + "` " + what);
    }

    private JsonNode require(boolean fits, String wanted) throws ModelFileException {
        if (!fits) {
            throw fault(json.isMissingNode() ? "is missing" : "must be " + wanted);
        }
        return json;
    }

    Member get(String key) {
        return new Member(json.path(key), path.isEmpty() ? key : path + "." + key);
    }

    String text() throws ModelFileException {
        return require(json.isTextual(), "a text").textValue();
    }

    boolean truth() throws ModelFileException {
        return require(json.isBoolean(), "true or false").booleanValue();
    }

    double number() throws ModelFileException {
        return require(json.isNumber() && Double.isFinite(json.doubleValue()), "a number")
                .doubleValue();
    }

    long whole() throws ModelFileException {
        return require(json.isIntegralNumber() && json.canConvertToLong(), "a whole number")
                .longValue();
    }

    List<Member> items() throws ModelFileException {
        return IntStream.range(0, require(json.isArray(), "a list").size())
                .mapToObj(index -> new Member(json.get(index), path + "[" + index + "]"))
                .toList();
    }

    <T> Map<String, T> map(Reading<T> reading) throws ModelFileException {
        Map<String, T> map = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry :
                require(json.isObject(), "an object").properties()) {
            map.put(entry.getKey(), reading.of(get(entry.getKey())));
        }
        return map;
    }
}
