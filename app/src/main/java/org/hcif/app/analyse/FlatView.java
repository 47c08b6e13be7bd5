package org.hcif.app.analyse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.animator.session.Session;
import org.hcif.app.diagram.marks.Mark;
import org.hcif.app.workbench.Controls;
import org.hcif.app.workbench.Mode;
import org.hcif.app.workbench.Workbench;
import org.hcif.app.workbench.Worker;
import org.hcif.core.analysis.flatten.Flattener;
import org.hcif.core.analysis.flatten.Flattening;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.hcif.core.model.Places;
import org.hcif.core.semantics.Successor;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The flat model beside the original. It shows where its parts came from, and follows the run in lockstep. */
final class FlatView {
    private static final String HINT = "Click a location or an edge to see where it came from.";

    private final Workbench bench;
    private final Session session;
    private final AnalysisTask task;
    private final SideDiagram view;
    private final Worker mirrors = new Worker();
    private @Nullable Lockstep lockstep;
    private Lockstep.@Nullable Mirror mirror;
    private boolean pruned;

    FlatView(Workbench bench, Session session) {
        this.bench = bench;
        this.session = session;
        task = new AnalysisTask(bench);
        view = new SideDiagram(
                bench,
                "The flat model",
                this::forget,
                Controls.button(Feather.CHEVRON_RIGHT, "Step both models", this::step),
                Controls.button(Feather.REFRESH_CW, "Flatten again", () -> open(pruned)),
                Controls.button(Feather.EXTERNAL_LINK, "Open the flat model as a document", this::openAsDocument));
        Picker.install(view.canvas, element -> {}, this::pick);
        bench.document().meaningProperty().addListener((property, was, is) -> edited());
        bench.document().selectionProperty().addListener((property, was, is) -> showImages(is));
        session.frameProperty().addListener((property, was, is) -> follow());
        bench.mode().addListener((property, was, is) -> follow());
    }

    void open(boolean prune) {
        Model model = bench.document().model();
        task.start(
                "Flattening",
                monitor -> {
                    Flattener flattener = new Flattener(Flattener.MAX_LOCATIONS, monitor);
                    Elaboration core = AnalysisTask.elaborate(model, "The model");
                    Flattening flat = prune ? flattener.pruned(core) : flattener.literal(core);
                    monitor.progress(() -> "laying out " + flat.size());
                    return new Lockstep(flat, SideDiagram.laidOut(flat.model()));
                },
                result -> {
                    view.show((prune ? "Flat: " : "Flat, not pruned: ") + result.flat.size(), result.drawn);
                    pruned = prune;
                    lockstep = result;
                    follow();
                });
    }

    private void forget() {
        lockstep = null;
        mirror = null;
        bench.canvas().mark(Mark.PREVIEWED, List.of());
    }

    private void edited() {
        if (view.isOpen()) {
            forget();
            Stream.of(Mark.values()).forEach(mark -> view.canvas.mark(mark, List.of()));
            view.setNote("The model has been edited since. Flatten again to bring this up to date.");
        }
    }

    private void openAsDocument() {
        Lockstep shown = lockstep;
        if (shown == null) {
            bench.status("Flatten again first: the model has been edited.");
        } else {
            bench.open(shown.drawn
                    .withName((shown.drawn.name() + " (flat)").strip())
                    .withDescription(""));
        }
    }

    private void step() {
        if (bench.mode().get() == Mode.RUN) {
            session.driver.next();
        }
        bench.mode().set(Mode.RUN);
    }

    /** An edge that can be taken now is taken, by both models. */
    private void pick(Element element) {
        Successor step = mirror == null ? null : mirror.steps().get(element);
        showOrigin(step == null ? element : new Element.ModelRef());
        if (step != null) {
            session.driver.take(step);
        }
    }

    private void showOrigin(Element element) {
        Lockstep shown = lockstep;
        if (shown == null) {
            return;
        }
        List<? extends Element> origins = shown.originsOf(element);
        Model model = bench.document().model();
        view.canvas.mark(Mark.SELECTED, origins.isEmpty() ? List.of() : List.of(element));
        bench.canvas()
                .mark(
                        Mark.PREVIEWED,
                        origins.stream().map(bench.canvas().diagram()::visible).toList());
        if (origins.isEmpty()) {
            follow();
        } else {
            view.setNote(origins.stream()
                    .map(origin -> Places.describe(model, origin).replaceFirst("^automaton ", ""))
                    .collect(Collectors.joining("; with ", "From ", ".")));
        }
    }

    /** Highlights the flat locations and edges that the original's selected elements went into. */
    private void showImages(List<Element> selection) {
        if (lockstep != null && view.isDrawn()) {
            view.canvas.mark(Mark.SELECTED, lockstep.imagesOf(selection));
            bench.canvas().mark(Mark.PREVIEWED, List.of());
        }
    }

    private void follow() {
        Lockstep shown = lockstep;
        Frame frame = session.frame();
        if (shown != null) {
            boolean running = frame != null && bench.mode().get() == Mode.RUN && view.isDrawn();
            mirror = null;
            mirrors.latest(
                    () -> running && frame != null ? shown.mirror(frame.moment()) : Lockstep.Mirror.NONE, this::mirror);
        }
    }

    private void mirror(Lockstep.Mirror next) {
        if (lockstep == null) {
            return;
        }
        mirror = next;
        view.canvas.mark(Mark.ACTIVE, next.active());
        view.canvas.mark(Mark.TERMINATING, next.terminating() ? next.active() : List.of());
        view.canvas.mark(Mark.ENABLED, next.steps().keySet());
        view.canvas.mark(Mark.TAKEN, next.taken());
        String caveat = lockstep.flat.caveat();
        String resting = view.isDrawn() ? HINT : "Open it as a document to save it.";
        view.setNote(
                next.text().isEmpty() ? resting + (caveat.isEmpty() ? "" : " Note: " + caveat + ".") : next.text());
    }
}
