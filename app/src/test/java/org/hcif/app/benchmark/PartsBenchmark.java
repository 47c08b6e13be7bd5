package org.hcif.app.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.expr.Type;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.io.hcif.HcifWriter;
import org.hcif.core.model.ActionDeclaration;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Extras;
import org.hcif.core.model.Instance;
import org.hcif.core.model.Locals;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Parameter;
import org.hcif.core.model.Sync;
import org.hcif.core.model.Template;
import org.hcif.core.model.Variable;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.network.Network;

/** What building a model from parts costs, against writing it out and against a tenth of the instances. */
public final class PartsBenchmark {
    private static final int WARM_UP_ROUNDS = 5;
    private static final int ROUNDS = 9;
    private static final double HORIZON = 10;

    private PartsBenchmark() {}

    public static void main(String[] args) {
        Network family = compile(family(200, false));
        Network written = compile(writtenOut(200));
        compare("200 members run, against written out", 1.2, () -> run(family), () -> run(written));
        for (boolean channel : List.of(false, true)) {
            String with = channel ? ", with a channel" : "";
            String many = HcifWriter.toText(family(1000, channel));
            String few = HcifWriter.toText(family(100, channel));
            compare("1,000 members open, against 100" + with, 10, () -> open(many), () -> open(few));
            Network wide = open(many);
            Network narrow = open(few);
            compare("1,000 members run, against 100" + with, 10, () -> run(wide), () -> run(narrow));
        }
    }

    /** A timer that ticks at a period of its own. */
    private static Automaton timer(String name, String clock, String id, String flow, String action) {
        return Automaton.of(
                name,
                List.of(Location.named("Run").withInit("true").withTcp(flow)),
                List.of(Edge.of("Run", "Run", clock + " >= 1 + " + id + " / 1009", action, clock + " := 0")));
    }

    private static Model family(int size, boolean channel) {
        Composition members = Instance.of("P", "Timer", Map.of("id", "i")).withRange("i in 1.." + size);
        Automaton listener = Automaton.of(
                "Listener",
                List.of(Location.named("Open").withInit("true")),
                List.of(Edge.of("Open", "Open", "", "tick?", "")));
        Model model =
                Model.of("", List.of(), channel ? Parallel.of(List.of(members, listener), new Sync.Shared()) : members);
        return model.withLocals(Locals.NONE.withActions(
                        channel ? List.of(ActionDeclaration.of("tick", ActionDeclaration.Kind.CHANNEL)) : List.of()))
                .withTemplate(new Template(
                        "Timer",
                        List.of(new Parameter("id", Parameter.Kind.CONSTANT, "int", Extras.NONE)),
                        Locals.NONE.withVariables(List.of(Variable.of("c", Variable.Kind.CLOCK, Type.REAL, ""))),
                        timer("Body", "c", "id", "", channel ? "tick!" : "tick"),
                        Extras.NONE));
    }

    private static Model writtenOut(int size) {
        List<Variable> clocks = new ArrayList<>();
        List<Composition> timers = new ArrayList<>();
        for (int i = 1; i <= size; i++) {
            clocks.add(Variable.of("c" + i, Variable.Kind.CONTINUOUS, Type.REAL, ""));
            timers.add(timer("P" + i, "c" + i, "" + i, "c" + i + "' = 1", "tick" + i));
        }
        return Model.of("", clocks, Parallel.of(timers, new Sync.Shared()));
    }

    private static Network compile(Model model) {
        return Network.of(Elaboration.of(model));
    }

    private static Network open(String file) {
        try {
            return compile(HcifReader.parse(file));
        } catch (ModelFileException refused) {
            throw new IllegalStateException(refused);
        }
    }

    /** To the same horizon, so ten times the members take ten times the actions. */
    private static void run(Network network) {
        Simulation.start(network, RunOptions.DEFAULT.withUntil(HORIZON), RunListener.NONE)
                .run();
    }

    private static void compare(String what, double target, Runnable ours, Runnable other) {
        double[][] millis = new double[2][ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (int side = 0; side < 2; side++) {
                long start = System.nanoTime();
                (side == 0 ? ours : other).run();
                millis[side][Math.max(round, 0)] = (System.nanoTime() - start) / 1e6;
            }
        }
        double first = SimulationBenchmark.median(millis[0]);
        double second = SimulationBenchmark.median(millis[1]);
        System.out.printf(
                Locale.ROOT,
                "%-50s %8.1f ms / %7.1f ms = %5.2f (target: %.1f)%n",
                what,
                first,
                second,
                first / second,
                target);
    }
}
