package org.hcif.app.shell.frame;

import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Background;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.canvas.FxSurface;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Palette;
import org.hcif.app.shell.storage.Settings;
import org.hcif.app.workbench.Mode;
import org.hcif.core.model.Model;

/**
 * The window's first content: the diagram, in the place that it will keep, between empty panes. It must hold no
 * control, because the first one loads the theme, and styling takes longer than all else at the start.
 */
public final class StartPreview extends BorderPane {
    // The heights, in em, that the style sheets give to what is not here yet.
    private static final double MENUS_AND_TOOLS = 4.7;
    private static final double DESCRIPTION = 2.9;
    private static final double STATUS = 1.9;

    private final Settings settings;
    private final Palette look;

    public StartPreview(Settings settings, Palette look) {
        this.settings = settings;
        this.look = look;
        setBackground(fill(Ink.PAPER));
    }

    /** Shows a model, and runs {@code then}, during a pulse, once it is on the screen. */
    public void show(Model model, Mode mode, Runnable then) {
        DiagramCanvas canvas = new DiagramCanvas();
        canvas.setLook(look);
        canvas.setModel(model);
        canvas.fit();
        canvas.setMouseTransparent(true);
        boolean running = mode == Mode.RUN;
        BorderPane centre = new BorderPane(canvas);
        if (running && !model.description().isBlank()) {
            centre.setTop(blank(DESCRIPTION));
        }
        Docks docks = new Docks(centre, settings);
        docks.setLook(look);
        docks.show(
                new Docks.Use(mode, false, true, running ? Docks.Below.VIEW : Docks.Below.LIST),
                List.of(blank(0)),
                List.of(blank(0)),
                blank(0));
        // The background shows between the panes, as their borders.
        setBackground(fill(Ink.RULE));
        setTop(bar(MENUS_AND_TOOLS, new Insets(0, 0, 1, 0)));
        setCenter(docks.root());
        setBottom(bar(STATUS, new Insets(1, 0, 0, 0)));
        afterFrame(then);
    }

    /**
     * Without a graphics card, a frame reaches the screen through the UI thread, which must be free until then. The
     * toolkit waits for one frame before it draws the next, so the first is there when the third begins.
     */
    private void afterFrame(Runnable then) {
        Scene scene = getScene();
        Node bar = getBottom();
        scene.addPostLayoutPulseListener(new Runnable() {
            private int frames;

            @Override
            public void run() {
                if (++frames < 3) {
                    // A change that nobody sees, so that there is a next frame.
                    bar.setTranslateX(frames * 1e-3);
                    Platform.requestNextPulse();
                } else {
                    scene.removePostLayoutPulseListener(this);
                    then.run();
                }
            }
        });
    }

    private Region bar(double heightInEm, Insets border) {
        Region bar = blank(heightInEm);
        bar.setPrefHeight(bar.getPrefHeight() - 1);
        setMargin(bar, border);
        return bar;
    }

    private Region blank(double heightInEm) {
        Region blank = new Region();
        blank.setPrefHeight(Math.rint(heightInEm * Themes.em(look)));
        blank.setBackground(fill(Ink.PAPER));
        return blank;
    }

    private Background fill(Ink ink) {
        return Background.fill(FxSurface.colour(ink, look));
    }
}
