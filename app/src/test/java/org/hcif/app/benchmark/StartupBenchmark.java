package org.hcif.app.benchmark;

import java.awt.AWTException;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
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
import java.util.function.BooleanSupplier;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.hcif.app.benchmark.ScreenWatch.Pixel;

/**
 * Times fresh processes from outside: until an empty JavaFX window is on the screen, until ours has obeyed a key, and
 * until {@code hcif run} ends. Each is started by {@code java -jar} and by a copy of {@code ./hcif}. The key is
 * Ctrl+minus, which zooms out. It is pressed once, as soon as there is a window, and counts when the diagram is redrawn.
 *
 * <p>It needs the built jar, whose path is the optional argument, and a display of its own, since it types on it.
 */
public final class StartupBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 9);
    private static final String EMPTY = "an empty window shows";
    private static final long POLL_MILLIS = 10;

    private static final long STILL_MILLIS = 3000;
    private static final long PATIENCE_MILLIS = 30_000;

    /** One way to start both programs, and the milliseconds that each stage has taken in each round. */
    private record Way(List<String> empty, List<String> studio, Map<String, List<Double>> millis) {}

    /** What a program shows once it has come to rest, and then after the key. */
    private record Pictures(BufferedImage before, BufferedImage after) {}

    private final Path scratch = Files.createTempDirectory("hcif-startup");
    private final ScreenWatch screen = new ScreenWatch();
    private long started;

    private StartupBenchmark() throws IOException, AWTException {}

    public static void main(String[] args) throws IOException, InterruptedException, AWTException {
        // Through GTK, each look at a pixel would take processor time from the program that is being timed.
        System.setProperty("awt.robot.gtk", "false");
        StartupBenchmark benchmark = new StartupBenchmark();
        try {
            benchmark.measure(Path.of(args.length > 0 ? args[0] : "app/target/hcif.jar"));
        } finally {
            try (Stream<Path> files = Files.walk(benchmark.scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void measure(Path built) throws IOException, InterruptedException {
        Path jar = Files.copy(built, checkout("studio"));
        Path emptyJar = emptyJar(checkout("empty"), jar);
        Way plain = new Way(javaJar(emptyJar), javaJar(jar), new LinkedHashMap<>());
        Way launched = new Way(launcher("empty"), launcher("studio"), new LinkedHashMap<>());
        // The launcher lists the classes at its first start, and archives them at its second.
        BufferedImage desktop = screen.capture();
        pictures(launched.empty);
        pictures(launched.studio);
        List<Pixel> empty = ScreenWatch.telling(pictures(launched.empty).before, desktop);
        Pictures studio = pictures(launched.studio);
        List<Pixel> obeyed = ScreenWatch.telling(studio.after, studio.before, desktop);
        List<Pixel> complete = ScreenWatch.telling(studio.after, desktop);
        runCommand(launched.studio);
        // The programs take turns, so that a busy moment of the machine hits them alike.
        for (int round = 0; round < ROUNDS; round++) {
            for (Way way : List.of(plain, launched)) {
                timeEmpty(way, empty);
                timeStudio(way, obeyed, complete);
                runCommand(way.studio);
                note(way, "hcif run has ended");
            }
        }
        System.out.printf(Locale.ROOT, "%-24s %17s %17s%n", "median of " + ROUNDS, "java -jar", "./hcif");
        for (String stage : plain.millis.keySet()) {
            System.out.printf(Locale.ROOT, "%-24s %s %s%n", stage, cell(plain, stage), cell(launched, stage));
        }
    }

    private void timeEmpty(Way way, List<Pixel> shown) throws IOException, InterruptedException {
        Process process = start(way.empty);
        try {
            await(() -> screen.shows(shown));
            note(way, EMPTY);
        } finally {
            end(process);
        }
    }

    private void timeStudio(Way way, List<Pixel> obeyed, List<Pixel> complete)
            throws IOException, InterruptedException {
        Process process = start(way.studio);
        try {
            await(screen::showsAWindow);
            screen.pressWithControl(KeyEvent.VK_MINUS);
            await(() -> screen.shows(obeyed));
            note(way, "a key has been obeyed");
            await(() -> screen.shows(complete));
            note(way, "every pane is filled");
        } finally {
            end(process);
        }
    }

    private Pictures pictures(List<String> command) throws IOException, InterruptedException {
        Process process = start(command);
        try {
            await(screen::showsAWindow);
            BufferedImage before = screen.captureWhenStill(STILL_MILLIS);
            screen.pressWithControl(KeyEvent.VK_MINUS);
            return new Pictures(before, screen.captureWhenStill(STILL_MILLIS));
        } finally {
            end(process);
        }
    }

    private void runCommand(List<String> studio) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(studio);
        command.addAll(List.of("run", "thermostat-timer"));
        if (start(command).waitFor() != 0) {
            throw new IllegalStateException("this failed: " + String.join(" ", command));
        }
    }

    private Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .put(
                        "HCIF_SETTINGS_DIR",
                        Files.createTempDirectory(scratch, "settings").toString());
        started = System.nanoTime();
        return builder.start();
    }

    private void end(Process process) throws InterruptedException {
        process.destroy();
        process.waitFor();
        started = System.nanoTime();
        await(() -> !screen.showsAWindow());
    }

    private void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            if (elapsedMillis() > PATIENCE_MILLIS) {
                throw new IllegalStateException("the screen never showed what was expected");
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    private double elapsedMillis() {
        return (System.nanoTime() - started) / 1e6;
    }

    private void note(Way way, String stage) {
        way.millis.computeIfAbsent(stage, unused -> new ArrayList<>()).add(elapsedMillis());
    }

    private static String cell(Way way, String stage) {
        double median = median(way.millis.get(stage));
        return String.format(Locale.ROOT, "%7.0f ms %5.2fx", median, median / median(way.millis.get(EMPTY)));
    }

    private static double median(List<Double> samples) {
        return samples.stream().sorted().toList().get(samples.size() / 2);
    }

    private static List<String> javaJar(Path jar) {
        return List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", jar.toString());
    }

    private List<String> launcher(String name) {
        return List.of("sh", scratch.resolve(name).resolve("hcif").toString());
    }

    /** Makes a checkout that holds the launcher and no sources, and gives the place for its jar. */
    private Path checkout(String name) throws IOException {
        Path root = scratch.resolve(name);
        Files.createDirectories(root.resolve("app/src/main"));
        Files.createFile(root.resolve("pom.xml"));
        Files.createFile(root.resolve("app/pom.xml"));
        Files.copy(Path.of("hcif"), root.resolve("hcif"));
        return Files.createDirectory(root.resolve("app/target")).resolve("hcif.jar");
    }

    /** A jar that starts {@link EmptyWindow}, with the JavaFX of our own jar. */
    private static Path emptyJar(Path jar, Path ours) throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, EmptyWindow.class.getName());
        attributes.put(
                Attributes.Name.CLASS_PATH, jar.getParent().relativize(ours).toString());
        String entry = EmptyWindow.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream in = EmptyWindow.class.getResourceAsStream("/" + entry)) {
            out.putNextEntry(new JarEntry(entry));
            in.transferTo(out);
        }
        return jar;
    }
}
