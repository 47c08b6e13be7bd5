package org.hcif.app.export;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Palette;
import org.hcif.app.diagram.paint.Style;

/** The named colours and styles that a TikZ picture uses, so that its reader can change them in one place. */
final class TikzStyles {
    private final Palette palette;
    private final Set<Ink> inks = EnumSet.noneOf(Ink.class);
    /** From a style's options to its name. */
    private final Map<String, String> names = new LinkedHashMap<>();

    TikzStyles(Palette palette) {
        this.palette = palette;
    }

    /** The name of a style, which is made from a purpose when the style is new. */
    String name(String purpose, Style style, String more) {
        List<String> options = new ArrayList<>();
        if (style.stroke() != null) {
            options.add(paint("draw", style.stroke()));
            options.add("line width=" + Tikz.points(style.width() * palette.weight()));
        }
        if (style.dash() != 0) {
            options.add("dash pattern=on " + Tikz.points(style.dash()) + " off " + Tikz.points(style.dash()));
        }
        if (style.fill() != null) {
            options.add(paint("fill", style.fill()));
        }
        if (!more.isEmpty()) {
            options.add(more);
        }
        String key = String.join(", ", options);
        if (!names.containsKey(key)) {
            String name = purpose;
            for (int i = 2; names.containsValue(name); i++) {
                name = purpose + " " + i;
            }
            names.put(key, name);
        }
        return names.get(key);
    }

    private String paint(String property, Ink ink) {
        String colour = property + "=" + colour(ink);
        double opacity = ink.opacity(palette);
        return opacity == 1 ? colour : colour + ", " + property + " opacity=" + FigureNumbers.of(opacity, 2);
    }

    String colour(Ink ink) {
        inks.add(ink);
        return "hcif-" + ink.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String colourDefinitions() {
        StringBuilder out = new StringBuilder();
        for (Ink ink : List.copyOf(inks)) {
            out.append(String.format(Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}%%", colour(ink), ink.rgb(palette)))
                    .append('\n');
        }
        return out.toString();
    }

    String styleDefinitions() {
        StringBuilder out = new StringBuilder();
        names.forEach((options, name) -> out.append("  " + name + "/.style={" + options + "},\n"));
        return out.toString();
    }
}
