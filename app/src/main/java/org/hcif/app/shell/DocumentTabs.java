package org.hcif.app.shell;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import org.hcif.app.workbench.Controls;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip of open documents, after a tab for the start page. The tabs have no content of their own. */
final class DocumentTabs extends TabPane {
    static final String UNSAVED = "• ";

    private final Saving saving;

    DocumentTabs(Documents documents, Saving saving) {
        this.saving = saving;
        Tab start = new Tab("Start");
        start.setGraphic(new FontIcon(Feather.HOME));
        start.setClosable(false);
        getTabs().add(start);
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        setTabDragPolicy(TabDragPolicy.FIXED);
        getStyleClass().addAll(Styles.DENSE, "document-tabs");
        setAccessibleText("Open documents");
        setFocusTraversable(false);
        documents.all().addListener((ListChangeListener<OpenDocument>) change -> {
            while (change.next()) {
                getTabs().removeIf(tab -> change.getRemoved().contains(tab.getUserData()));
                change.getAddedSubList().forEach(document -> getTabs().add(tab(document)));
            }
        });
        documents
                .frontProperty()
                .addListener((property, was, is) ->
                        getSelectionModel().select(documents.all().indexOf(is) + 1));
        getSelectionModel()
                .selectedItemProperty()
                .addListener((property, was, tab) -> documents.show((OpenDocument) tab.getUserData()));
    }

    private Tab tab(OpenDocument document) {
        Tab tab = new Tab();
        tab.setUserData(document);
        tab.textProperty()
                .bind(Bindings.when(document.document().dirtyProperty())
                        .then(UNSAVED)
                        .otherwise("")
                        .concat(document.label));
        Tooltip place = Controls.tooltip("");
        place.setOnShowing(event ->
                place.setText(document.stored.file().map(Object::toString).orElse("Not saved to a file yet")));
        tab.setTooltip(place);
        tab.setOnCloseRequest(event -> {
            event.consume();
            saving.close(document);
        });
        return tab;
    }
}
