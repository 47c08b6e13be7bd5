package org.hcif.app.shell.figure;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.stage.FileChooser.ExtensionFilter;
import org.hcif.app.diagram.paint.Palette;
import org.hcif.app.export.Figure;
import org.hcif.app.export.FigureFormat;
import org.hcif.app.export.Png;
import org.hcif.app.workbench.Controls;
import org.hcif.app.workbench.Feature;
import org.hcif.app.workbench.MenuSlot;
import org.hcif.app.workbench.Workbench;
import org.hcif.core.io.AtomicFile;

/** The menu entries that save the diagram as a figure, or copy it as an image. */
public final class FigureFeature implements Feature {
    private final Workbench bench;
    private FigureFormat lastFormat = FigureFormat.PDF;

    public FigureFeature(Workbench bench) {
        this.bench = bench;
    }

    @Override
    public List<MenuItem> menu(MenuSlot slot) {
        return switch (slot) {
            case EXPORT -> List.of(Controls.item("Figure (SVG, PDF, PNG, TikZ)…", "Shortcut+P", this::export));
            case EDIT -> List.of(Controls.item("Copy as Image", "Shortcut+Shift+C", () -> copy(shown())));
            default -> List.of();
        };
    }

    /** What the canvas shows, on white paper. */
    private Figure shown() {
        return new Figure(bench.canvas().diagram(), bench.canvas().marks().runState(), Palette.LIGHT);
    }

    private void export() {
        new FigureDialog(bench, shown(), lastFormat).show(this::save, this::copy);
    }

    private void save(Figure figure, FigureFormat chosen) {
        lastFormat = chosen;
        bench.chooseFileToSave("Export figure", new ExtensionFilter(chosen.title(), "*." + chosen.extension()))
                .ifPresent(file ->
                        write(figure, FigureFormat.ofFile(file.toString()).orElse(chosen), file));
    }

    private void write(Figure figure, FigureFormat format, Path file) {
        bench.inBackground(
                "Exporting " + file.getFileName(),
                () -> {
                    AtomicFile.write(file, format.render(figure));
                    return file;
                },
                written -> bench.announce("Exported " + written));
    }

    private void copy(Figure figure) {
        bench.inBackground("Copying the diagram", () -> Png.image(figure), this::putOnClipboard);
    }

    private void putOnClipboard(BufferedImage image) {
        ClipboardContent content = new ClipboardContent();
        content.putImage(SwingFXUtils.toFXImage(image, null));
        boolean copied = Clipboard.getSystemClipboard().setContent(content);
        bench.announce(copied ? "Copied the diagram as an image" : "The clipboard did not take the image");
    }
}
