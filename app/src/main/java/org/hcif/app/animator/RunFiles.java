package org.hcif.app.animator;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javafx.stage.FileChooser;
import org.hcif.app.animator.run.Moment;
import org.hcif.app.animator.run.Trace;
import org.hcif.app.animator.session.RunExport;
import org.hcif.app.animator.session.Session;
import org.hcif.app.charts.RoundNumbers;
import org.hcif.core.io.AtomicFile;
import org.hcif.core.io.csv.RunCsv;
import org.hcif.core.io.run.RunFile;
import org.hcif.core.model.Model;
import org.hcif.core.run.script.SavedRun;
import org.hcif.core.run.script.ScriptedRun;
import org.hcif.core.semantics.network.Network;

/** Saves a run, and exports its data. Each repeats the run, so nothing of a long one is missing. */
final class RunFiles {

    private static final int SAMPLES = 1000;

    private final Session session;

    RunFiles(Session session) {
        this.session = session;
    }

    void save() {
        Model drawn = session.bench.document().model();
        RunExport.ask(
                session, "Save run", frame -> file -> save(frame.trace().last(), drawn, file), RunFeature.SAVED_RUNS);
    }

    private static void save(Moment last, Model drawn, Path file) throws IOException {
        SavedRun saved = SavedRun.of(last.script(), last.state());
        AtomicFile.write(
                file,
                RunFile.toBytes(
                        saved.withModel(drawn.withVariables(saved.model().variables()))));
    }

    void exportTable() {
        RunExport.ask(
                session,
                "Export run data",
                frame -> {
                    List<String> series = expressions(frame.trace());
                    return file -> tabulate(frame.trace().last(), series, file);
                },
                new FileChooser.ExtensionFilter("CSV table", "*.csv"));
    }

    /** The series on the charts that have no column of their own in the table. */
    private List<String> expressions(Trace trace) {
        return session.preferences.series().stream()
                .filter(trace.charts().columns()::contains)
                .filter(text -> trace.network().scope().variable(text) == null)
                .toList();
    }

    private static void tabulate(Moment last, List<String> series, Path file) throws IOException {
        Network network = last.state().network();
        double period = last.time() > 0 ? RoundNumbers.atLeast(last.time() / SAMPLES / 2) : 1;
        AtomicFile.write(file, stream -> {
            Writer table = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            ScriptedRun again = new ScriptedRun(network, new RunCsv(network, table, period, series), unused -> {});
            last.script().legs().forEach(leg -> again.follow(leg, Double.POSITIVE_INFINITY));
            table.flush();
        });
    }
}
