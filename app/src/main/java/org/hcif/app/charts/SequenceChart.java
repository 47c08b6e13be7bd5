package org.hcif.app.charts;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.LongConsumer;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.hcif.app.diagram.paint.Palette;
import org.jfree.fx.FXGraphics2D;

/** A sequence chart that scrolls, follows the cursor, and moves it on a click or with Up and Down. */
public final class SequenceChart extends Region {
    /** As many as fit on the tallest page that viewers take. */
    private static final int MOST_EXPORTED = 500;

    private static final double PAPER_WIDTH = 900;

    private final Canvas canvas = new Canvas();
    private final ScrollBar down = new ScrollBar();
    private final ScrollBar across = new ScrollBar();
    private SequenceData data = SequenceData.NONE;
    private Palette palette = Palette.LIGHT;
    private SequenceDrawing drawing = new SequenceDrawing(data, palette, 0);
    private long cursor;
    private boolean following;
    private boolean laying;

    /** {@code seek} is given the row of the trace that the user picks. */
    public SequenceChart(LongConsumer seek) {
        down.setOrientation(Orientation.VERTICAL);
        down.setAccessibleText("Scroll through the steps");
        across.setAccessibleText("Scroll through the parts");
        getChildren().addAll(canvas, down, across);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Sequence chart");
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        for (ScrollBar bar : List.of(down, across)) {
            bar.valueProperty().addListener((property, was, is) -> {
                if (!laying) {
                    paint();
                }
            });
        }
        canvas.setOnScroll(event -> {
            scroll(down, down.getValue() - event.getDeltaY());
            scroll(across, across.getValue() - event.getDeltaX());
            event.consume();
        });
        canvas.setOnMouseClicked(event -> {
            requestFocus();
            if (event.getY() >= drawing.header) {
                pick((int) ((event.getY() - drawing.header + down.getValue()) / drawing.row), seek);
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                pick(event.getCode() == KeyCode.UP ? data.rowsUpTo(cursor - 1) - 1 : data.rowsUpTo(cursor), seek);
                event.consume();
            }
        });
    }

    private void pick(int row, LongConsumer seek) {
        if (row >= 0 && row < data.rows().size()) {
            seek.accept(data.rows().get(row).index());
        }
    }

    private static void scroll(ScrollBar bar, double value) {
        bar.setValue(Math.rint(Math.max(0, Math.min(bar.getMax(), value))));
    }

    /** Shows a run with the cursor at a row of its trace. If the cursor has moved, it comes into view. */
    public void show(SequenceData shown, long index, Palette look) {
        following |= index != cursor || !shown.lifelines().equals(data.lifelines());
        data = shown;
        cursor = index;
        palette = look;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double thickness = down.prefWidth(-1);
        double width = Math.max(0, getWidth() - thickness);
        drawing = new SequenceDrawing(data, palette, width);
        double height = Math.max(0, getHeight() - (drawing.width() > width ? thickness : 0));
        laying = true;
        canvas.setWidth(width);
        canvas.setHeight(height);
        down.resizeRelocate(width, 0, thickness, height);
        across.resizeRelocate(0, height, width, thickness);
        fit(down, drawing.header + (data.rows().size() + 0.25) * drawing.row, height, drawing.row);
        fit(across, drawing.width(), width, drawing.column);
        if (following && height > drawing.header) {
            following = false;
            revealCursor(width - drawing.gutter, height - drawing.header);
        }
        laying = false;
        paint();
    }

    private static void fit(ScrollBar bar, double content, double room, double step) {
        bar.setMax(Math.max(0, content - room));
        bar.setVisible(content > room);
        bar.setVisibleAmount(bar.getMax() * room / content);
        bar.setUnitIncrement(step);
        bar.setBlockIncrement(Math.max(step, room - 2 * step));
        scroll(bar, bar.getValue());
    }

    private void revealCursor(double width, double height) {
        int past = data.rowsUpTo(cursor);
        reveal(down, (past - 1) * drawing.row, (past + 0.25) * drawing.row, height);
        if (past > 0) {
            int first = data.rows().get(past - 1).lifelines().get(0);
            reveal(across, first * drawing.column, (first + 1) * drawing.column, width);
        }
    }

    private static void reveal(ScrollBar bar, double from, double to, double room) {
        scroll(bar, Math.min(from, Math.max(bar.getValue(), to - room)));
    }

    private void paint() {
        canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        FXGraphics2D graphics = new FXGraphics2D(canvas.getGraphicsContext2D());
        // It takes the canvas to have Java's default font already, and would ignore a request for that one.
        graphics.setFont(graphics.getFont().deriveFont(Font.BOLD));
        Rectangle2D window = new Rectangle2D.Double(
                Math.rint(across.getValue()), Math.rint(down.getValue()), canvas.getWidth(), canvas.getHeight());
        drawing.paint(graphics, window, cursor);
        graphics.dispose();
    }

    /** The whole chart for a page; of a long run, the rows that lead up to the cursor. */
    public ChartImage image() {
        int first = Math.max(0, data.rowsUpTo(cursor) - MOST_EXPORTED);
        List<Interaction> rows =
                List.copyOf(data.rows().subList(first, Math.min(data.rows().size(), first + MOST_EXPORTED)));
        SequenceDrawing page =
                new SequenceDrawing(new SequenceData(data.lifelines(), rows), Palette.LIGHT, PAPER_WIDTH);
        int width = (int) page.width();
        int height = (int) (page.header + (rows.size() + 0.5) * page.row);
        return new ChartImage(
                width,
                height,
                graphics ->
                        page.paint(graphics, new Rectangle2D.Double(0, 0, width, height), SequenceDrawing.NO_CURSOR));
    }
}
