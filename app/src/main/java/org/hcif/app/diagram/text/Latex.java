package org.hcif.app.diagram.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.hcif.core.expr.Expr;

/** LaTeX source that pdflatex takes with the T1 font encoding and no other package. */
public final class Latex {
    private static final Map<Integer, String> MATH = table("""
            α \\alpha β \\beta γ \\gamma δ \\delta ε \\varepsilon ϵ \\epsilon ζ \\zeta η \\eta θ \\theta ϑ \\vartheta
            ι \\iota κ \\kappa λ \\lambda μ \\mu µ \\mu ν \\nu ξ \\xi ο o π \\pi ρ \\rho σ \\sigma ς \\varsigma τ \\tau
            υ \\upsilon φ \\varphi ϕ \\phi χ \\chi ψ \\psi ω \\omega Α A Β B Γ \\Gamma Δ \\Delta Ε E Ζ Z Η H Θ \\Theta
            Ι I Κ K Λ \\Lambda Μ M Ν N Ξ \\Xi Ο O Π \\Pi Ρ P Σ \\Sigma Τ T Υ \\Upsilon Φ \\Phi Χ X Ψ \\Psi Ω \\Omega
            ∧ \\wedge ∨ \\vee ¬ \\neg ⇒ \\Rightarrow → \\rightarrow ← \\leftarrow ↔ \\leftrightarrow ≤ \\leq ≥ \\geq
            ≠ \\neq ≈ \\approx − - · \\cdot × \\times ± \\pm ∥ \\parallel ∞ \\infty ∈ \\in ∅ \\emptyset √ \\surd
            ▸ \\triangleright ⚠ \\triangle ⁺ ^{+} ⁻ ^{-} ¹ ^{1} ² ^{2} ³ ^{3} ° ^{\\circ} ℓ \\ell ₀ _{0} ₁ _{1} ₂ _{2}
            ₃ _{3} ₄ _{4} ₅ _{5} ₆ _{6} ₇ _{7} ₈ _{8} ₉ _{9}
            """);
    private static final Map<Integer, String> TEXT = table("""
            \\ \\textbackslash{} { \\{ } \\} $ \\$ & \\& # \\# % \\% _ \\_ ^ \\textasciicircum{} ~ \\textasciitilde{}
            < \\textless{} > \\textgreater{} | \\textbar{} " \\textquotedbl{} ' \\textquotesingle{}
            ` \\textasciigrave{} … \\dots{} – \\textendash{} — \\textemdash{} ‘ \\textquoteleft{}
            ’ \\textquoteright{} “ \\textquotedblleft{} ” \\textquotedblright{} ß \\ss{} æ \\ae{} Æ \\AE{} ø \\o{}
            Ø \\O{} œ \\oe{} Œ \\OE{} ł \\l{} Ł \\L{} § \\S{} £ \\pounds{} € \\texteuro{}
            « \\guillemotleft{} » \\guillemotright{} ¿ \\textquestiondown{} ¡ \\textexclamdown{} „ \\quotedblbase{}
            """);
    private static final Map<Integer, String> ACCENTS = table("""
            \u0300 \\` \u0301 \\' \u0302 \\^ \u0303 \\~ \u0304 \\= \u0306 \\u \u0307 \\. \u0308 \\" \u030a \\r
            \u030b \\H \u030c \\v \u0327 \\c \u0328 \\k
            """);

    private Latex() {}

    /** An expression, for math mode. */
    public static String of(Expr expr) {
        return FormulaAtoms.line(expr).latex();
    }

    /** Free text, for text mode. A character that pdflatex has no glyph for is shown by its code point. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder();
        for (int character :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            boolean ligature = (character == '-' || character == ',')
                    && !out.isEmpty()
                    && out.charAt(out.length() - 1) == character;
            out.append(ligature ? "{}" : "").append(character(character));
        }
        return out.toString();
    }

    /** A typeset line, for text mode. */
    public static String inText(TextLine line) {
        String source = line.latex().strip().replaceAll("(?<!\\\\) +", " ");
        boolean words = source.matches("\\\\text(sf|bf)\\{[^{}]*}");
        return words ? source : "$" + source + (source.endsWith("\\") ? " $" : "$");
    }

    /** A variable's name, for math mode. */
    static String identifier(String name) {
        if (name.matches("[A-Za-z]")) {
            return name;
        }
        if (name.matches("[A-Za-z0-9_.]+")) {
            return "\\mathit{" + escape(name) + "}";
        }
        String symbol = name.length() == 1 ? MATH.get(name.codePointAt(0)) : null;
        return symbol != null ? symbol : "\\textit{" + escape(name) + "}";
    }

    /** A subscript, for math mode. */
    static String index(String text) {
        if (text.matches("[0-9]+")) {
            return "_{" + text + "}";
        }
        return text.matches("[A-Za-z0-9]+")
                ? "_{\\mathrm{" + text + "}}"
                : "_{\\textrm{\\scriptsize " + escape(text) + "}}";
    }

    private static String character(int character) {
        if (TEXT.containsKey(character)) {
            return TEXT.get(character);
        } else if (MATH.containsKey(character)) {
            return "\\ensuremath{" + MATH.get(character) + "}";
        } else if (Character.isISOControl(character) || Character.isSpaceChar(character)) {
            return " ";
        } else if (character < 0x80) {
            return Character.toString(character);
        }
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
        if (parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.codePointAt(1))) {
            return ACCENTS.get(parts.codePointAt(1)) + "{" + parts.charAt(0) + "}";
        }
        return String.format(Locale.ROOT, "{\\tiny[U+%04X]}", character);
    }

    private static Map<Integer, String> table(String pairs) {
        String[] words = pairs.strip().split("\\s+", -1);
        Map<Integer, String> table = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            table.put(words[i].codePointAt(0), words[i + 1]);
        }
        return Map.copyOf(table);
    }
}
