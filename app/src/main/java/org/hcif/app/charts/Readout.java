package org.hcif.app.charts;

import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.hcif.core.model.Places;

/** The values under the pointer. */
final class Readout extends VBox {
    private static final int MOST_SERIES = 10;
    private static final double DISTANCE = 14;

    Readout() {
        getStyleClass().add("chart-readout");
        setManaged(false);
        setVisible(false);
    }

    void show(String when, double time, List<String> series, ChartData run, ChartData former, ChartStyle style) {
        getChildren().setAll(new Label("time " + when));
        for (int i = 0; i < Math.min(MOST_SERIES, series.size()); i++) {
            double value = run.valueAt(series.get(i), time);
            double before = former.valueAt(series.get(i), time);

            Label line = new Label(Places.oneLine(series.get(i))
                    + (time > run.end() ? "" : " = " + text(value, series.get(i), run))
                    + (Double.isNaN(before) ? "" : "  (former run " + text(before, series.get(i), run) + ")"));
            line.setStyle("-fx-text-fill: #%06x".formatted(style.series(i).getRGB() & 0xFFFFFF));
            getChildren().add(line);
        }
        for (Lane.Kind kind : Lane.Kind.values()) {
            String names = run.lanes().stream()
                    .filter(lane -> lane.kind() == kind && lane.valueAt(time) > 0)
                    .map(lane -> lane.labelOf(lane.valueAt(time)))
                    .limit(MOST_SERIES)
                    .collect(Collectors.joining(", "));
            if (time <= run.end() && !names.isEmpty()) {
                getChildren()
                        .add(new Label((kind == Lane.Kind.SLIDING ? "sliding" : kind.symbol()) + "  "
                                + Places.oneLine(names)));
            }
        }
    }

    private static String text(double value, String series, ChartData run) {
        List<String> labels = run.labelsOf(series);
        return value >= 0 && value < labels.size()
                ? labels.get((int) value)
                : RoundNumbers.brief(value, run.whole().contains(series) ? 15 : 4)
                        .replace('-', '−');
    }

    void placeBeside(double x, double width) {
        applyCss();
        autosize();
        layout();
        relocate(
                x + DISTANCE + getWidth() < width ? x + DISTANCE : Math.max(0, x - DISTANCE - getWidth()),
                DISTANCE / 2);
    }
}
