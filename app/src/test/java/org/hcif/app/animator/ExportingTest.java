package org.hcif.app.animator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Palette;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** A run's data and charts as files. */
class ExportingTest extends RunTestBase {
    private static final int FIRST_CURVE = 0xFF0969DA;

    private Path charts(String name) {
        return export(name, "File", "Export", "Charts (SVG, PDF, PNG)…");
    }

    private static long pixels(BufferedImage image, int colour) {
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(rgb -> rgb == colour)
                .count();
    }

    @Test
    void theTableHoldsTheSolutionAndTheChartsExpressions() throws IOException {
        run("thermostat-timer");
        interact(() -> session.preferences.setSeries(List.of("T", "2 * T", "no_such")));
        command("Run to the horizon");

        List<String> table = Files.readAllLines(export("run.csv", "File", "Export", "Run data (CSV)…"));

        assertThat(table.get(0)).startsWith("time,T,").endsWith(",terminating,series:2 * T");
        assertThat(table.subList(1, table.size())).hasSizeGreaterThan(1000).allSatisfy(row -> {
            String[] cells = row.split(",");
            assertThat(Double.parseDouble(cells[1]))
                    .isCloseTo(ChartsTest.temperature(Double.parseDouble(cells[0])), within(1e-6));
            assertThat(Double.parseDouble(cells[cells.length - 1])).isEqualTo(2 * Double.parseDouble(cells[1]));
        });
    }

    @Test
    void eachFormatShowsTheCurves() throws Exception {
        run("thermostat-timer");
        command("Run to the horizon");

        assertThat(pixels(ImageIO.read(charts("charts.png").toFile()), FIRST_CURVE))
                .isGreaterThan(3000);
        try (PDDocument pdf = Loader.loadPDF(charts("charts.pdf").toFile())) {
            assertThat(pixels(new PDFRenderer(pdf).renderImage(0, 4), FIRST_CURVE))
                    .isGreaterThan(3000);
        }
        Path file = charts("charts.svg");
        DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
        parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        Document svg = parsers.newDocumentBuilder().parse(file.toFile());
        assertThat(svg.getDocumentElement().getAttribute("viewBox")).startsWith("0 0 900 ");
        assertThat(svg.getElementsByTagName("image").getLength()).isZero();
        assertThat(Files.readString(file)).contains("stroke=\"rgb(9,105,218)\"");
    }

    @Test
    void thePictureHasEveryLaneAndThePresentPhasePlotFromBehindAnotherTab() throws IOException {
        String idle = IntStream.range(0, 90)
                .mapToObj("{from: \"P\", to: \"P\", guard: \"x < -1\", action: \"a%d\"}, "::formatted)
                .collect(Collectors.joining());
        run(SmallModels.of("continuous x, continuous y", """
                root: {automaton: "A",
                  locations: [{name: "P", init: "true", tcp: "x' = 1 and y' = x"}, {name: "Q", term: "true"}],
                  edges: [%s {from: "P", to: "Q", guard: "x >= 5", action: "last"}]}
                """.formatted(idle)));
        click("Phase plot of two series");
        showTab("Trace");
        command("Run to the horizon");

        BufferedImage image = ImageIO.read(charts("charts.png").toFile());

        assertThat(pixels(image, Ink.TERMINATING.argb(Palette.LIGHT)))
                .as("the last lane, which is ω")
                .isGreaterThan(3000);
        assertThat(pixels(image.getSubimage(2700, 0, image.getWidth() - 2700, 1200), FIRST_CURVE))
                .as("the phase plot's curve")
                .isGreaterThan(1000);
    }
}
