package org.hcif.app.inspector.panes;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hcif.app.document.Document;
import org.hcif.app.document.edit.ElementNames;
import org.hcif.app.document.edit.Fields;
import org.hcif.app.document.edit.Variables;
import org.hcif.app.inspector.Remark;
import org.hcif.app.inspector.fix.Declaring;
import org.hcif.app.workbench.Controls;
import org.hcif.app.workbench.TypedNumbers;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Element.VariableRef;
import org.hcif.core.model.Field;
import org.hcif.core.model.Variable;
import org.kordamp.ikonli.feather.Feather;

/** The table of variables. Its selection is the document's. */
final class VariablesPane extends VBox {
    private final Document document;
    private final TableView<Variable> table = new TableView<>();
    private final Remark refusal = new Remark();
    private boolean following;

    VariablesPane(Document document) {
        this.document = document;
        table.setId("variables");
        table.setAccessibleText("Variables");
        table.setEditable(true);
        table.getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "variables");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(Controls.paragraph(
                "None yet. A name that you type in a predicate offers to declare itself.", Styles.TEXT_MUTED));
        textColumn("Name", 50, Field.NAME, Variable::name);
        choiceColumn("Kind", 95, Variable.Kind.values(), Variable::kind, Declaring::withKind);
        choiceColumn("Type", 44, Type.values(), Variable::type, Declaring::withType);
        textColumn("Value", 52, Field.VALUE, Variable::value);
        table.getSelectionModel().selectedIndexProperty().addListener((property, was, index) -> {
            if (!following && index.intValue() >= 0) {
                document.select(new VariableRef(index.intValue()));
            }
        });
        table.setOnKeyPressed(this::keyPressed);
        Button remove = Controls.button(Feather.MINUS, "Remove variable", this::remove);
        remove.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        VBox section =
                Controls.section("Variables", table, remove, Controls.button(Feather.PLUS, "Add variable", this::add));
        setVgrow(section, Priority.ALWAYS);
        getChildren().addAll(section, refusal);
        getStyleClass().add("variables-pane");
        document.modelProperty().addListener((property, was, is) -> follow());
        document.selectionProperty().addListener((property, was, is) -> follow());
        follow();
    }

    /** Declares a variable, and opens its name for typing. */
    void add() {
        int index = document.model().variables().size();
        String name = ElementNames.fresh(
                "x", document.model().variables().stream().map(Variable::name).toList());
        document.edit(
                "Add variable",
                model -> Variables.declare(model, Variable.of(name, Variable.Kind.CONTINUOUS, Type.REAL, "")));
        document.select(new VariableRef(index));
        table.requestFocus();
        table.scrollTo(index);
        table.applyCss();
        table.layout();
        table.edit(index, table.getColumns().get(0));
    }

    private void keyPressed(KeyEvent event) {
        int index = table.getSelectionModel().getSelectedIndex();
        if (table.getEditingCell() != null || index < 0) {
            return;
        }
        if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
            event.consume();
            remove();
        } else if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.F2) {
            event.consume();
            table.edit(index, table.getColumns().get(0));
        }
    }

    private void remove() {
        int index = table.getSelectionModel().getSelectedIndex();
        if (index >= 0) {
            document.edit("Remove variable", model -> Variables.remove(model, index));
        }
    }

    private void follow() {
        following = true;
        if (!table.getItems().equals(document.model().variables())) {
            table.getItems().setAll(document.model().variables());
            refusal.clear();
        }
        if (document.selection().size() == 1 && document.selection().get(0) instanceof VariableRef ref) {
            table.getSelectionModel().select(ref.index());
        } else {
            table.getSelectionModel().clearSelection();
        }
        following = false;
    }

    private void textColumn(String title, double width, Field field, Function<Variable, String> get) {
        column(title, width, get)
                .setCellFactory(column -> new VariableCells.Text(refusal::refuse, (index, text) -> {
                    String clean = field == Field.VALUE ? TypedNumbers.withDecimalPoint(text) : text;
                    document.edit(
                            field == Field.NAME ? "Rename variable" : "Change value",
                            model -> Fields.set(model, new VariableRef(index), field, clean));
                }));
    }

    private <T extends Enum<T>> void choiceColumn(
            String title, double width, T[] values, Function<Variable, T> get, BiFunction<Variable, T, Variable> set) {
        column(title, width, get)
                .setCellFactory(column -> new VariableCells.Choice<>(
                        List.of(values),
                        (index, value) -> document.edit(
                                "Change variable",
                                model -> Variables.change(
                                        model,
                                        index,
                                        set.apply(model.variables().get(index), value)))));
    }

    private <T> TableColumn<Variable, T> column(String title, double width, Function<Variable, T> get) {
        TableColumn<Variable, T> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(get.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        table.getColumns().add(column);
        return column;
    }
}
