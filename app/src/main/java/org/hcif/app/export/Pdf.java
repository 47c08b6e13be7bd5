package org.hcif.app.export;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Palette;
import org.hcif.app.diagram.paint.Style;
import org.hcif.app.diagram.text.Face;
import org.hcif.app.diagram.text.Run;

/** A figure as a PDF page of its own size, with real text in embedded fonts. */
final class Pdf implements PathSurface {
    private static final double POINTS_PER_UNIT = 0.75;
    /** The largest page that viewers take, in points. */
    private static final double LONGEST_SIDE = 14_400;

    private static final int ROUND_JOIN = 1;

    private final PDDocument document;
    private final PDPageContentStream page;
    private final Palette palette;
    private final Map<Face, PDFont> fonts = new EnumMap<>(Face.class);
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();
    private double opacity = 1;

    private Pdf(PDDocument document, PDPageContentStream page, Palette palette) {
        this.document = document;
        this.page = page;
        this.palette = palette;
    }

    static byte[] of(Figure figure) throws IOException {
        Rect bounds = figure.bounds();
        float scale = (float) Math.min(POINTS_PER_UNIT, LONGEST_SIDE / Math.max(bounds.width(), bounds.height()));
        PDRectangle size = new PDRectangle((float) bounds.width() * scale, (float) bounds.height() * scale);
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(figure.diagram().model().name());
            document.getDocumentInformation().setCreator("hCIF Studio");
            document.addPage(new PDPage(size));
            try (PDPageContentStream page = new PDPageContentStream(document, document.getPage(0))) {
                page.transform(new Matrix(scale, 0, 0, -scale, 0, size.getHeight()));
                page.setLineJoinStyle(ROUND_JOIN);
                Pdf pdf = new Pdf(document, page, figure.palette());
                pdf.box(new Rect(0, 0, bounds.width(), bounds.height()), 0, Style.fill(Ink.PAPER));
                figure.paint(pdf);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            // Object streams would raise the file's version above what pdflatex includes without a warning.
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        }
    }

    @Override
    public void path(Path2D path, Style style) {
        try {
            if (style.fill() != null) {
                page.setNonStrokingColor(use(style.fill()));
                trace(path);
                page.fill();
            }
            if (style.stroke() != null) {
                page.setStrokingColor(use(style.stroke()));
                page.setLineWidth((float) (style.width() * palette.weight()));
                page.setLineDashPattern(style.dash() == 0 ? new float[0] : new float[] {(float) style.dash()}, 0);
                trace(path);
                page.stroke();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void glyphs(Run run, double x, double y, Ink ink) {
        if (run.face() == Face.SYSTEM) {
            path(Outlines.glyphs(run, x, y), Style.fill(ink));
            return;
        }
        try {
            if (!fonts.containsKey(run.face())) {
                fonts.put(run.face(), PDType0Font.load(document, run.face().parse(), true));
            }
            page.setNonStrokingColor(use(ink));
            page.beginText();
            page.setFont(fonts.get(run.face()), (float) run.size());
            page.setTextMatrix(new Matrix(1, 0, 0, -1, (float) x, (float) y));
            page.showText(run.text());
            page.endText();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Switches to an ink's opacity, and gives its colour. */
    private Color use(Ink ink) throws IOException {
        if (ink.opacity(palette) != opacity) {
            opacity = ink.opacity(palette);
            page.setGraphicsStateParameters(opacities.computeIfAbsent(opacity, value -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setStrokingAlphaConstant(value.floatValue());
                state.setNonStrokingAlphaConstant(value.floatValue());
                return state;
            }));
        }
        return new Color(ink.rgb(palette));
    }

    private void trace(Path2D path) throws IOException {
        float[] p = new float[6];
        float x = 0;
        float y = 0;
        for (PathIterator segments = path.getPathIterator(null); !segments.isDone(); segments.next()) {
            int type = segments.currentSegment(p);
            switch (type) {
                case PathIterator.SEG_MOVETO -> page.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO ->
                    page.curveTo(
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> page.closePath();
            }
            int end = type == PathIterator.SEG_QUADTO ? 2 : type == PathIterator.SEG_CUBICTO ? 4 : 0;
            x = p[end];
            y = p[end + 1];
        }
    }
}
