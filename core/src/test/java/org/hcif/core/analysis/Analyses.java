package org.hcif.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hcif.core.analysis.compare.Comparer;
import org.hcif.core.analysis.compare.Comparison;
import org.hcif.core.analysis.compare.Comparison.Verdict;
import org.hcif.core.analysis.flatten.Flattener;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.model.Model;
import org.hcif.core.testing.Models;

/** Runs the analyses with their default limits, on models that must pass the checker. */
final class Analyses {
    static final Flattener FLATTENER = new Flattener(Flattener.MAX_LOCATIONS, Monitor.NONE);

    private Analyses() {}

    static Comparison compare(Model first, Model second) {
        return compare(first, second, Comparer.DEFAULT_MAX_STATES);
    }

    static Comparison compare(Model first, Model second, int maxStates) {
        Models.compile(first);
        Models.compile(second);
        return new Comparer(maxStates, Monitor.NONE)
                .compare(
                        new Comparer.Named("A", Elaboration.of(first)),
                        new Comparer.Named("B", Elaboration.of(second)));
    }

    /** Two locations and an edge, with {@code field: text} parts joined by {@code &} put in. */
    static Model sketch(String declarations, String parts) {
        Map<String, String> text = new HashMap<>();
        for (String part : parts == null ? new String[0] : parts.split("&")) {
            text.put(part.split(":", 2)[0].strip(), part.split(":", 2)[1].strip());
        }
        UnaryOperator<String> field = name -> text.getOrDefault(name, "");
        List<Object> elements = new ArrayList<>(List.of(
                location("s")
                        .init(text.getOrDefault("init", "true"))
                        .tcp(field.apply("tcp"))
                        .inv(field.apply("inv")),
                location("t").term(field.apply("term")).inv(field.apply("then")),
                edge("s", "t", field.apply("guard"), "a", field.apply("reset"))));
        if (text.containsKey("or")) {
            elements.add(edge("s", "t", field.apply("guard"), "a", field.apply("or")));
        }
        return model(text.getOrDefault("declare", declarations), automaton("Main", elements.toArray()))
                .withInit(field.apply("start"))
                .withUrgent(text.containsKey("urgent") ? List.of("a") : List.of());
    }

    static void assertVerdict(Verdict verdict, Model first, Model second) {
        for (Comparison comparison : List.of(compare(first, second), compare(second, first))) {
            assertThat(comparison.verdict())
                    .as(comparison.message() + story(comparison))
                    .isEqualTo(verdict);
        }
    }

    static String story(Comparison comparison) {
        return String.join(" ", comparison.story());
    }
}
