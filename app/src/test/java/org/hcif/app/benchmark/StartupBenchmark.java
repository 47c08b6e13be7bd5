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
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/**
 * Times fresh processes from their start until an empty JavaFX window shows, until the first example does and then the
 * whole window around it, and until {@code hcif run} ends. Each is timed as {@code java -jar} starts it, and with a
 * class archive, as the launchers do. It needs a display and the built jar, whose path is the optional argument.
 */
public final class StartupBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 9);
    private static final List<String> IN_PLACE =
            List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0");
    private static final String PROBE = StartupProbe.class.getName();
    private static final List<List<String>> PROGRAMS = List.of(
            List.of(PROBE, "empty"),
            List.of(PROBE, "studio"),
            List.of("org.hcif.app.cli.Main", "run", "thermostat-timer"));

    private final Path scratch = Files.createTempDirectory("hcif-startup");
    private final String classPath;

    private StartupBenchmark(Path jar) throws IOException {
        classPath = jar.toAbsolutePath() + File.pathSeparator + probeJar();
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        StartupBenchmark benchmark = new StartupBenchmark(Path.of(args.length > 0 ? args[0] : "app/target/hcif.jar"));
        try {
            benchmark.measure();
        } finally {
            try (Stream<Path> files = Files.walk(benchmark.scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    /** The programs take turns, so that a busy moment of the machine hits them alike. */
    private void measure() throws IOException, InterruptedException {
        Map<List<String>, Path> archives = new LinkedHashMap<>();
        for (List<String> program : PROGRAMS) {
            archives.put(program, archive(program));
        }
        Map<String, List<Double>> plain = new LinkedHashMap<>();
        Map<String, List<Double>> archived = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (List<String> program : PROGRAMS) {
                time("-Xshare:auto", program, plain);
                time(
                        "-XX:SharedArchiveFile=" + archives.get(program),
                        Stream.concat(IN_PLACE.stream(), program.stream()).toList(),
                        archived);
            }
        }
        System.out.printf(Locale.ROOT, "%-16s %17s %17s%n", "median of " + ROUNDS, "java -jar", "with an archive");
        for (String stage : plain.keySet()) {
            System.out.printf(Locale.ROOT, "%-16s %s %s%n", stage, cell(plain, stage), cell(archived, stage));
        }
    }

    /** Made as {@code ./hcif} makes it. */
    private Path archive(List<String> program) throws IOException, InterruptedException {
        Path list = Files.createTempFile(scratch, "classes", "");
        Path archive = Path.of(list + ".jsa");
        time("-XX:DumpLoadedClassList=" + list, program, new LinkedHashMap<>());
        Files.write(
                list,
                Files.readAllLines(list).stream()
                        .filter(line -> !line.matches("@lambda-proxy.*picocli/.*"))
                        .toList());
        time(
                "-Xshare:dump",
                List.of("-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + archive),
                new LinkedHashMap<>());
        return archive;
    }

    private static String cell(Map<String, List<Double>> millis, String stage) {
        double median = median(millis.get(stage));
        return String.format(Locale.ROOT, "%7.0f ms %5.2fx", median, median / median(millis.get("empty window")));
    }

    private static double median(List<Double> samples) {
        return samples.stream().sorted().toList().get(samples.size() / 2);
    }

    /** Adds the time of each stage that the probe reports, or of the end of a command. */
    private void time(String sharing, List<String> program, Map<String, List<Double>> millis)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                sharing,
                "-Xlog:disable",
                "-cp",
                classPath));
        command.addAll(program);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .put(
                        "HCIF_SETTINGS_DIR",
                        Files.createTempDirectory(scratch, "settings").toString());
        long start = System.nanoTime();
        Consumer<String> reached = stage ->
                millis.computeIfAbsent(stage, unused -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
        Process process = builder.start();
        process.inputReader().lines().forEach(program.contains(PROBE) ? reached : line -> {});
        if (process.waitFor() != 0) {
            throw new IllegalStateException("this failed: " + String.join(" ", command));
        } else if (!program.contains(PROBE)) {
            reached.accept("hcif run");
        }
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
