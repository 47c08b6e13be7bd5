package org.hcif.app.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hcif.app.diagram.Sketches.location;

import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.Sketches;
import org.hcif.app.diagram.drawing.Item;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.layout.AutoLayout;
import org.hcif.app.diagram.marks.Mark;
import org.hcif.app.diagram.marks.Marks;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Palette;
import org.hcif.app.diagram.paint.Shape;
import org.hcif.app.diagram.text.Run;
import org.hcif.app.examples.Examples;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class FigureFormatTest {
    private static final String MARKUP = "<b>&\"'\\end%_$#{";

    private static Figure figure(Model model) {
        return new Figure(Diagram.of(model), Marks.NONE, Palette.LIGHT);
    }

    private static Figure timer() {
        return figure(Examples.find("thermostat-timer").orElseThrow().load());
    }

    private static Figure awkward() {
        String name = MARKUP + "\nθ^^M\u0001中";
        Automaton root =
                Automaton.of(name, List.of(Location.named(name)), List.of(Edge.of(name, name, MARKUP, name, "")));
        return figure(Model.of(name, List.of(), root));
    }

    private static String text(FigureFormat format, Figure figure) throws IOException {
        return new String(format.render(figure), UTF_8);
    }

    private static List<String> svgTexts(Figure figure) throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(FigureFormat.SVG.render(figure)));
        NodeList texts = svg.getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    private static String pdfText(Figure figure) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(FigureFormat.PDF.render(figure))) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    @Test
    void everyFormatHoldsTheTextOfTheDiagram() throws Exception {
        assertThat(svgTexts(timer())).contains("Off", "Δ ≤ c : done", "T < 20 : switch-on : n⁺ = n + 1");
        assertThat(Normalizer.normalize(pdfText(timer()), Normalizer.Form.NFC)).contains("Δ", "≤", "switch-on", "Ṫ");
        assertThat(text(FigureFormat.TIKZ, timer()))
                .contains("{$\\dot{T} = -T + 15$}", "{$\\Delta \\leq c : \\textsf{done}$}", "{\\textbf{Off}}")
                .doesNotContain("\\documentclass");
        assertThat(text(FigureFormat.TEX, timer()))
                .startsWith("\\documentclass")
                .endsWith("\\end{document}\n");
    }

    @Test
    void everyFormatShowsAFamilyAndItsTemplate() throws Exception {
        Figure family = figure(AutoLayout.missing(Sketches.withTemplate(Sketches.family(true))));
        assertThat(svgTexts(family)).contains("×20", "clock x", "committed", "for e ∈ 0..1");
        assertThat(pdfText(family)).contains("Process", "×20", "∈", "committed");
        assertThat(text(FigureFormat.TIKZ, family))
                .contains("\\textbf{P}", "\\ensuremath{\\times}20", "\\hcifurgent \\textsf{put}[e]\\textbf{!}")
                .doesNotContain("[U+")
                .matches("[\\n -~]*");
    }

    @Test
    void usersTextStaysText() throws Exception {
        assertThat(svgTexts(awkward())).contains(MARKUP, "θ^^M 中");
        assertThat(pdfText(awkward())).contains(MARKUP);
        assertThat(text(FigureFormat.TIKZ, awkward()))
                .contains(
                        "\\textless{}b\\textgreater{}\\&\\textquotedbl{}\\textquotesingle{}\\textbackslash{}end\\%\\_\\$\\#\\{")
                .doesNotContain("^^")
                .matches("[\\n -~]*");
    }

    @Test
    void thePdfAndThePngShowTheSamePicture() throws IOException {
        Figure figure = new Figure(
                Diagram.of(Sketches.nested(false)), Marks.NONE.with(Mark.ACTIVE, List.of(location(0))), Palette.DARK);
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(FigureFormat.PNG.render(figure)));
        Rect box = figure.diagram()
                .bounds(location(0))
                .orElseThrow()
                .moved(figure.bounds().topLeft().times(-1));
        assertThat(png.getRGB(2 * (int) box.centre().x(), 2 * (int) box.y())).isEqualTo(Ink.ACTIVE.argb(Palette.DARK));
        try (PDDocument pdf = Loader.loadPDF(FigureFormat.PDF.render(figure))) {
            PDFRenderer renderer = new PDFRenderer(pdf);
            renderer.setRenderingHints(new RenderingHints(Map.of(
                    RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                    RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE)));
            BufferedImage page = renderer.renderImage(0, 2 / 0.75f);
            int different = 0;
            for (int y = 0; y < png.getHeight() - 1; y++) {
                for (int x = 0; x < png.getWidth() - 1; x++) {
                    different += Math.abs((png.getRGB(x, y) & 0xFF) - (page.getRGB(x, y) & 0xFF)) > 100 ? 1 : 0;
                }
            }
            assertThat(different).isLessThan(100);
        }
    }

    @Test
    void noLetterOfAnyExampleLeavesItsPlace() {
        Examples.all().forEach(example -> {
            for (Item item : Diagram.of(example.load()).items()) {
                for (Shape shape : item.shapes()) {
                    if (shape instanceof Shape.Text text) {
                        Rect place = text.bounds().grown(item.part() == Part.SYNC_LABEL ? 2 : 1.5);
                        for (Run run : text.line().runs()) {
                            var ink = Outlines.glyphs(
                                            run,
                                            text.bounds().x() + run.x(),
                                            text.anchor().y() + run.y())
                                    .getBounds2D();
                            Rect inked = new Rect(ink.getX(), ink.getY(), ink.getWidth(), ink.getHeight());
                            assertThat(ink.isEmpty() || place.contains(inked))
                                    .as(text.line().plain())
                                    .isTrue();
                        }
                    }
                }
            }
        });
    }

    @Test
    void filesAreTheSameInEveryLocale() throws IOException {
        List<String> usual = List.of(text(FigureFormat.SVG, timer()), text(FigureFormat.TEX, timer()));
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(List.of(text(FigureFormat.SVG, timer()), text(FigureFormat.TEX, timer())))
                        .isEqualTo(usual);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aHugeDiagramIsScaledDownOrRefused() throws IOException {
        Figure wide = figure(
                Sketches.model(
                        "{`automaton`: `A`, `locations`: [{`name`: `p`, `layout`: {}}, {`name`: `q`, `layout`: {`x`: 90000}}]}"));
        assertThat(Png.image(wide).getWidth()).isBetween(15_999, 16_001);
        try (PDDocument pdf = Loader.loadPDF(FigureFormat.PDF.render(wide))) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isLessThan(14_401);
        }
        assertThatThrownBy(() -> FigureFormat.TEX.render(wide)).hasMessageContaining("larger than TeX can draw");
    }
}
