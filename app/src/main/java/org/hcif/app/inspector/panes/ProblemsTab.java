package org.hcif.app.inspector.panes;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.hcif.app.inspector.Remark;
import org.hcif.app.workbench.Controls;
import org.hcif.app.workbench.LazyTab;
import org.hcif.core.diagnostic.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The list of errors and warnings. A click shows the place, and a double click or Enter also puts the caret there. */
final class ProblemsTab extends LazyTab {
    /** Takes the user to a problem. */
    interface Guide {
        void show(Diagnostic diagnostic, boolean toMend);
    }

    private static final double PLACE_SHARE = 0.27;

    private final LiveCheck check;
    private final Guide guide;
    private final ListView<Problem> list = new ListView<>();

    ProblemsTab(LiveCheck check, Guide guide) {
        super("Problems");
        this.check = check;
        this.guide = guide;
        list.setId("problems");
        list.setAccessibleText("Problems");
        list.getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "problems");
        list.setPlaceholder(Controls.label("No problems", Styles.TEXT_MUTED));
        list.setCellFactory(view -> new Row());
        list.setOnKeyPressed(this::keyPressed);
        list.setOnKeyReleased(event -> {
            if (event.getCode().isNavigationKey()) {
                show(list.getSelectionModel().getSelectedItem(), false);
            }
        });
        setView(list);
        check.findingsProperty().subscribe(findings -> update(findings.problems()));
    }

    void focus() {
        list.getSelectionModel().selectFirst();
        list.requestFocus();
    }

    private void update(List<Problem> problems) {
        int selected = list.getSelectionModel().getSelectedIndex();
        list.getItems().setAll(problems);
        if (selected >= 0 && list.isFocused()) {
            list.getSelectionModel().select(Math.min(selected, problems.size() - 1));
        }
        setText(problems.isEmpty() ? "Problems" : "Problems (" + problems.size() + ")");
        setGraphic(
                problems.isEmpty()
                        ? null
                        : SeverityIcons.of(problems.get(0).diagnostic().severity()));
    }

    private void keyPressed(KeyEvent event) {
        Problem problem = list.getSelectionModel().getSelectedItem();
        if (event.getCode() != KeyCode.ENTER || problem == null) {
            return;
        }
        event.consume();
        if (!event.isAltDown()) {
            show(problem, true);
        } else if (!problem.fixes().isEmpty()) {
            check.offer(problem.fixes().get(0)).action().run();
        }
    }

    private void show(@Nullable Problem problem, boolean toMend) {
        if (problem != null && check.isCurrent()) {
            guide.show(problem.diagnostic(), toMend);
        }
    }

    private final class Row extends ListCell<Problem> {
        Row() {
            // No width of its own, so that it wraps to the list's.
            setPrefWidth(0);
            setOnMouseClicked(event -> show(getItem(), event.getClickCount() > 1));
        }

        @Override
        protected void updateItem(@Nullable Problem problem, boolean empty) {
            super.updateItem(problem, empty);
            setGraphic(empty || problem == null ? null : content(problem));
            setAccessibleText(
                    problem == null
                            ? null
                            : problem.place() + ": " + problem.diagnostic().message());
        }

        private Region content(Problem problem) {
            Label message =
                    Controls.paragraph(Remark.sentence(problem.diagnostic().message()));
            Label place = Controls.paragraph(problem.place(), "place");
            place.minWidthProperty().bind(list.widthProperty().multiply(PLACE_SHARE));
            place.maxWidthProperty().bind(place.minWidthProperty());
            HBox row = new HBox(SeverityIcons.of(problem.diagnostic().severity()), place, message);
            problem.fixes().forEach(fix -> {
                ButtonBase button = check.offer(fix).button();
                button.setMinWidth(Region.USE_PREF_SIZE);
                button.setOnMouseClicked(event -> event.consume());
                row.getChildren().add(button);
            });
            row.getStyleClass().add("problem");
            row.prefWidthProperty().bind(list.widthProperty().subtract(40));
            return row;
        }
    }
}
