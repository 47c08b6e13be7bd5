package org.hcif.app.analyse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.stage.FileChooser.ExtensionFilter;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.diagram.marks.Mark;
import org.hcif.app.inspector.Remark;
import org.hcif.app.workbench.Controls;
import org.hcif.app.workbench.LazyTab;
import org.hcif.app.workbench.Mode;
import org.hcif.app.workbench.Workbench;
import org.hcif.core.analysis.Monitor;
import org.hcif.core.analysis.compare.Comparer;
import org.hcif.core.analysis.compare.Comparison;
import org.hcif.core.analysis.flatten.Flattener;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.network.LocationNode;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Compares the document with another model, and shows each stage of a witness on both diagrams. */
final class ComparisonTab extends LazyTab {
    private static final String PROMPT = "Whether another model behaves like this one, in every valuation.";

    private record Result(String name, Model other, Comparison comparison) {}

    private final Workbench bench;
    private final AnalysisTask task;
    private final SideDiagram view;
    private final Label verdict = Controls.paragraph("", "analysis-verdict");
    private final Label detail = Controls.paragraph("");
    private final ListView<Comparison.Stage> stages = new ListView<>();
    private final BorderPane report = new BorderPane();
    private final EmptyTabPrompt prompt = new EmptyTabPrompt("Compare with a file…", this::withFile);
    private Runnable again = this::withFile;
    private boolean marking;

    ComparisonTab(Workbench bench) {
        super("Comparison");
        this.bench = bench;
        task = new AnalysisTask(bench);
        view = new SideDiagram(
                bench,
                "The other model",
                () -> showPrompt(PROMPT),
                Controls.button(Feather.REFRESH_CW, "Compare again", () -> again.run()));
        stages.setAccessibleText("Witness");
        stages.getStyleClass().add("witness");
        stages.setCellFactory(list -> new StageCell());
        stages.getSelectionModel().selectedItemProperty().addListener((property, was, is) -> mark());
        report.setLeft(EmptyTabPrompt.sidebar(verdict, detail));
        showPrompt(PROMPT);
        bench.mode().addListener((property, was, is) -> mark());
        bench.document().meaningProperty().addListener((property, was, is) -> {
            if (view.isOpen()) {
                showPrompt("The model has been edited since it was compared.");
                view.setNote("The model has been edited since. Compare again to bring this up to date.");
            }
        });
    }

    private void showPrompt(String text) {
        stages.getItems().clear();
        setView(prompt.saying(text));
    }

    void withFile() {
        bench.chooseFileToOpen("Compare with", new ExtensionFilter("hCIF models", "*.hcif"))
                .ifPresent(file -> compare((model, monitor) -> read(file)));
    }

    void withFlatForm() {
        compare((model, monitor) -> new Comparer.Named(
                "the flat form",
                Elaboration.of(new Flattener(Flattener.MAX_LOCATIONS, monitor)
                        .pruned(model)
                        .model())));
    }

    private interface Source {
        Comparer.Named other(Elaboration model, Monitor monitor) throws AnalysisTask.Refusal;
    }

    private static Comparer.Named read(Path file) throws AnalysisTask.Refusal {
        String name = String.valueOf(file.getFileName());
        try {
            return new Comparer.Named(name, AnalysisTask.elaborate(HcifReader.read(file), name));
        } catch (ModelFileException fault) {
            throw new AnalysisTask.Refusal(name + ": " + fault.getMessage());
        }
    }

    private void compare(Source source) {
        Model model = bench.document().model();
        again = () -> compare(source);
        // Clears the last verdict, which would otherwise seem to belong to a comparison that fails.
        showPrompt(PROMPT);
        task.start(
                "Comparing",
                monitor -> {
                    Elaboration own = AnalysisTask.elaborate(model, "This model");
                    Comparer.Named other = source.other(own, monitor);
                    Comparison comparison = new Comparer(Comparer.DEFAULT_MAX_STATES, monitor)
                            .compare(new Comparer.Named("this model", own), other);
                    return new Result(
                            other.name(), SideDiagram.laidOut(other.model().document()), comparison);
                },
                this::show,
                () -> bench.status("The comparison was stopped, and is incomplete."));
    }

    private void show(Result result) {
        Comparison comparison = result.comparison();
        if (!comparison.witness().isEmpty()) {
            // In run mode the diagram shows the run, and could not show the witness.
            bench.mode().set(Mode.EDIT);
        }
        view.show(capitalised(result.name()), result.other());
        view.setNote("");
        verdict.setText(comparison.verdict().title());
        verdict.getStyleClass()
                .setAll("label", "analysis-verdict", comparison.verdict().key());
        List<String> lines = new ArrayList<>(List.of(comparison.explanation()));
        lines.addAll(comparison.remarks());
        if (comparison.witness().size() > 1) {
            lines.add("Select a line to see it on both diagrams.");
        }
        detail.setText(Remark.quoted(String.join("\n", lines)));
        stages.getItems().setAll(comparison.witness());
        report.setCenter(comparison.witness().isEmpty() ? null : stages);
        setView(report);
        bench.showTab(this);
        stages.getSelectionModel().selectLast();
        stages.scrollTo(Math.max(0, comparison.witness().size() - 1));
        mark();
    }

    /** In run mode the document's diagram shows the run instead. */
    private void mark() {
        Comparison.Stage stage = stages.getSelectionModel().getSelectedItem();
        boolean last = stages.getSelectionModel().getSelectedIndex()
                == stages.getItems().size() - 1;
        boolean editing = bench.mode().get() == Mode.EDIT;
        if (editing && (marking || stage != null)) {
            mark(bench.canvas(), stage == null ? null : stage.first(), last);
        } else if (marking) {
            bench.canvas().mark(Mark.PREVIEWED, List.of());
        }
        marking = editing && stage != null;
        mark(view.canvas, stage == null || !view.isDrawn() ? null : stage.second(), last);
    }

    private static void mark(DiagramCanvas canvas, Comparison.@Nullable Position position, boolean last) {
        List<Element> involved = position == null
                ? List.of()
                : position.involved().stream().map(canvas.diagram()::visible).toList();
        canvas.mark(
                Mark.ACTIVE,
                position == null
                        ? List.of()
                        : position.active().stream().map(LocationNode::ref).toList());
        canvas.mark(Mark.TAKEN, last ? List.of() : involved);
        canvas.mark(Mark.PREVIEWED, last ? involved : List.of());
    }

    private static String capitalised(String text) {
        return text.startsWith("this ") || text.startsWith("the ") ? "T" + text.substring(1) : text;
    }

    private static final class StageCell extends ListCell<Comparison.Stage> {
        StageCell() {
            setWrapText(true);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(Comparison.@Nullable Stage stage, boolean empty) {
            super.updateItem(stage, empty);
            setText(
                    stage == null || empty
                            ? null
                            : (getIndex() + 1) + ".  " + Remark.quoted(capitalised(stage.text())));
        }
    }
}
