package org.hcif.app.animator;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javafx.stage.FileChooser;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.animator.run.Moment;
import org.hcif.app.animator.session.Session;
import org.hcif.app.charts.RoundNumbers;
import org.hcif.app.workbench.Workbench;
import org.hcif.core.io.AtomicFile;
import org.hcif.core.io.csv.RunCsv;
import org.hcif.core.io.run.RunFile;
import org.hcif.core.model.Model;
import org.hcif.core.run.script.Departure;
import org.hcif.core.run.script.SavedRun;
import org.hcif.core.run.script.ScriptedRun;
import org.hcif.core.semantics.Network;

/** Saves a run, and exports its data. Each repeats the run, so nothing of a long one is missing. */
final class RunFiles {

    private static final int SAMPLES = 1000;

    private interface Job {
        void write(Moment last, Path file) throws IOException;
    }

    private final Session session;
    private final Workbench bench;

    RunFiles(Session session) {
        this.session = session;
        bench = session.bench;
    }

    void save() {
        Model drawn = bench.document().model();
        write("Save run", RunFeature.SAVED_RUNS, (last, file) -> {
            SavedRun saved = SavedRun.of(last.script(), last.state());
            AtomicFile.write(
                    file,
                    RunFile.toBytes(
                            saved.withModel(drawn.withVariables(saved.model().variables()))));
        });
    }

    void exportTable() {
        write("Export run data", new FileChooser.ExtensionFilter("CSV table", "*.csv"), (last, file) -> {
            Network network = last.state().network();
            AtomicFile.write(file, stream -> {
                Writer table = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
                double period = last.time() > 0 ? RoundNumbers.atLeast(last.time() / SAMPLES / 2) : 1;
                ScriptedRun again = new ScriptedRun(network, new RunCsv(network, table, period), unused -> {});
                last.script().legs().forEach(leg -> again.follow(leg, Double.POSITIVE_INFINITY));
                table.flush();
            });
        });
    }

    private void write(String title, FileChooser.ExtensionFilter filter, Job job) {
        session.pause();
        bench.chooseFileToSave(title, filter).ifPresent(file -> {
            Frame frame = session.frame();
            if (frame != null) {
                bench.inBackground(
                        "Writing " + file.getFileName(),
                        () -> write(job, frame.trace().last(), file),
                        bench::status);
            }
        });
    }

    private static String write(Job job, Moment last, Path file) throws IOException {
        try {
            job.write(last, file);
            return "Wrote " + file;
        } catch (Departure departure) {
            throw new IOException("The run could not be repeated: " + departure.getMessage(), departure);
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }
}
