package org.hcif.core.io.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hcif.core.flow.Instant;
import org.hcif.core.flow.Tolerance;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.run.Policy;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.script.Leg;

/** The legs of a saved run, each an object with a {@code kind}. */
final class LegCodec {
    private LegCodec() {}

    static JsonNode write(Leg leg) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        if (leg instanceof Leg.Auto auto) {
            RunOptions options = auto.options();
            json.put("kind", "policy")
                    .put("policy", options.policy().name().toLowerCase(Locale.ROOT))
                    .put("seed", options.seed())
                    .put("horizon", options.until())
                    .put("rtol", options.tolerance().relative())
                    .put("atol", options.tolerance().absolute())
                    .put("actions", auto.actions())
                    .put("ended", auto.ended());
            write(json, auto.reached());
        } else if (leg instanceof Leg.Delay delay) {
            write(json.put("kind", "delay").put("lenient", delay.lenient()), delay.until());
        } else if (leg instanceof Leg.Choose choice) {
            json.put("kind", "choose").put("name", choice.name()).put("value", choice.value());
        } else if (leg instanceof Leg.Take take) {
            ArrayNode edges =
                    json.put("kind", "take").put("action", take.action()).putArray("edges");
            take.edges()
                    .forEach(edge ->
                            edges.addObject().put("automaton", edge.automaton()).put("index", edge.index()));
            take.chosen().forEach(json.putObject("chosen")::put);
            take.values().forEach(json.putObject("values")::put);
        }
        return json;
    }

    private static void write(ObjectNode json, Instant time) {
        json.putArray("until").add(time.time()).add(time.rest());
    }

    static Leg read(Member leg) throws ModelFileException {
        return switch (leg.get("kind").text()) {
            case "policy" ->
                new Leg.Auto(
                        options(leg),
                        leg.get("actions").whole(),
                        instant(leg.get("until")),
                        leg.get("ended").truth());
            case "delay" ->
                new Leg.Delay(instant(leg.get("until")), leg.get("lenient").truth());
            case "choose" ->
                new Leg.Choose(leg.get("name").text(), leg.get("value").number());
            case "take" -> take(leg);
            default -> throw leg.get("kind").fault("must be policy, delay, choose or take");
        };
    }

    private static RunOptions options(Member leg) throws ModelFileException {
        String name = leg.get("policy").text();
        Policy policy = Arrays.stream(Policy.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> leg.get("policy").fault("must be asap, alap or random"));
        try {
            return RunOptions.DEFAULT
                    .withPolicy(policy)
                    .withSeed(leg.get("seed").whole())
                    .withUntil(leg.get("horizon").number())
                    .withTolerance(new Tolerance(
                            leg.get("rtol").number(), leg.get("atol").number()));
        } catch (IllegalArgumentException wrong) {
            throw leg.fault("is wrong: " + wrong.getMessage());
        }
    }

    private static Instant instant(Member pair) throws ModelFileException {
        List<Member> halves = pair.items();
        if (halves.size() != 2) {
            throw pair.fault("must be two numbers, whose sum is the time");
        }
        return new Instant(halves.get(0).number(), halves.get(1).number());
    }

    private static Leg take(Member leg) throws ModelFileException {
        List<Leg.EdgeId> edges = new ArrayList<>();
        for (Member edge : leg.get("edges").items()) {
            long index = edge.get("index").whole();
            if (index < 0 || index > Integer.MAX_VALUE) {
                throw edge.get("index").fault("must be the position of an edge, counted from 0");
            }
            edges.add(new Leg.EdgeId(edge.get("automaton").text(), (int) index));
        }
        return new Leg.Take(
                leg.get("action").text(),
                edges,
                leg.get("chosen").map(Member::text),
                leg.get("values").map(Member::number));
    }
}
