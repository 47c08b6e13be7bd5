package org.hcif.app.canvas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.Group;
import javafx.scene.Node;
import org.hcif.app.diagram.drawing.Item;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.core.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * The layer with the diagram itself, in tiles. Panning moves the tiles and paints those that come into view; an edit
 * repaints only what looks different.
 */
final class StillLayer {
    private static final int COLUMNS = 4;
    private static final int ROWS = 3;

    private record Cell(long column, long row) {}

    private final Group group = new Group();
    private final Deque<Tile> spare = new ArrayDeque<>();
    private Map<Cell, Tile> tiles = new HashMap<>();
    /** The view in which the first tile's corner was the control's. */
    private Viewport anchor = new Viewport(1, 0, 0);

    private @Nullable Content painted;

    StillLayer() {
        group.setAutoSizeChildren(false);
    }

    Node node() {
        return group;
    }

    /**
     * Brings the layer up to date.
     *
     * @param snap rounds a distance to whole pixels of the screen
     * @return what it shows, which is off by less than a pixel so that the tiles stay sharp
     */
    Content show(Content wanted, DoubleUnaryOperator snap) {
        Content old = painted;
        if (old == null || !old.sharesPixelsWith(wanted)) {
            spare.addAll(tiles.values());
            tiles.clear();
            anchor = wanted.viewport();
        }
        Point shift = new Point(
                snap.applyAsDouble(wanted.viewport().x() - anchor.x()),
                snap.applyAsDouble(wanted.viewport().y() - anchor.y()));
        Content content = wanted.with(anchor.panned(shift.x(), shift.y()));
        if (!content.equals(old)) {
            List<Tile> kept = new ArrayList<>();
            List<Tile> fresh = new ArrayList<>();
            arrange(content, shift, kept, fresh);
            List<Rect> damage = old == null || kept.isEmpty() || old.diagram().equals(content.diagram())
                    ? List.of()
                    : Damage.between(old.diagram().items(), content.diagram().items());
            for (Rect area : damage) {
                List<Item> items = itemsBehind(content, content.pixelsOver(area).grown(1));
                kept.forEach(tile -> tile.mend(content, items, area));
            }
            fresh.stream().map(Tile::place).reduce(Rect::union).ifPresent(pixels -> {
                List<Item> items = itemsBehind(content, pixels);
                fresh.forEach(tile -> tile.paint(content, items));
            });
        }
        painted = content;
        return content;
    }

    private static List<Item> itemsBehind(Content content, Rect pixels) {
        Rect area = content.areaBehind(pixels);
        return content.diagram().items().stream()
                .filter(item -> item.reach().intersects(area))
                .toList();
    }

    private void arrange(Content content, Point shift, List<Tile> kept, List<Tile> fresh) {
        // A multiple of four is a whole number of pixels at the usual screen scales.
        double width = 4 * Math.ceil(content.width() / COLUMNS / 4);
        double height = 4 * Math.ceil(content.height() / ROWS / 4);
        Map<Cell, Rect> places = new HashMap<>();
        long firstColumn = (long) Math.floor(-shift.x() / width);
        long firstRow = (long) Math.floor(-shift.y() / height);
        for (int i = 0; i <= COLUMNS; i++) {
            for (int j = 0; j <= ROWS; j++) {
                Cell cell = new Cell(firstColumn + i, firstRow + j);
                Rect place = new Rect(cell.column() * width, cell.row() * height, width, height).moved(shift);
                if (place.intersects(content.screen())) {
                    places.put(cell, place);
                }
            }
        }
        Map<Cell, Tile> before = tiles;
        before.forEach((cell, tile) -> {
            if (!places.containsKey(cell)) {
                spare.add(tile);
            }
        });
        tiles = new HashMap<>();
        places.forEach((cell, place) -> {
            Tile tile = before.containsKey(cell) ? before.get(cell) : blankTile();
            (before.containsKey(cell) ? kept : fresh).add(tile);
            tile.setPlace(place);
            tile.node().setVisible(true);
            tiles.put(cell, tile);
        });
        spare.forEach(tile -> tile.node().setVisible(false));
    }

    private Tile blankTile() {
        if (!spare.isEmpty()) {
            return spare.remove();
        }
        Tile tile = new Tile();
        group.getChildren().add(tile.node());
        return tile;
    }
}
