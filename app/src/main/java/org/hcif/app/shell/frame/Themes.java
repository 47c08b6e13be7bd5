package org.hcif.app.shell.frame;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.application.Application;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.hcif.app.diagram.Look;
import org.hcif.app.shell.storage.Settings;

/** Gives every window of the process, dialogs included, the style sheets of one look. */
public final class Themes {
    private static final String KEY = "look";

    private final ListChangeListener<Window> styleNewWindows = change -> {
        while (change.next()) {
            change.getAddedSubList().forEach(this::style);
        }
    };
    private List<String> sheets = List.of();
    private List<String> formerSheets = List.of();

    public Themes() {
        Window.getWindows().addListener(styleNewWindows);
    }

    public static Look chosen(Settings settings) {
        return Arrays.stream(Look.values())
                .filter(look -> look.name().equalsIgnoreCase(settings.text(KEY, "")))
                .findFirst()
                .orElse(Look.LIGHT);
    }

    public static void remember(Look look, Settings settings) {
        settings.put(KEY, look.name().toLowerCase(Locale.ROOT));
    }

    /** The font size that the look's style sheet sets. */
    public static double em(Look look) {
        return look == Look.PROJECTOR ? 17 : 13;
    }

    /** Call this before the first control is made, which would otherwise load the toolkit's own theme for nothing. */
    public static void applyBase(Look look) {
        Theme base = look == Look.DARK ? new PrimerDark() : new PrimerLight();
        String sheet = Objects.requireNonNull(base.getUserAgentStylesheetBSS());
        if (!sheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
    }

    public void apply(Look look) {
        applyBase(look);
        formerSheets = sheets;
        sheets = List.of(
                Product.asset("themes/controls.css"),
                Product.asset("themes/window.css"),
                Product.asset("themes/gallery.css"),
                Product.asset("themes/inspector.css"),
                Product.asset("themes/editor.css"),
                Product.asset("themes/analyse.css"),
                Product.asset("themes/run.css"),
                Product.asset("themes/" + look.name().toLowerCase(Locale.ROOT) + ".css"));
        Window.getWindows().forEach(this::style);
    }

    public void close() {
        Window.getWindows().removeListener(styleNewWindows);
    }

    /** Popups take the style sheets of the stage that they belong to. */
    private void style(Window window) {
        Scene scene = window.getScene();
        if (window instanceof Stage && scene != null && !scene.getStylesheets().containsAll(sheets)) {
            scene.getStylesheets().removeAll(formerSheets);
            scene.getStylesheets().addAll(0, sheets);
        }
    }
}
