package org.hcif.core.io.cif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.io.cif.CifExpressions.Formula;

/**
 * Runs an exported automaton as CIF's simulator does, and shares no code with the engine. It reads no algebraic
 * variables and no margins.
 */
final class CifInterpreter {
    private static final double STEP = 1.0 / 64;

    record Event(String name, double time) {}

    private record Edge(String event, List<Formula> guards, Map<String, Formula> updates, String target) {}

    private record Location(Map<String, Formula> rates, List<Edge> edges) {}

    private final Map<String, Location> locations = new HashMap<>();
    private Map<String, Object> state = new HashMap<>();
    private Location active;

    CifInterpreter(String cif) {
        String name = "";
        for (String line :
                cif.lines().filter(text -> !text.matches("//.*|end|")).toList()) {
            CifExpressions in = new CifExpressions(line);
            String keyword = in.take();
            switch (keyword) {
                case "const", "disc", "cont" -> declare(keyword.equals("cont") ? "real" : in.take(), in);
                case "location" -> {
                    name = in.take();
                    locations.put(name, new Location(new HashMap<>(), new ArrayList<>()));
                }
                case "initial" -> active = locations.get(name);
                case "equation" -> {
                    String variable = in.take().replace("'", "");
                    in.require("=");
                    locations.get(name).rates().put(variable, in.expression());
                    in.require(";");
                }
                case "edge" -> locations.get(name).edges().add(edge(in, name));
                case "event", "automaton" -> {}
                default -> throw new AssertionError("cannot read: " + line);
            }
        }
    }

    private void declare(String type, CifExpressions in) {
        String name = in.take();
        in.require("=");
        Class<?> values = type.equals("real") ? Double.class : type.equals("int") ? Integer.class : Boolean.class;
        state.put(name, values.cast(in.expression().in(state::get)));
    }

    private static Edge edge(CifExpressions in, String source) {
        String event = in.take();
        List<Formula> guards = in.accept("when") ? in.list() : List.of();
        Map<String, Formula> updates = new HashMap<>();
        while (in.accept("do") || in.accept(",")) {
            String variable = in.take();
            in.require(":=");
            updates.put(variable, in.expression());
        }
        String target = in.accept("goto") ? in.take() : source;
        in.require(";");
        return new Edge(event, guards, updates, target);
    }

    Object value(String variable) {
        return state.get(variable);
    }

    /** Every event is urgent. A step that ends with a guard true is halved until it finds the crossing. */
    List<Event> run(double until) {
        List<Event> events = new ArrayList<>();
        double time = 0;
        double step = STEP;
        while (time < until) {
            Edge edge = enabled(state);
            double delay = Math.min(step, until - time);
            if (edge != null) {
                Map<String, Object> before = Map.copyOf(state);
                edge.updates()
                        .forEach((name, value) ->
                                state.put(name, before.get(name).getClass().cast(value.in(before::get))));
                active = locations.get(edge.target());
                events.add(new Event(edge.event(), time));
                step = STEP;
            } else if (delay > 1e-12 && enabled(after(delay)) != null) {
                step = delay / 2;
            } else {
                state = after(delay);
                time += delay;
            }
        }
        return events;
    }

    private Edge enabled(Map<String, Object> values) {
        return active.edges().stream()
                .filter(edge -> edge.guards().stream().allMatch(guard -> (Boolean) guard.in(values::get)))
                .findFirst()
                .orElse(null);
    }

    /** One step of the classical Runge-Kutta method. */
    private Map<String, Object> after(double delay) {
        Map<String, Object> second = moved(state, state, delay / 2);
        Map<String, Object> third = moved(state, second, delay / 2);
        Map<String, Object> fourth = moved(state, third, delay);
        return moved(
                moved(moved(moved(state, state, delay / 6), second, delay / 3), third, delay / 3), fourth, delay / 6);
    }

    private Map<String, Object> moved(Map<String, Object> from, Map<String, Object> slopeAt, double delay) {
        Map<String, Object> values = new HashMap<>(from);
        active.rates()
                .forEach((name, rate) ->
                        values.put(name, (Double) from.get(name) + delay * (Double) rate.in(slopeAt::get)));
        return values;
    }
}
