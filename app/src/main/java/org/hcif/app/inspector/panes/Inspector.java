package org.hcif.app.inspector.panes;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.controlsfx.control.PropertySheet;
import org.hcif.app.document.Document;
import org.hcif.app.document.edit.Fields;
import org.hcif.app.inspector.Remark;
import org.hcif.app.workbench.Controls;
import org.hcif.app.workbench.Workbench;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.expr.Span;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.jspecify.annotations.Nullable;

/** Shows and edits the selected element, or the model when nothing is selected. */
final class Inspector extends BorderPane {
    private record Sheet(PropertySheet view, List<Row> rows) {}

    private final Document document;
    private final LiveCheck check;
    private final Forms forms;
    private final Map<Form, Sheet> sheets = new EnumMap<>(Form.class);
    private final Label title = new Label();
    private final Label several =
            Controls.paragraph("Select one thing to see its text here.", "several", Styles.TEXT_MUTED);
    private final Remark remark = new Remark();
    private List<Row> rows = List.of();

    Inspector(Workbench bench, LiveCheck check) {
        this.check = check;
        document = bench.document();
        forms = new Forms(document, bench.canvas()::requestFocus);
        HBox heading = new HBox(title);
        heading.getStyleClass().add("section-heading");
        setId("inspector");
        setTop(heading);
        setBottom(remark);
        getStyleClass().add("inspector");
        document.modelProperty().addListener((property, was, is) -> showSelection());
        document.selectionProperty().addListener((property, was, is) -> {
            showSelection();
            showRemark();
        });
        check.findingsProperty().addListener((property, was, is) -> showRemark());
        showSelection();
        showRemark();
    }

    /** Puts the caret at a place in a field, or into the first row. */
    void focus(@Nullable Field field, Span span) {
        applyCss();
        layout();
        rows.stream()
                .filter(row -> field != null && row.getName().equals(field.key()))
                .findFirst()
                .or(() -> rows.stream().findFirst())
                .ifPresent(row -> row.focus(span));
    }

    private Element element() {
        return document.selection().isEmpty()
                ? new Element.ModelRef()
                : document.selection().get(0);
    }

    private void showSelection() {
        Model model = document.model();
        if (document.selection().size() > 1) {
            title.setText(document.selection().size() + " selected");
            rows = List.of();
            setCenter(several);
            return;
        }
        Element element = element();
        Form form = Form.of(model, element);
        Sheet sheet = sheets.computeIfAbsent(form, this::build);
        title.setText(form.title);
        if (!sheet.view().equals(getCenter())) {
            setCenter(sheet.view());
        }
        rows = sheet.rows();
        for (Row row : rows) {
            row.setValue(element);
            row.show(model, element);
        }
    }

    /** The element's first problem that none of its fields finds and shows by itself. */
    private void showRemark() {
        Element element = element();
        check.findings().problems().stream()
                .filter(problem -> check.isCurrent() && document.selection().size() <= 1)
                .filter(problem ->
                        problem.diagnostic().element().equals(element) && !isShownByField(problem.diagnostic()))
                .findFirst()
                .ifPresentOrElse(
                        problem -> remark.show(
                                Remark.sentence(problem.diagnostic().message()),
                                problem.diagnostic().isError(),
                                problem.fixes().stream().map(check::offer).toList()),
                        remark::clear);
    }

    private static boolean isShownByField(Diagnostic diagnostic) {
        Field field = diagnostic.field();
        return field != null
                && Fields.isExpression(diagnostic.element(), field)
                && diagnostic.kind() != Diagnostic.Kind.INIT_OVERWRITES
                && diagnostic.kind() != Diagnostic.Kind.DECLARATION;
    }

    private Sheet build(Form form) {
        List<Row> built = forms.rows(form);
        PropertySheet view = new PropertySheet();
        view.setModeSwitcherVisible(false);
        view.setSearchBoxVisible(false);
        view.setFocusTraversable(false);
        view.setAccessibleText(form.title);
        view.setPropertyEditorFactory(item -> (Row) item);
        view.getItems().setAll(built);
        return new Sheet(view, built);
    }
}
