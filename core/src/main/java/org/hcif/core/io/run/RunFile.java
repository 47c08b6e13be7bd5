package org.hcif.core.io.run;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.ModelFileException.Reason;
import org.hcif.core.io.TextFiles;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.io.hcif.HcifWriter;
import org.hcif.core.io.tree.Json;
import org.hcif.core.io.tree.JsonFile;
import org.hcif.core.io.tree.JsonObject;
import org.hcif.core.io.tree.JsonReader;
import org.hcif.core.model.Model;
import org.hcif.core.run.script.Leg;
import org.hcif.core.run.script.SavedRun;
import org.hcif.core.run.script.Script;

/** Reads and writes a saved run, as docs/running.md describes it. Every number keeps all of its digits. */
public final class RunFile {
    public static final String EXTENSION = "hcifrun";

    private RunFile() {}

    public static boolean isNamed(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    public static byte[] toBytes(SavedRun run) {
        ValueCodec values = new ValueCodec(run.model());
        JsonObject end = JsonObject.inline()
                .put("time", run.end().time())
                .put("stepCount", run.end().stepCount())
                .put("active", JsonObject.of(run.end().active()))
                .put("values", values.write(run.end().values()));
        List<JsonObject> steps = run.steps().stream()
                .map(step -> JsonObject.inline().put("time", step.time()).put("action", step.action()))
                .toList();
        JsonObject json = JsonFile.SAVED_RUN
                .heading()
                .put("model", HcifWriter.toJson(run.model()))
                .put(
                        "legs",
                        run.script().legs().stream()
                                .map(leg -> LegCodec.write(leg, values))
                                .toList())
                .put("steps", steps)
                .put("end", end);
        return (json.toText() + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** A saved run is of use only as a whole, so one with a faulty part is unreadable. */
    public static SavedRun read(Path file) throws ModelFileException {
        try {
            return run(JsonReader.read(TextFiles.decode(TextFiles.read(file), null), JsonFile.SAVED_RUN));
        } catch (ModelFileException fault) {
            throw fault.reason() == Reason.REFUSED
                    ? new ModelFileException(Reason.UNREADABLE, fault.getMessage())
                    : fault;
        }
    }

    private static SavedRun run(Json root) throws ModelFileException {
        int version = JsonFile.SAVED_RUN.requireHeading(root);
        Model model = HcifReader.read(root.member("model"));
        ValueCodec values = new ValueCodec(model);
        Script script = Script.EMPTY;
        for (Json leg : root.member("legs").asList()) {
            // In version 1 every leg started the integration anew.
            script = version == 1 && script.last() != null ? script.then(new Leg.Restart()) : script;
            script = script.then(LegCodec.read(leg, version, values));
        }
        if (script.last() == null) {
            throw root.member("legs").refusal("`legs` is empty");
        }
        List<SavedRun.Step> steps = new ArrayList<>();
        for (Json step : root.member("steps").asList()) {
            steps.add(new SavedRun.Step(
                    step.member("time").asNumber(), step.member("action").asText()));
        }
        Json end = root.member("end");
        return new SavedRun(
                model,
                script,
                steps,
                new SavedRun.End(
                        end.member("time").asNumber(),
                        end.member("stepCount").asInteger(),
                        end.member("active").asMap(Json::asText),
                        values.read(end.member("values"))));
    }
}
