package org.hcif.app.diagram.marks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.Spot;
import org.hcif.app.diagram.drawing.InnermostLocations;
import org.hcif.app.diagram.drawing.Item;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Shape;
import org.hcif.app.diagram.paint.Style;
import org.hcif.app.diagram.text.Face;
import org.hcif.app.diagram.text.Prose;
import org.hcif.app.diagram.text.TextBlock;
import org.hcif.app.diagram.text.TextLine;
import org.hcif.app.diagram.text.Tone;
import org.hcif.core.model.Element;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Instance;
import org.hcif.core.model.Point;

/** The words that say more about the active locations: which members are in them, and which ones a fold hides. */
final class ActiveCaptions {
    private static final double SIZE = 12;
    private static final double BADGE_SIZE = 11;
    private static final double PADDING = 6;
    private static final double LEAST_BADGE_WIDTH = 100;
    /** How many lines' worth of members a badge lists. */
    private static final double BADGE_LINES = 2.5;

    private final Diagram diagram;
    private final Map<LocationRef, FamilyMembers> members;
    private final List<Shape> shapes = new ArrayList<>();

    private ActiveCaptions(Diagram diagram, Map<LocationRef, FamilyMembers> members) {
        this.diagram = diagram;
        this.members = members;
    }

    static List<Shape> of(Diagram diagram, Marks marks) {
        ActiveCaptions captions = new ActiveCaptions(diagram, marks.members());
        Map<Element, List<LocationRef>> hidden = new LinkedHashMap<>();
        for (Spot spot : marks.get(Mark.ACTIVE)) {
            if (spot.element() instanceof LocationRef location && captions.exists(location)) {
                Element visible = diagram.visible(location);
                if (visible.equals(location)) {
                    diagram.bounds(location).ifPresent(box -> captions.badge(location, box));
                } else {
                    hidden.computeIfAbsent(visible, unused -> new ArrayList<>()).add(location);
                }
            }
        }
        hidden.forEach((folded, inside) ->
                diagram.item(folded, Part.INTERIOR).ifPresent(caption -> captions.folded(caption, inside)));
        return captions.shapes;
    }

    /** Marks may outlive the model that they were made for. */
    private boolean exists(LocationRef location) {
        return diagram.model()
                .findAutomaton(location.automaton())
                .filter(automaton -> location.index() < automaton.locations().size())
                .isPresent();
    }

    /** The members in a location, on its border. */
    private void badge(LocationRef location, Rect box) {
        FamilyMembers inside = members.get(location);
        if (inside == null) {
            return;
        }
        double width = Math.max(LEAST_BADGE_WIDTH, box.width() - 4 * PADDING);
        String text = inside.text(list -> bold(list, BADGE_SIZE).width() <= BADGE_LINES * width);
        TextBlock block = Prose.block(text, Face.BOLD, BADGE_SIZE, Tone.PLAIN, width);
        Rect pill = BadgePlace.of(diagram, location, block.width() + 2 * PADDING, block.height() + 2);
        shapes.add(Shape.box(pill, 7, Style.stroke(Ink.PAPER, 1).filled(Ink.ACTIVE)));
        double top = pill.y() + 1;
        for (TextLine line : block.lines()) {
            write(line, pill.x() + PADDING, top, Ink.PAPER);
            top += line.height();
        }
    }

    private void folded(Item caption, List<LocationRef> inside) {
        if (!(caption.element() instanceof Element.CompositionRef ref)) {
            TextLine line = bold("▸ " + innermost(inside), SIZE);
            Point centre = caption.bounds().centre();
            Rect pill =
                    Rect.around(centre, line.width() + 14, line.height() + 2).union(caption.bounds());
            shapes.add(Shape.box(pill, 8, Style.fill(Ink.ACTIVE)));
            Point baseline = new Point(centre.x(), centre.y() - line.height() / 2 + line.ascent());
            shapes.add(new Shape.Text(line, baseline, true, Ink.PAPER));
            return;
        }
        Instance instance = diagram.model().findInstance(ref.path()).orElseThrow();
        Rect text = caption.bounds();
        double right = diagram.bounds(ref, Part.HEADER).orElseThrow().right() - PADDING;
        Rect area = Rect.sides(text.x(), text.y(), right, text.bottom());
        shapes.add(Shape.box(area.grown(1), 0, Style.fill(Ink.BOX)));
        if (instance.isFamily()) {
            table(
                    InnermostLocations.of(instance, ref.path()),
                    caption.piece().shapes().size(),
                    area);
        } else {
            pill(shortened(innermost(inside), SIZE, area.width() - 2 * PADDING), area.x() - 1, area.y(), area.height());
        }
    }

    /** Such as {@code Open ∥ Idle (1–3)}. */
    private String innermost(List<LocationRef> inside) {
        return inside.stream()
                .filter(outer ->
                        inside.stream().noneMatch(inner -> inner.automaton().startsWith(outer.sub())))
                .sorted(Comparator.comparing(location -> location.automaton().toString()))
                .map(location -> location.in(diagram.model()).name()
                        + Optional.ofNullable(members.get(location))
                                .map(all -> " (" + all.text(list -> list.length() <= 24) + ")")
                                .orElse(""))
                .collect(Collectors.joining(" ∥ "));
    }

    /** Every location keeps its row if all of them fit, so that nothing jumps; otherwise only the occupied get one. */
    private void table(Map<LocationRef, String> names, int room, Rect area) {
        List<LocationRef> rows = names.keySet().stream()
                .filter(location -> names.size() <= room || members.containsKey(location))
                .toList();
        int shown = rows.size() > room ? room - 1 : rows.size();
        double height = area.height() / room;
        List<TextLine> titles = rows.subList(0, shown).stream()
                .map(location -> shortened(names.getOrDefault(location, ""), SIZE, area.width() / 2))
                .toList();
        double column =
                area.x() + titles.stream().mapToDouble(TextLine::width).max().orElse(0) + 2 * PADDING;
        for (int i = 0; i < shown; i++) {
            double top = area.y() + i * height;
            FamilyMembers inside = members.get(rows.get(i));
            if (inside == null) {
                write(TextLine.of(titles.get(i).plain(), Face.SANS, SIZE, Tone.MUTED), area.x(), top, Ink.TEXT);
            } else {
                write(titles.get(i), area.x(), top, Ink.TEXT);
                String text =
                        inside.text(list -> column + bold(list, BADGE_SIZE).width() + 2 * PADDING <= area.right());
                pill(bold(text, BADGE_SIZE), column, top + 0.5, height - 1);
            }
        }
        if (shown < rows.size()) {
            TextLine more = TextLine.of("… " + (rows.size() - shown) + " more", Face.SANS, SIZE, Tone.MUTED);
            write(more, area.x(), area.y() + shown * height, Ink.TEXT);
        }
    }

    private void pill(TextLine line, double left, double top, double height) {
        shapes.add(Shape.box(new Rect(left, top, line.width() + 2 * PADDING, height), 7, Style.fill(Ink.ACTIVE)));
        write(line, left + PADDING, top + (height - line.height()) / 2, Ink.PAPER);
    }

    private void write(TextLine line, double left, double top, Ink ink) {
        shapes.add(new Shape.Text(line, new Point(left, top + line.ascent()), false, ink));
    }

    private static TextLine shortened(String text, double size, double width) {
        TextLine whole = bold(text, size);
        if (whole.width() <= width) {
            return whole;
        }
        TextBlock wrapped = Prose.block(text, Face.BOLD, size, Tone.PLAIN, width - size);
        return bold(wrapped.lines().get(0).plain() + "…", size);
    }

    private static TextLine bold(String text, double size) {
        return TextLine.of(text, Face.BOLD, size, Tone.PLAIN);
    }
}
