package org.hcif.core.io.run;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.flow.integration.Tolerance;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.tree.Json;
import org.hcif.core.io.tree.JsonObject;
import org.hcif.core.run.Draws;
import org.hcif.core.run.Policy;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.script.Leg;

/** The legs of a saved run, each an object with a {@code kind}. */
final class LegCodec {
    private enum Kind {
        POLICY,
        DELAY,
        AWAIT,
        RESTART,
        CHOOSE,
        TAKE
    }

    private LegCodec() {}

    static JsonObject write(Leg leg, ValueCodec values) {
        JsonObject json = JsonObject.inline();
        if (leg instanceof Leg.Auto auto) {
            RunOptions options = auto.options();
            json.put("kind", Kind.POLICY)
                    .put("policy", options.policy())
                    .put("seed", options.seed())
                    .put("draws", options.draws().number())
                    .put("horizon", options.until())
                    .put("rtol", options.tolerance().relative())
                    .put("atol", options.tolerance().absolute())
                    .put("actions", auto.actions())
                    .put("ended", auto.ended())
                    .put("until", pair(auto.reached()));
        } else if (leg instanceof Leg.Delay delay) {
            json.put("kind", Kind.DELAY).put("lenient", delay.lenient()).put("until", pair(delay.until()));
        } else if (leg instanceof Leg.Await await) {
            json.put("kind", Kind.AWAIT)
                    .put("edges", await.edges().stream().map(LegCodec::write).toList())
                    .put("until", pair(await.until()));
        } else if (leg instanceof Leg.Restart) {
            json.put("kind", Kind.RESTART);
        } else if (leg instanceof Leg.Choose choice) {
            json.put("kind", Kind.CHOOSE).put("name", choice.name()).put("value", choice.value());
        } else if (leg instanceof Leg.Take take) {
            json.put("kind", Kind.TAKE)
                    .put("action", take.action())
                    .put("edges", take.edges().stream().map(LegCodec::write).toList())
                    .put("chosen", JsonObject.of(take.chosen()))
                    .put("values", values.write(take.values()));
        }
        return json;
    }

    private static JsonObject write(Leg.EdgeId edge) {
        return JsonObject.inline().put("automaton", edge.automaton()).put("index", edge.index());
    }

    private static List<Double> pair(Instant time) {
        return List.of(time.time(), time.rest());
    }

    static Leg read(Json leg, int fileVersion, ValueCodec values) throws ModelFileException {
        return switch (leg.member("kind").asKeyword(Kind.values(), "a leg")) {
            case POLICY ->
                new Leg.Auto(
                        options(leg).withDraws(fileVersion == 1 ? Draws.VERSION_1 : draws(leg.member("draws"))),
                        leg.member("actions").asInteger(),
                        instant(leg.member("until")),
                        leg.member("ended").asFlag());
            case DELAY ->
                new Leg.Delay(
                        instant(leg.member("until")), leg.member("lenient").asFlag());
            case AWAIT -> new Leg.Await(instant(leg.member("until")), edges(leg));
            case RESTART -> new Leg.Restart();
            case CHOOSE ->
                new Leg.Choose(leg.member("name").asText(), leg.member("value").asNumber());
            case TAKE -> take(leg, values);
        };
    }

    private static RunOptions options(Json leg) throws ModelFileException {
        try {
            return RunOptions.DEFAULT
                    .withPolicy(leg.member("policy").asKeyword(Policy.values(), "a leg"))
                    .withSeed(leg.member("seed").asInteger())
                    .withUntil(leg.member("horizon").asNumber())
                    .withTolerance(new Tolerance(
                            leg.member("rtol").asNumber(), leg.member("atol").asNumber()));
        } catch (IllegalArgumentException wrong) {
            throw leg.refusal(String.valueOf(wrong.getMessage()));
        }
    }

    private static Draws draws(Json number) throws ModelFileException {
        for (Draws draws : Draws.values()) {
            if (draws.number() == number.asInteger()) {
                return draws;
            }
        }
        throw number.wrongKind("1 or 2");
    }

    private static Instant instant(Json pair) throws ModelFileException {
        List<Json> halves = pair.asList();
        if (halves.size() != 2) {
            throw pair.refusal("`until` needs two numbers, whose sum is the time");
        }
        return new Instant(halves.get(0).asNumber(), halves.get(1).asNumber());
    }

    private static List<Leg.EdgeId> edges(Json leg) throws ModelFileException {
        List<Leg.EdgeId> edges = new ArrayList<>();
        for (Json edge : leg.member("edges").asList()) {
            long index = edge.member("index").asInteger();
            if (index < 0 || index > Integer.MAX_VALUE) {
                throw edge.member("index").wrongKind("the position of an edge, counted from 0");
            }
            edges.add(new Leg.EdgeId(edge.member("automaton").asText(), (int) index));
        }
        return edges;
    }

    private static Leg take(Json leg, ValueCodec values) throws ModelFileException {
        return new Leg.Take(
                leg.member("action").asText(),
                edges(leg),
                leg.member("chosen").asMap(Json::asText),
                values.read(leg.member("values")));
    }
}
