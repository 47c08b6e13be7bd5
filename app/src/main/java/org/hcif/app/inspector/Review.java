package org.hcif.app.inspector;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.hcif.app.inspector.PredicateField.Piece;
import org.hcif.app.inspector.fix.Declaring;
import org.hcif.app.inspector.fix.LikelyDeclarations;
import org.hcif.core.check.Checker;
import org.hcif.core.check.Declarations;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.expr.Lexer;
import org.hcif.core.expr.Replacement;
import org.hcif.core.expr.Span;
import org.hcif.core.expr.Token;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/**
 * What there is to say about a field's text. Spans count from the start of the whole text.
 *
 * @param diagnostics the errors, then the warnings
 */
record Review(
        String text,
        StyleSpans<Collection<String>> styles,
        List<Diagnostic> diagnostics,
        Map<String, Variable> guesses) {

    static Review of(Model model, Element element, String text, List<Piece> pieces) {
        Declarations declared = new Declarations(model.variables());
        String[] colours = new String[text.length()];
        String[] underlines = new String[text.length()];
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Piece piece : pieces) {
            int offset = piece.span().start();
            if (piece.field() == Field.ACTION) {
                paint(colours, piece.span(), "action");
                continue;
            }
            for (Token token : Lexer.tokens(piece.in(text), declared)) {
                paint(colours, shifted(token.span(), offset), colour(token, declared));
            }
            Checker.checkField(declared, element, piece.field(), piece.in(text))
                    .forEach(found -> diagnostics.add(shifted(found, piece, text)));
        }
        diagnostics.sort(Comparator.comparing(Diagnostic::severity));
        for (int i = diagnostics.size() - 1; i >= 0; i--) {
            Diagnostic found = diagnostics.get(i);
            paint(underlines, found.span(), found.isError() ? "fault" : "doubt");
        }
        LikelyDeclarations likely = new LikelyDeclarations(model, diagnostics);
        pieces.forEach(piece -> likely.read(piece.field(), piece.in(text)));
        return new Review(text, spans(colours, underlines), diagnostics, likely.guesses());
    }

    /** What to say about the first diagnostic; empty if there is none. Unknown names are told all at once. */
    String message() {
        if (diagnostics.isEmpty()) {
            return "";
        }
        Diagnostic first = diagnostics.get(0);
        return first.kind() == Diagnostic.Kind.UNKNOWN_NAME && first.readings().isEmpty() && guesses.size() > 1
                ? Declaring.summary(guesses.values())
                : Remark.sentence(first.message());
    }

    private static String colour(Token token, Declarations declared) {
        if (token.kind() == Token.Kind.NAME) {
            return declared.is(token.text(), Variable.Kind.CONSTANT) ? "constant" : "variable";
        }
        return token.kind().name().toLowerCase(Locale.ROOT).replace('_', '-') + "-token";
    }

    private static Diagnostic shifted(Diagnostic found, Piece piece, String text) {
        int offset = piece.span().start();
        return new Diagnostic(
                found.kind(),
                found.element(),
                found.field(),
                shifted(visible(found.span(), piece.in(text)), offset),
                found.message(),
                found.subject(),
                found.readings().stream()
                        .map(reading -> new Replacement(shifted(reading.span(), offset), reading.text()))
                        .toList());
    }

    /** Something to underline: all of the text for a fault of the whole, and the last sign before one that is missing. */
    private static Span visible(Span span, String text) {
        if (span.equals(Span.NONE)) {
            return new Span(0, text.length());
        } else if (span.end() > span.start()) {
            return span;
        }
        int end = text.substring(0, Math.min(span.end(), text.length()))
                .stripTrailing()
                .length();
        return new Span(Math.max(0, end - 1), end);
    }

    private static Span shifted(Span span, int offset) {
        return new Span(span.start() + offset, span.end() + offset);
    }

    private static void paint(String[] styles, Span span, String style) {
        for (int i = span.start(); i < Math.min(span.end(), styles.length); i++) {
            styles[i] = style;
        }
    }

    private static StyleSpans<Collection<String>> spans(String[] colours, String[] underlines) {
        // The builder joins neighbours of one style, and needs at least one span.
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        spans.add(List.of(), 0);
        for (int i = 0; i < colours.length; i++) {
            List<String> styles = new ArrayList<>(2);
            if (colours[i] != null) {
                styles.add(colours[i]);
            }
            if (underlines[i] != null) {
                styles.add(underlines[i]);
            }
            spans.add(styles, 1);
        }
        return spans.create();
    }
}
