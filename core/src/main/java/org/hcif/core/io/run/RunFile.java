package org.hcif.core.io.run;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.TextFiles;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.io.hcif.HcifWriter;
import org.hcif.core.model.Model;
import org.hcif.core.run.script.SavedRun;
import org.hcif.core.run.script.Script;

/** Reads and writes a saved run, as docs/running.md describes it. Every number keeps all of its digits. */
public final class RunFile {
    public static final String EXTENSION = "hcifrun";

    private static final String FORMAT = "hcif-run";
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    private RunFile() {}

    public static boolean isNamed(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    public static byte[] toBytes(SavedRun run) {
        ObjectNode end = JSON.createObjectNode()
                .put("time", run.end().time())
                .put("stepCount", run.end().stepCount());
        run.end().active().forEach(end.putObject("active")::put);
        run.end().values().forEach(end.putObject("values")::put);
        Stream<JsonNode> steps = run.steps().stream()
                .map(step -> JSON.createObjectNode().put("time", step.time()).put("action", step.action()));
        String text = "{\n  \"format\": \"" + FORMAT + "\",\n  \"version\": " + VERSION
                + ",\n  \"model\": " + HcifWriter.toText(run.model()).strip().replace("\n", "\n  ")
                + ",\n  \"legs\": " + lines(run.script().legs().stream().map(LegCodec::write))
                + ",\n  \"steps\": " + lines(steps)
                + ",\n  \"end\": " + end + "\n}\n";
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String lines(Stream<JsonNode> items) {
        return items.map(item -> "\n    " + item).collect(Collectors.joining(",", "[", "\n  ]"));
    }

    public static SavedRun read(Path file) throws ModelFileException {
        StringWriter text = new StringWriter();
        try (Reader reader = TextFiles.decode(TextFiles.read(file), null)) {
            reader.transferTo(text);
            return parse(text.toString());
        } catch (JsonProcessingException malformed) {
            JsonLocation place = malformed.getLocation() == null ? JsonLocation.NA : malformed.getLocation();
            throw new ModelFileException(
                    ModelFileException.Reason.UNREADABLE,
                    "this is not well-formed JSON",
                    place.getLineNr(),
                    place.getColumnNr());
        } catch (IOException failure) {
            throw new ModelFileException(ModelFileException.Reason.UNREADABLE, TextFiles.describe(failure));
        }
    }

    /** The model goes to its own reader as text, so that it comes back to the letter. */
    private static SavedRun parse(String text) throws IOException, ModelFileException {
        ObjectNode root = JSON.createObjectNode();
        try (JsonParser parser = JSON.createParser(text)) {
            boolean object = parser.nextToken() == JsonToken.START_OBJECT;
            while (object && parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                if (parser.nextToken() == JsonToken.START_OBJECT && key.equals("model")) {
                    int start = (int) parser.currentTokenLocation().getCharOffset();
                    root.put(key, text.substring(start, (int)
                            parser.skipChildren().currentLocation().getCharOffset()));
                } else {
                    root.set(key, JSON.readTree(parser));
                }
            }
        }
        return run(new Member(root, ""));
    }

    private static SavedRun run(Member root) throws ModelFileException {
        if (!FORMAT.equals(root.json().path("format").textValue())) {
            throw root.fault("this is not a saved run: it lacks \"format\": \"" + FORMAT + "\"");
        } else if (root.get("version").whole() != VERSION) {
            throw root.fault("unknown version " + root.get("version").json() + "; this release reads version " + VERSION
                    + ", so the file may need a newer hCIF Studio");
        }
        Script script = Script.EMPTY;
        for (Member leg : root.get("legs").items()) {
            script = script.then(LegCodec.read(leg));
        }
        if (script.last() == null) {
            throw root.get("legs").fault("is empty");
        }
        List<SavedRun.Step> steps = new ArrayList<>();
        for (Member step : root.get("steps").items()) {
            steps.add(new SavedRun.Step(
                    step.get("time").number(), step.get("action").text()));
        }
        Member end = root.get("end");
        return new SavedRun(
                model(root.get("model")),
                script,
                steps,
                new SavedRun.End(
                        end.get("time").number(),
                        end.get("stepCount").whole(),
                        end.get("active").map(Member::text),
                        end.get("values").map(Member::number)));
    }

    private static Model model(Member member) throws ModelFileException {
        String text = member.text();
        try {
            return HcifReader.parse(text);
        } catch (ModelFileException fault) {
            throw new ModelFileException(ModelFileException.Reason.UNREADABLE, "in its `model`, " + fault.getMessage());
        }
    }
}
