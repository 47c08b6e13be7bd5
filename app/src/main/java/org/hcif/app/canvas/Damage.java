package org.hcif.app.canvas;

import java.util.ArrayList;
import java.util.List;
import org.hcif.app.diagram.drawing.Item;
import org.hcif.app.diagram.geometry.Rect;

/** Finds the areas in which two lists of items paint differently. */
final class Damage {
    private static final int MOST_AREAS = 6;

    private final List<Rect> areas = new ArrayList<>();

    private Damage() {}

    static List<Rect> between(List<Item> before, List<Item> after) {
        Damage damage = new Damage();
        int shift = after.size() - before.size();
        int common = Math.min(before.size(), after.size());
        // Items were added or removed at about one place; those behind it are compared from the end.
        int tail = 0;
        while (shift != 0
                && tail < common
                && before.get(before.size() - 1 - tail).looksLike(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        for (int i = 0; i < common - tail; i++) {
            if (!before.get(i).looksLike(after.get(i))) {
                damage.add(before.get(i));
                damage.add(after.get(i));
            }
        }
        List<Item> longer = shift > 0 ? after : before;
        longer.subList(common - tail, longer.size() - tail).forEach(damage::add);
        return damage.areas;
    }

    private void add(Item item) {
        Rect area = item.reach();
        for (int i = areas.size() - 1; i >= 0; i--) {
            if (areas.size() >= MOST_AREAS || areas.get(i).intersects(area.grown(20))) {
                area = area.union(areas.remove(i));
            }
        }
        areas.add(area);
    }
}
