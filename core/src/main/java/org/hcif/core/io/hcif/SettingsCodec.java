package org.hcif.core.io.hcif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.tree.Json;
import org.hcif.core.io.tree.JsonObject;
import org.hcif.core.model.Breakpoint;
import org.hcif.core.model.ChartSettings;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Keys;
import org.hcif.core.model.StoredRunSettings;
import org.jspecify.annotations.Nullable;

/** Reads and writes the keys {@code run} and {@code charts}. */
final class SettingsCodec {
    private SettingsCodec() {}

    static StoredRunSettings readRun(@Nullable Json run) throws ModelFileException {
        if (run == null) {
            return StoredRunSettings.NONE;
        }
        List<Breakpoint> breakpoints = new ArrayList<>();
        for (Json breakpoint : run.asObject().list("breakpoints")) {
            breakpoints.add(readBreakpoint(breakpoint.asObject()));
        }
        Json until = run.get("until");
        if (until != null && until.asNumber() < 0) {
            throw until.wrongKind("a time of 0 or more");
        }
        Json policy = run.get("policy");
        return new StoredRunSettings(
                run.number("until"),
                policy == null
                        ? StoredRunSettings.NONE.policy()
                        : policy.asKeyword(StoredRunSettings.PolicyName.values(), "`run`"),
                Objects.requireNonNullElse(run.integer("seed"), StoredRunSettings.NONE.seed()),
                run.flag("sliding"),
                breakpoints,
                run.extras(Keys.RUN));
    }

    static JsonObject write(StoredRunSettings run) {
        return JsonObject.block()
                .put("until", run.until())
                .put("policy", run.policy() == StoredRunSettings.NONE.policy() ? null : run.policy())
                .put("seed", run.seed() == StoredRunSettings.NONE.seed() ? null : run.seed())
                .put("sliding", run.sliding() ? true : null)
                .putUnlessEmpty(
                        "breakpoints",
                        run.breakpoints().stream().map(SettingsCodec::write).toList())
                .putAll(run.extras());
    }

    static ChartSettings readCharts(@Nullable Json charts) throws ModelFileException {
        return charts == null
                ? ChartSettings.NONE
                : new ChartSettings(charts.asObject().texts("series"), charts.extras(Keys.CHARTS));
    }

    static JsonObject write(ChartSettings charts) {
        return JsonObject.block().putUnlessEmpty("series", charts.series()).putAll(charts.extras());
    }

    private static Breakpoint readBreakpoint(Json json) throws ModelFileException {
        Json locations = json.get("active");
        Map<String, String> active = locations == null ? Map.of() : locations.asMap(Json::asText);
        Breakpoint.EdgeName edge = null;
        if (json.has("automaton") || json.has("from") || json.has("to") || json.has("action")) {
            String action = json.text("action").isBlank() ? Edge.TAU : json.text("action");
            edge = new Breakpoint.EdgeName(json.text("automaton"), json.text("from"), json.text("to"), action);
        }
        return new Breakpoint(active, edge, json.text("when"), json.extras(Keys.BREAKPOINT));
    }

    private static JsonObject write(Breakpoint breakpoint) {

        JsonObject json = JsonObject.inline().putUnlessEmpty("active", JsonObject.of(breakpoint.active()));
        Breakpoint.EdgeName edge = breakpoint.edge();
        if (edge != null) {
            json.put("automaton", edge.automaton())
                    .put("from", edge.from())
                    .put("to", edge.to())
                    .put("action", edge.action());
        }
        return json.putUnlessEmpty("when", breakpoint.when()).putAll(breakpoint.extras());
    }
}
