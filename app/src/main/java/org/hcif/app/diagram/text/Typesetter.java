package org.hcif.app.diagram.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.SyntaxException;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/** Sets every kind of text in one model's diagram, and remembers what it has set. Safe for several threads. */
public final class Typesetter {
    /** The size of ordinary text, in diagram units. */
    public static final double SIZE = Symbols.SIZE;

    private static final double ACTION_SIZE = 14;
    private static final double SMALL = 12;
    private static final double PROSE_WIDTH = 280;
    private static final double FLOW_WIDTH = 130;
    private static final double INV_WIDTH = 170;
    private static final double ARROW_WIDTH = 150;

    private static final int MOST_LINES = 8;
    private static final int MOST_REMEMBERED = 50_000;

    private final Set<String> declared;
    private final Set<String> urgent;
    private final Map<List<String>, TextBlock> blocks = new ConcurrentHashMap<>();

    public Typesetter(Model model) {
        declared = declared(model);
        urgent = Set.copyOf(model.urgent());
    }

    private static Set<String> declared(Model model) {
        return model.variables().stream().map(Variable::name).collect(Collectors.toSet());
    }

    /** Whether this sets the same text in the same way in another model. */
    public boolean suits(Model model) {
        return urgent.equals(Set.copyOf(model.urgent())) && declared.equals(declared(model));
    }

    public TextBlock locationName(String name) {
        return remembered(() -> Prose.block(name, Face.BOLD, SIZE, Tone.PLAIN, PROSE_WIDTH), "name", name);
    }

    /** An automaton's name, or other small print. */
    public TextBlock caption(String text) {
        return remembered(() -> Prose.block(text, Face.SANS, SMALL, Tone.MUTED, PROSE_WIDTH), "caption", text);
    }

    public TextBlock note(String text) {
        return remembered(() -> Prose.block(text, Face.SANS, 13, Tone.PLAIN, PROSE_WIDTH), "note", text);
    }

    /** Empty if the predicate is true. */
    public TextBlock tcp(String text) {
        return remembered(() -> block(atoms(text), FLOW_WIDTH, true), "tcp", text);
    }

    /** Empty if the predicate is true. */
    public TextBlock inv(String text) {
        return remembered(() -> tagged("inv", block(atoms(text), INV_WIDTH, false)), "inv", text);
    }

    /** The predicate on an init or termination arrow; empty if it is true. */
    public TextBlock arrowLabel(String text) {
        return remembered(() -> block(atoms(text), ARROW_WIDTH, false), "arrow", text);
    }

    /** An expression for running text, cut where a line may break. Empty if it does not parse. */
    public List<TextLine> pieces(String text) {
        return remembered(
                        () -> TextBlock.of(
                                cut(parsed(text).map(FormulaAtoms::atoms).orElse(List.of()))),
                        "pieces",
                        text)
                .lines();
    }

    private static List<TextLine> cut(List<Atom> atoms) {
        List<TextLine> pieces = new ArrayList<>();
        List<TextLine> piece = new ArrayList<>();
        for (int i = 0; i < atoms.size(); i++) {
            piece.add(atoms.get(i).line());
            if (atoms.get(i).rank() != Atom.NEVER || i == atoms.size() - 1) {
                pieces.add(TextLine.join(piece));
                piece.clear();
            }
        }
        return pieces;
    }

    /** Whether an init or termination predicate is drawn at all, which it is unless it is false. */
    public boolean hasArrow(String text) {
        return !text.isBlank() && !arrowLabel(text).plain().equals("false");
    }

    /** {@code guard : action : reset}, without its trivial parts. */
    public TextBlock edgeLabel(Edge edge, double width) {
        return remembered(
                () -> block(label(edge), width, false), "edge " + width, edge.guard(), edge.label(), edge.reset());
    }

    /** The fonts' own sign has its bars so close that they merge on a screen. */
    public static TextLine parallelSign() {
        TextLine bar = TextLine.of("|", Face.ROMAN, 16, Tone.PLAIN);
        return TextLine.join(List.of(bar.withWidth(4), bar)).spelt("∥", "{\\parallel}");
    }

    /** The parallel sign, followed by the synchronised actions. */
    public TextBlock sync(Collection<String> actions) {
        List<Atom> atoms = new ArrayList<>();
        atoms.add(Atom.of(parallelSign()));
        for (String action : actions) {
            TextLine gap = atoms.size() == 1 ? Symbols.sign(" ", "\\ ") : Symbols.sign(", ", ",\\ ");
            atoms.add(new Atom(gap, atoms.size() == 1 ? Atom.NEVER : Atom.CONJUNCT));
            atoms.addAll(action(action));
        }
        return block(atoms, PROSE_WIDTH, false);
    }

    private List<Atom> label(Edge edge) {
        List<Atom> guard = atoms(edge.guard());
        List<Atom> reset = atoms(edge.reset());
        boolean silent = edge.label().equals(Edge.TAU) && !urgent.contains(Edge.TAU);
        List<Atom> action = silent && (guard.isEmpty() || reset.isEmpty()) ? List.of() : action(edge.label());
        List<Atom> atoms = new ArrayList<>();
        for (List<Atom> field : List.of(guard, action, reset)) {
            if (!atoms.isEmpty() && !field.isEmpty()) {
                atoms.add(new Atom(Symbols.sign(":").spaced(0.3 * SIZE), Atom.FIELD));
            }
            atoms.addAll(field);
        }
        return atoms;
    }

    private List<Atom> action(String name) {
        List<Atom> atoms = new ArrayList<>();
        if (urgent.contains(name)) {
            atoms.add(Atom.of(TextLine.of("⚡", Face.SANS, SIZE, Tone.URGENT, "\\hcifurgent ")));
        }
        atoms.addAll(prose(name.equals(Edge.TAU) ? "τ" : name, Tone.ACTION));
        return atoms;
    }

    private static List<Atom> prose(String text, Tone tone) {
        List<TextLine> lines =
                Prose.block(text, Face.SANS, ACTION_SIZE, tone, PROSE_WIDTH).lines();
        List<Atom> atoms = new ArrayList<>();
        for (TextLine line : lines) {
            if (!atoms.isEmpty()) {
                atoms.add(new Atom(Symbols.sign(" ", "\\ "), Atom.CONJUNCT));
            }
            atoms.add(Atom.of(line));
        }
        return atoms;
    }

    /** With a word before the first line, and the others indented to match. */
    private static TextBlock tagged(String tag, TextBlock block) {
        TextLine word = TextLine.of(tag + "  ", Face.SANS, SMALL, Tone.MUTED);
        TextLine indent = TextLine.EMPTY.withWidth(word.width()).spelt("", "\\phantom{" + word.latex() + "}");
        List<TextLine> lines = new ArrayList<>();
        block.lines().forEach(line -> lines.add(TextLine.join(List.of(lines.isEmpty() ? word : indent, line))));
        return TextBlock.of(lines);
    }

    /** None for a true predicate. Text that does not parse stays as typed, behind a warning sign. */
    private List<Atom> atoms(String text) {
        if (text.isBlank()) {
            return List.of();
        }
        return parsed(text)
                .map(expr -> expr instanceof Expr.BoolLiteral truth && truth.value()
                        ? List.<Atom>of()
                        : FormulaAtoms.atoms(expr))
                .orElseGet(() -> prose("⚠ " + text.strip(), Tone.FAULTY));
    }

    private Optional<Expr> parsed(String text) {
        try {
            return Optional.of(Parser.parse(text, declared::contains));
        } catch (SyntaxException e) {
            return Optional.empty();
        }
    }

    private static TextBlock block(List<Atom> atoms, double width, boolean stacked) {
        List<List<Atom>> broken = LineBreaker.lines(atoms, width, stacked);
        int shown = broken.size() > MOST_LINES ? MOST_LINES - 1 : broken.size();
        List<TextLine> lines = new ArrayList<>();
        for (int i = 0; i < shown; i++) {
            TextLine line = LineBreaker.joined(broken.get(i));
            boolean continues = stacked && i > 0 && last(broken.get(i - 1)).rank() >= Atom.INNER;
            // LaTeX spaces an operator at the end of a line as binary only if something follows it.
            line = i < broken.size() - 1 ? line.spelt(line.plain(), line.latex() + "{}") : line;
            lines.add(continues ? line.placed(1, SIZE, 0).spelt(line.plain(), "\\quad " + line.latex()) : line);
        }
        if (shown < broken.size()) {
            lines.add(TextLine.of("… " + (broken.size() - shown) + " more lines", Face.SANS, SMALL, Tone.MUTED));
        }
        return TextBlock.of(lines);
    }

    private static Atom last(List<Atom> atoms) {
        return atoms.get(atoms.size() - 1);
    }

    private TextBlock remembered(Supplier<TextBlock> setting, String... key) {
        if (blocks.size() > MOST_REMEMBERED) {
            blocks.clear();
        }
        return blocks.computeIfAbsent(List.of(key), unused -> setting.get());
    }
}
