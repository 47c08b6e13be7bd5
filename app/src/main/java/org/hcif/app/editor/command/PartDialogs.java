package org.hcif.app.editor.command;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import org.hcif.app.document.edit.Copies;
import org.hcif.app.document.edit.EditRefusedException;
import org.hcif.app.document.edit.Edited;
import org.hcif.app.document.edit.TemplateExtraction;
import org.hcif.app.document.edit.TemplateExtraction.OuterName;
import org.hcif.app.document.edit.TemplateExtraction.Treatment;
import org.hcif.app.editor.session.Editor;
import org.hcif.app.workbench.Controls;
import org.hcif.core.model.Instance;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;

/** The questions of Make template and Make family. A refused answer keeps the dialog open, with the reason. */
record PartDialogs(Editor editor) {
    private static final double GAP = 8;
    private static final double WIDTH = 420;
    private static final double HEIGHT = 420;

    void template(Model model, Path part, Consumer<Edited> then) {
        TemplateExtraction extraction = new TemplateExtraction(model, part);
        GridPane form = new GridPane(GAP, GAP);
        TextField name = row(form, "Template name", new TextField(extraction.suggestedName()));
        Map<OuterName, Treatment> chosen = new HashMap<>();
        for (OuterName outer : extraction.names()) {
            ChoiceBox<String> choice =
                    row(form, (outer.isAction() ? "Action " : "Variable ") + outer.name(), new ChoiceBox<>());
            outer.treatments().forEach(treatment -> choice.getItems().add(describe(treatment)));
            choice.getSelectionModel().selectFirst();
            choice.setDisable(outer.treatments().size() == 1);
            choice.setMaxWidth(Double.MAX_VALUE);
            choice.getSelectionModel()
                    .selectedIndexProperty()
                    .addListener((property, before, after) ->
                            chosen.put(outer, outer.treatments().get(after.intValue())));
        }
        show(
                "Make template",
                "Choose what further instances will have for themselves, and what they will share.",
                form,
                name,
                () -> extraction.make(name.getText(), chosen),
                then);
    }

    void family(Model model, Path instance, Consumer<Edited> then) {
        Instance suggested = Copies.suggestedFamily(model, instance);
        GridPane form = new GridPane(GAP, GAP);
        TextField range = row(form, "One member for each", new TextField(suggested.range()));
        TextField arguments = new TextField(suggested.argumentText());
        if (!suggested.arguments().isEmpty()) {
            row(form, "With the arguments", arguments);
        }
        show(
                "Make family",
                "The members run in parallel. The range may use constants, and the arguments its index.",
                form,
                range,
                () -> Copies.family(model, instance, range.getText(), arguments.getText()),
                then);
    }

    private static String describe(Treatment treatment) {
        return switch (treatment) {
            case LOCAL -> "Local: each has its own";
            case PARAMETER -> "Parameter: each is given one";
            case SHARED -> "Shared: all use the model's";
        };
    }

    private static <N extends Node> N row(GridPane form, String title, N field) {
        Label label = Controls.label(title);
        label.setLabelFor(field);
        field.setAccessibleText(title);
        form.addRow(form.getRowCount(), label, field);
        return field;
    }

    private void show(
            String title, String advice, GridPane form, TextField first, Supplier<Edited> edit, Consumer<Edited> then) {
        Label message = Controls.paragraph(advice, "dialog-detail");
        message.setPrefWidth(WIDTH);
        ScrollPane rows = new ScrollPane(form);
        rows.setMaxHeight(HEIGHT);
        rows.setFitToWidth(true);
        form.setPadding(new Insets(2));
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(editor.bench().window());
        dialog.initModality(Modality.WINDOW_MODAL);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(new VBox(GAP, message, rows));
        ButtonType make = new ButtonType(title, ButtonData.OK_DONE);
        dialog.getDialogPane().getButtonTypes().setAll(make, new ButtonType("Cancel", ButtonData.CANCEL_CLOSE));
        dialog.getDialogPane().lookupButton(make).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                Edited edited = edit.get();
                // The next step may be another dialog, which must wait until this one has gone.
                dialog.setOnHidden(hidden -> Platform.runLater(() -> then.accept(edited)));
            } catch (EditRefusedException refusal) {
                event.consume();
                message.setText(refusal.reason());
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
            }
        });
        dialog.show();
        first.requestFocus();
    }
}
