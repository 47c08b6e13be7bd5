package org.hcif.app.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/**
 * Times fresh processes from their start to the first example on screen, beside an empty JavaFX window, and to the end
 * of {@code hcif run}. Each is timed as {@code java -jar} starts it, and with a class archive, as the launchers do. It
 * needs a display and the built jar, whose path is the optional argument.
 */
public final class StartupBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 7);

    /** CPU time is NaN where the process does not tell it. */
    private record Sample(double wallMillis, double cpuMillis) {}

    private final Path scratch = Files.createTempDirectory("hcif-startup");
    private final String classPath;
    private final Map<String, List<String>> cases = new LinkedHashMap<>();

    private StartupBenchmark(Path jar) throws IOException {
        classPath = jar.toAbsolutePath() + File.pathSeparator + probeJar();
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        StartupBenchmark benchmark = new StartupBenchmark(Path.of(args.length > 0 ? args[0] : "app/target/hcif.jar"));
        try {
            benchmark.add("empty window", StartupProbe.class.getName(), "empty");
            benchmark.add("first example", StartupProbe.class.getName(), "studio");
            benchmark.add("hcif run", "org.hcif.app.cli.Main", "run", "thermostat-timer");
            benchmark.measure();
        } finally {
            try (Stream<Path> files = Files.walk(benchmark.scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void add(String name, String... arguments) throws IOException, InterruptedException {
        Path archive = scratch.resolve(cases.size() + ".jsa");
        time(command("-XX:ArchiveClassesAtExit=" + archive, arguments));
        cases.put(name, command("-Xshare:auto", arguments));
        cases.put(name + ", archived", command("-XX:SharedArchiveFile=" + archive, arguments));
    }

    /** The cases take turns, so that a busy moment of the machine hits them alike. */
    private void measure() throws IOException, InterruptedException {
        Map<String, List<Sample>> samples = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (var entry : cases.entrySet()) {
                samples.computeIfAbsent(entry.getKey(), name -> new ArrayList<>())
                        .add(time(entry.getValue()));
            }
        }
        Sample baseline = median(samples.get("empty window"));
        System.out.printf(
                Locale.ROOT, "%-26s %8s %8s %s%n", "median of " + ROUNDS, "wall ms", "CPU ms", "wall ÷ empty window");
        samples.forEach((name, taken) -> {
            Sample median = median(taken);
            System.out.printf(
                    Locale.ROOT,
                    "%-26s %8.0f %8.0f %6.2f%n",
                    name,
                    median.wallMillis(),
                    median.cpuMillis(),
                    median.wallMillis() / baseline.wallMillis());
        });
    }

    private List<String> command(String sharing, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                sharing,
                "-Xlog:disable",
                "-cp",
                classPath));
        command.addAll(List.of(arguments));
        return command;
    }

    private Sample time(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .put(
                        "HCIF_SETTINGS_DIR",
                        Files.createTempDirectory(scratch, "settings").toString());
        boolean probe = command.contains(StartupProbe.class.getName());
        long start = System.nanoTime();
        Process process = builder.start();
        String line = process.inputReader().readLine();
        long firstLine = System.nanoTime();
        process.inputReader().lines().forEach(rest -> {});
        if (process.waitFor() != 0 || line == null) {
            throw new IllegalStateException("this failed: " + String.join(" ", command));
        }
        return probe
                ? new Sample((firstLine - start) / 1e6, Double.parseDouble(line))
                : new Sample((System.nanoTime() - start) / 1e6, Double.NaN);
    }

    private static Sample median(List<Sample> samples) {
        int middle = samples.size() / 2;
        return new Sample(
                samples.stream().mapToDouble(Sample::wallMillis).sorted().toArray()[middle],
                samples.stream().mapToDouble(Sample::cpuMillis).sorted().toArray()[middle]);
    }

    /** A class archive takes jars only. */
    private Path probeJar() throws IOException {
        Path jar = scratch.resolve("probe.jar");
        String entry = StartupProbe.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream in = StartupProbe.class.getResourceAsStream("/" + entry)) {
            out.putNextEntry(new JarEntry(entry));
            in.transferTo(out);
        }
        return jar;
    }
}
