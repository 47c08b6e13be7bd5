package org.hcif.app.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that a figure can be saved as. */
public enum FigureFormat {
    SVG("SVG"),
    PDF("PDF"),
    PNG("PNG"),
    /** A whole LaTeX document. */
    TEX("TikZ document"),
    /** Only the picture, to be input by a document. */
    TIKZ("TikZ picture");

    private final String title;

    FigureFormat(String title) {
        this.title = title;
    }

    public static Optional<FigureFormat> ofFile(String name) {
        return Arrays.stream(values())
                .filter(format -> name.toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The file's content. Fails, with a message for the user, if the format cannot hold the figure. */
    public byte[] render(Figure figure) throws IOException {
        return switch (this) {
            case SVG -> Svg.of(figure);
            case PDF -> Pdf.of(figure);
            case PNG -> Png.of(figure);
            case TEX -> Tikz.document(figure).getBytes(StandardCharsets.UTF_8);
            case TIKZ -> Tikz.picture(figure).getBytes(StandardCharsets.UTF_8);
        };
    }
}
