package org.hcif.app.diagram.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.core.model.Point;

/** Places boxes in rows that run alternately right and left. Layers would draw a long chain or ring as one thin strip. */
final class RowLayout {
    private RowLayout() {}

    static Plan plan(Graph graph, List<Integer> order, double aspect) {
        Point label = graph.largestLabel();
        Point gap = new Point(Math.max(70, label.x() + 30), 50 + label.y());
        double width = graph.boxes().stream().mapToDouble(Rect::width).average().orElse(0) + gap.x();
        double height =
                graph.boxes().stream().mapToDouble(Rect::height).average().orElse(0) + gap.y();
        int rows = (int) Math.max(2, Math.round(Math.sqrt(order.size() * width / height / aspect)));
        int columns = (order.size() + rows - 1) / rows;
        double[] widths = new double[columns];
        double[] heights = new double[rows];
        for (int i = 0; i < order.size(); i++) {
            Rect box = graph.boxes().get(order.get(i));
            widths[column(i, columns)] = Math.max(widths[column(i, columns)], box.width());
            heights[i / columns] = Math.max(heights[i / columns], box.height());
        }
        Rect[] boxes = new Rect[order.size()];
        for (int i = 0; i < order.size(); i++) {
            Rect box = graph.boxes().get(order.get(i));
            Point centre =
                    new Point(centre(widths, column(i, columns), gap.x()), centre(heights, i / columns, gap.y()));
            Point corner =
                    Rect.around(centre, box.width(), box.height()).topLeft().rounded();
            boxes[order.get(i)] = new Rect(corner.x(), corner.y(), box.width(), box.height());
        }
        return new Plan(List.of(boxes), Map.of());
    }

    private static int column(int position, int columns) {
        return position / columns % 2 == 0 ? position % columns : columns - 1 - position % columns;
    }

    private static double centre(double[] sizes, int index, double gap) {
        return Arrays.stream(sizes, 0, index).sum() + index * gap + sizes[index] / 2;
    }
}
