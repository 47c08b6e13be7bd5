package org.hcif.core.io;

import static org.hcif.core.testing.Models.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.model.Model;
import org.hcif.core.run.Outcome;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.Network;

/** Small models and their {@code asap} runs, for the tests of imports and exports. */
public final class Runs {
    /** @param steps each as "action@time", to six decimals */
    public record Run(List<String> steps, String outcome, Map<String, Object> values, Map<String, String> active) {}

    private Runs() {}

    /** A model from the members of its JSON object, with ` for a quote. */
    public static Model model(String members) throws ModelFileException {
        return HcifReader.parse(("{`format`: `hcif`, `version`: 1, " + members + "}").replace('`', '"'));
    }

    public static Run of(Model model, double until) {
        List<String> steps = new ArrayList<>();
        RunListener listener = new RunListener() {
            @Override
            public void acted(Successor step) {
                steps.add(
                        step.move().action() + "@" + rounded(step.after().time().time()));
            }
        };
        Simulation simulation = Simulation.start(
                Network.of(Elaboration.of(model)),
                RunOptions.DEFAULT.withUntil(until).withMaxSteps(100),
                listener);
        Outcome outcome = simulation.run();
        return new Run(
                steps,
                outcome.kind().key() + "@" + rounded(outcome.time()),
                simulation.state().values(),
                simulation.state().configuration().names());
    }

    private static String rounded(double time) {
        return String.format(Locale.ROOT, "%.6f", time).replaceFirst("\\.?0*$", "");
    }
}
