package org.hcif.app.animator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.animator.run.Moment;
import org.hcif.app.animator.session.Session;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.diagram.drawing.Item;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.marks.Mark;
import org.hcif.app.document.edit.Tree;
import org.hcif.app.shell.StudioTestBase;
import org.hcif.app.workbench.Mode;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.hcif.core.model.Point;

/** The real window in run mode. Steps are not animated, unless a test turns that on. */
public abstract class RunTestBase extends StudioTestBase {
    protected Session session;

    protected void run(String example) {
        openExample(example);
        attach();
    }

    protected void run(Model model) {
        open(model, Mode.RUN);
        attach();
    }

    protected void attach() {
        session = feature(RunFeature.class).session();
        onUi(() -> session.preferences.animated.set(false));
        settle();
    }

    /** Waits until the engine has done all that was asked, and the windows of the coming delay are known. */
    protected Frame settle() {
        waitUntil(
                "the run is at rest",
                () -> session.frame() != null
                        && !session.busyProperty().get()
                        && !session.playingProperty().get()
                        && (session.windows().isPresent()
                                || session.frame().moment().step() == null));
        interact(() -> {
            stage().getScene().getRoot().applyCss();
            stage().getScene().getRoot().layout();
        });
        return onUi(session::frame);
    }

    protected Frame command(String text) {
        menu("Run", text);
        return settle();
    }

    protected Frame click(String accessibleText) {
        clickOn(inView(named(accessibleText)));
        return settle();
    }

    /** Scrolls the pane that holds a node to it. */
    protected Node inView(Node node) {
        interact(() -> {
            for (Node outer = node; outer != null; outer = outer.getParent()) {
                if (outer instanceof ScrollPane pane) {
                    double hidden = pane.getContent().getLayoutBounds().getHeight()
                            - pane.getViewportBounds().getHeight();
                    double top = pane.getContent()
                            .sceneToLocal(node.localToScene(0, 0))
                            .getY();
                    pane.setVvalue(hidden > 0 ? Math.min(1, top / hidden) : 0);
                    pane.layout();
                }
            }
        });
        return node;
    }

    protected Frame enter(String field, String text) {
        TextField control = named(field);
        interact(() -> {
            control.requestFocus();
            control.setText(text);
            control.fireEvent(new ActionEvent());
        });
        return settle();
    }

    protected void showTab(String title) {
        TabPane tabs = lookup(".bottom-tabs").query();
        interact(() -> tabs.getTabs().stream()
                .filter(tab -> title.equals(tab.getText()))
                .forEach(tabs.getSelectionModel()::select));
    }

    protected Map<String, String> active() {
        return settle().state().configuration().names();
    }

    protected double value(String variable) {
        return ((Number) settle().state().values().get(variable)).doubleValue();
    }

    protected double time() {
        return settle().moment().time();
    }

    /** What carries a mark on the canvas: locations by name, edges by action, and other parts with their kind. */
    protected Set<String> marked(Mark mark) {
        return onUi(() -> bench().canvas().marks().get(mark).stream()
                .map(spot -> nameOf(spot.element()) + (spot.part() == Part.WHOLE ? "" : " " + spot.part()))
                .collect(Collectors.toSet()));
    }

    private String nameOf(Element element) {
        if (element instanceof Element.EdgeRef edge) {
            return edge.in(model()).label();
        }
        return Field.NAME.textIn(model(), element);
    }

    protected Element element(String name) {
        return Tree.elements(model()).stream()
                .filter(element -> nameOf(element).equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Where a part of a location or of an edge is on the screen. */
    protected Point2D onCanvas(String name, Part part) {
        return onUi(() -> {
            DiagramCanvas canvas = bench().canvas();
            Item item = canvas.diagram().item(element(name), part).orElseThrow();
            Point at = canvas.viewport()
                    .toScreen(
                            part.isText()
                                    ? item.bounds().centre()
                                    : item.route().at(0.5));
            return canvas.localToScreen(at.x(), at.y());
        });
    }

    /** The sentences that are on the screen. */
    protected List<String> sentences() {
        return onUi(() -> lookup(".sentence").queryAll().stream()
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .map(Node::getAccessibleText)
                .toList());
    }

    protected void awaitSentence(String... parts) {
        try {
            waitUntil(
                    "it is said",
                    () -> sentences().stream()
                            .anyMatch(text -> Arrays.stream(parts).allMatch(text::contains)));
        } catch (AssertionError missing) {
            throw new AssertionError("no sentence has " + List.of(parts) + " among " + sentences(), missing);
        }
    }

    /** The actions of the trace with their times. */
    protected List<String> steps() {
        return settle().trace().moments().stream()
                .filter(moment -> moment.kind() == Moment.Kind.ACTION)
                .map(moment -> moment.time() + " " + moment.step().move().action())
                .toList();
    }

    /** Fires a menu entry that writes a file, and waits for that. */
    protected Path export(String name, String... entry) {
        Path file = folder.resolve(name);
        answerFileDialog(file);
        menu(entry);
        waitUntil(name + " is written", () -> Files.exists(file));
        return file;
    }
}
