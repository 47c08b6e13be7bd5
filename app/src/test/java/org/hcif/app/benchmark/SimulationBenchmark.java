package org.hcif.app.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.io.hcif.HcifWriter;
import org.hcif.core.model.Model;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.network.Network;

/** Measures the simulator beside SciPy, beside hand-written Hipparchus code, and against itself at ten times the size. */
public final class SimulationBenchmark {
    private static final int WARM_UP_ROUNDS = 10;
    private static final int ROUNDS = 9;
    private static final int PROCESS_ROUNDS = 5;
    private static final double LONG_RUN_END = Workloads.SWITCHES * Math.log(7.0 / 3);

    private SimulationBenchmark() {}

    /** With the argument {@code warm}, the whole-process comparison is left out. */
    public static void main(String[] args) throws IOException {
        if (!List.of(args).contains("warm")) {
            wholeProcess();
        }
        RunOptions switches = RunOptions.DEFAULT.withUntil(1e5).withMaxSteps(Workloads.SWITCHES);
        compare(
                "10,000 switches, against Hipparchus by hand",
                3,
                engine(Workloads.longRun(), switches),
                HandWritten::longRun);
        compare(
                "50 non-linear variables, against Hipparchus by hand",
                3,
                engine(Workloads.pendulums(), RunOptions.DEFAULT.withUntil(1e5).withMaxSteps(Workloads.SWINGS)),
                HandWritten::pendulums);
        RunOptions horizon = RunOptions.DEFAULT.withUntil(50);
        compare(
                "200 thermostats, against 20",
                20,
                engine(Workloads.rooms(200), horizon),
                engine(Workloads.rooms(20), horizon));
        compare(
                "depth 50, against depth 5",
                12,
                engine(Workloads.nested(50), switches),
                engine(Workloads.nested(5), switches));
    }

    private static DoubleSupplier engine(Model model, RunOptions options) {
        Network network = Network.of(Elaboration.of(model));
        return () -> Simulation.start(network, options, RunListener.NONE).run().time();
    }

    /** Alternates the two, and reports the medians of their thread's CPU time. Each gives the time at which it ended. */
    private static void compare(String work, double target, DoubleSupplier measured, DoubleSupplier baseline) {
        double[][] millis = new double[2][ROUNDS];
        double[] ends = new double[2];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (int side = 0; side < 2; side++) {
                long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                ends[side] = (side == 0 ? measured : baseline).getAsDouble();
                millis[side][Math.max(round, 0)] =
                        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%-52s %7.1f ms / %7.1f ms = %5.2f (target: at most %.0f); ended at %.9f and %.9f%n",
                work,
                median(millis[0]),
                median(millis[1]),
                median(millis[0]) / median(millis[1]),
                target,
                ends[0],
                ends[1]);
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static void wholeProcess() throws IOException {
        Path model = Files.createTempFile("long-run", ".hcif");
        try (InputStream script = SimulationBenchmark.class.getResourceAsStream("long_run.py")) {
            Files.write(model, HcifWriter.toBytes(Workloads.longRun()));
            double[] scipy = process(List.of(
                    System.getProperty("python", "/usr/bin/python3"), "-c", new String(script.readAllBytes(), UTF_8)));
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            for (List<String> launcher : List.of(List.of("./hcif"), List.of(java, "-jar", "app/target/hcif.jar"))) {
                List<String> command = new ArrayList<>(launcher);
                command.addAll(List.of(
                        "run", model.toString(), "--until", "1e5", "--max-steps", "10000", "--quiet", "--json"));
                double[] ours = process(command);
                System.out.printf(
                        Locale.ROOT,
                        "%-52s %7.2f s  / %7.2f s  = %.1f times as fast (target: at least 3); errors %.1e and %.1e%n",
                        "10,000 switches, " + (launcher.size() > 1 ? "java -jar" : "./hcif") + ", against SciPy",
                        ours[0],
                        scipy[0],
                        scipy[0] / ours[0],
                        ours[1],
                        scipy[1]);
            }
        } finally {
            Files.delete(model);
        }
    }

    /** The median wall time in seconds, and the error in the time of the last switch. */
    private static double[] process(List<String> command) throws IOException {
        double[] seconds = new double[PROCESS_ROUNDS];
        String output = "";
        for (int round = 0; round < PROCESS_ROUNDS; round++) {
            long start = System.nanoTime();
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            output = new String(process.getInputStream().readAllBytes(), UTF_8);
            process.onExit().join();
            seconds[round] = (System.nanoTime() - start) / 1e9;
        }
        Matcher time = Pattern.compile("\"time\": ?([0-9.]+)").matcher(output);
        if (!time.find()) {
            throw new IOException(
                    command.get(0) + " did not finish the run (SciPy is Debian's python3-scipy):\n" + output);
        }
        return new double[] {median(seconds), Math.abs(Double.parseDouble(time.group(1)) - LONG_RUN_END)};
    }
}
