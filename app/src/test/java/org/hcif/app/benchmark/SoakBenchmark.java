package org.hcif.app.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.hcif.app.animator.RunTestBase;
import org.hcif.app.animator.SmallModels;
import org.hcif.app.animator.run.Trace;
import org.hcif.core.model.Model;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Plays in the whole window for as many minutes as the argument says, while the window is resized and the bottom tabs
 * take turns. A run grows until it forgets its oldest part, so it is first brought there at full speed; whatever grows
 * after that is a leak. It uses the display if there is one.
 */
public final class SoakBenchmark extends RunTestBase {
    private static final int REPORTS = 10;
    private static final List<String> TABS = List.of("Trace", "Derivation", "Charts");
    private static final long MILLIS_BETWEEN_SIZES = 200;

    /** Ten actions for each unit of time, and every lane changes. */
    private static final Model MODEL = SmallModels.of("continuous T, continuous c, int n", """
            run: {until: 1e9},
            root: {automaton: "Pump",
              locations: [{name: "Fill", init: "true", tcp: "T' = 20 * (1 - T) and c' = 1"},
                          {name: "Drain", term: "c > 0.05", tcp: "T' = -20 * T and c' = 1"}],
              edges: [{from: "Fill", to: "Drain", guard: "c >= 0.1", action: "full", reset: "c := 0, n := n + 1"},
                      {from: "Drain", to: "Fill", guard: "c >= 0.1", action: "empty", reset: "c := 0"}]}
            """);

    private final AtomicInteger frames = new AtomicInteger();
    private final Random sizes = new Random(1);
    private int resizes;

    private SoakBenchmark() {}

    public static void main(String[] arguments) throws Throwable {
        CanvasBenchmark.renderInSoftware();
        FxToolkit.registerPrimaryStage();
        try {
            new SoakBenchmark().run(arguments.length == 0 ? 30 : Double.parseDouble(arguments[0]));
        } finally {
            FxToolkit.cleanupStages();
        }
        System.exit(0);
    }

    private void run(double minutes) throws Throwable {
        folder = Files.createTempDirectory("hcif-benchmark");
        start();
        run(MODEL);
        onUi(() -> {
            stage().setMaximized(false);
            session.frameProperty().addListener((property, was, is) -> frames.incrementAndGet());
            session.preferences.speed.set(20);
            session.driver.runToEnd();
        });
        while (!isFull(onUi(() -> session.frame().trace()))) {
            Thread.sleep(200);
        }
        System.out.printf(Locale.ROOT, "Pause at full speed: %.0f ms%n", pause());
        onUi(() -> {
            session.preferences.animated.set(true);
            session.preferences.speed.set(2);
        });
        frames.set(0);
        System.out.println("minutes  actions  resizes  frames  heap MB  committed MB  resident MB  longest Pause ms");
        for (int report = 1; report <= REPORTS; report++) {
            double longest = 0;
            for (String tab : TABS) {
                showTab(tab);
                playWhileResizing(60 * minutes / REPORTS / TABS.size());
                longest = Math.max(longest, pause());
            }
            report(minutes * report / REPORTS, longest);
        }
        stop();
        WaitForAsyncUtils.checkException();
    }

    private static boolean isFull(Trace trace) {
        return trace.moments().get(0).index() > 0
                && trace.charts().samples().time(0) > 0
                && trace.charts().lanes().stream()
                        .allMatch(lane -> lane.changes().time(0) > 0);
    }

    private void playWhileResizing(double seconds) throws InterruptedException {
        onUi(session.driver::play);
        long end = System.nanoTime() + (long) (1e9 * seconds);
        while (System.nanoTime() < end) {
            onUi(() -> {
                stage().setWidth(900 + sizes.nextInt(381));
                stage().setHeight(560 + sizes.nextInt(161));
            });
            resizes++;
            Thread.sleep(MILLIS_BETWEEN_SIZES);
        }
        if (!onUi(session.playingProperty()::get)) {
            throw new IllegalStateException("play has stopped by itself");
        }
    }

    /** The milliseconds from asking, with the wait for the UI thread, until the engine is at rest. */
    private double pause() throws InterruptedException {
        long asked = System.nanoTime();
        onUi(session.driver::pause);
        while (onUi(session.busyProperty()::get)) {
            Thread.sleep(1);
        }
        return (System.nanoTime() - asked) / 1e6;
    }

    private void report(double minutes, double pause) throws IOException, InterruptedException {
        MemoryUsage heap = collectedHeap();
        System.out.printf(
                Locale.ROOT,
                "%7.1f  %7d  %7d  %6d  %7.1f  %12d  %11s  %16.0f%n",
                minutes,
                onUi(() -> session.frame().moment().script().actions()),
                resizes,
                frames.getAndSet(0),
                heap.getUsed() / (double) (1 << 20),
                heap.getCommitted() >> 20,
                residentMegabytes(),
                pause);
    }

    /** The least of a few tries, as a collection can be skipped while a frame is being painted. */
    private static MemoryUsage collectedHeap() throws InterruptedException {
        List<MemoryUsage> tries = new ArrayList<>();
        while (tries.size() < 3) {
            Thread.sleep(300);
            System.gc();
            tries.add(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage());
        }
        return Collections.min(tries, Comparator.comparingLong(MemoryUsage::getUsed));
    }

    /** Only Linux tells. */
    private static String residentMegabytes() throws IOException {
        Path status = Path.of("/proc/self/status");
        return (Files.exists(status) ? Files.readAllLines(status) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("VmRSS:"))
                        .map(line -> Long.toString(Long.parseLong(line.replaceAll("\\D", "")) >> 10))
                        .findFirst()
                        .orElse("unknown");
    }
}
