package org.hcif.app.diagram.text;

import java.util.List;
import java.util.stream.Collectors;

/** Lines of text, one below the other. */
public record TextBlock(List<TextLine> lines, double width, double height) {
    public static final TextBlock EMPTY = of(List.of());

    public TextBlock {
        lines = List.copyOf(lines);
    }

    public static TextBlock of(List<TextLine> lines) {
        double width = 0;
        double height = 0;
        for (TextLine line : lines) {
            width = Math.max(width, line.width());
            height += line.height();
        }
        return new TextBlock(lines, width, height);
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    public String plain() {
        return lines.stream().map(line -> line.plain().strip()).collect(Collectors.joining("\n"));
    }
}
