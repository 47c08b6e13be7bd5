package org.hcif.app.benchmark;

import java.nio.file.Files;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.hcif.app.animator.RunTestBase;
import org.hcif.app.animator.SmallModels;
import org.hcif.core.model.Model;
import org.testfx.api.FxToolkit;

/**
 * Plays a model in the whole window at 1280×720 with software rendering: the frame rate with few samples and with a
 * million in view, and how long Pause takes. It uses the display if there is one.
 */
public final class PlayBenchmark extends RunTestBase {
    private static final int FRAMES = Integer.getInteger("frames", 300);

    /** Four series: two modulated oscillations, a sawtooth and a counter. */
    private static final Model MODEL = SmallModels.of("continuous c, int n", """
            run: {until: 1e7},
            charts: {series: ["sin(20 * time) * (2 + sin(time / 100))", "cos(7 * time) * sin(time / 30)", "c", "n"]},
            root: {automaton: "Pump",
              locations: [{name: "Fill", init: "true", tcp: "c' = 1"}, {name: "Drain", term: "c > 1", tcp: "c' = 2"}],
              edges: [{from: "Fill", to: "Drain", guard: "c >= 3", action: "full", reset: "c := 0, n := n + 1"},
                      {from: "Drain", to: "Fill", guard: "c >= 2", action: "empty", reset: "c := 0"}]}
            """);

    private final AtomicInteger frames = new AtomicInteger();

    private PlayBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        CanvasBenchmark.renderInSoftware();
        FxToolkit.registerPrimaryStage();
        try {
            new PlayBenchmark().run();
        } finally {
            FxToolkit.cleanupStages();
        }
        System.exit(0);
    }

    private void run() throws Exception {
        folder = Files.createTempDirectory("hcif-benchmark");
        start();
        run(MODEL);
        onUi(() -> session.frameProperty().addListener((property, was, is) -> frames.incrementAndGet()));
        System.out.println("  samples  frames/s  CPU ms a frame (UI and render threads)");
        measurePlay(false);
        double few = measurePlay(true);
        onUi(() -> session.preferences.speed.set(20));
        onUi(session.driver::runToEnd);
        while (samples() < 1_000_000) {
            Thread.sleep(100);
        }
        long asked = System.nanoTime();
        onUi(session.driver::pause);
        waitUntil("it has paused", () -> !session.busyProperty().get());
        double pause = (System.nanoTime() - asked) / 1e6;
        measurePlay(false);
        double many = measurePlay(true);
        System.out.printf(Locale.ROOT, "ratio of CPU times: %.2f%nPause at full speed: %.0f ms%n", many / few, pause);
        stop();
    }

    private int samples() {
        return onUi(() -> session.frame().trace().charts().samples().size());
    }

    private double measurePlay(boolean report) throws InterruptedException {
        onUi(() -> session.preferences.speed.set(1));
        onUi(session.driver::play);
        int first = frames.get();
        long begun = System.nanoTime();
        long processor = CanvasBenchmark.processorTime();
        while (frames.get() - first < FRAMES) {
            Thread.sleep(20);
        }
        int shown = frames.get() - first;
        double seconds = (System.nanoTime() - begun) / 1e9;
        double each = (CanvasBenchmark.processorTime() - processor) / 1e6 / shown;
        onUi(session.driver::pause);
        if (report) {
            System.out.printf(Locale.ROOT, "%9d  %8.1f  %6.1f%n", samples(), shown / seconds, each);
        }
        return each;
    }
}
