package org.hcif.app.animator.proof;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.diagram.text.Latex;
import org.hcif.core.expr.Expr;
import org.hcif.core.semantics.explain.Derivation;

/** A derivation as a LaTeX document of one page that is as large as the proof, with the paper's arrows. */
final class ProofLatex {
    private static final String PREAMBLE = """
            \\documentclass{article}
            \\usepackage[T1]{fontenc}
            \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}
            \\usepackage{amsmath,amssymb}

            % \\hcifrule{number}{premises}{conclusion}
            \\newcommand{\\hcifrule}[3]{%
              \\begin{array}[b]{@{}c@{}} #2 \\\\ \\hline \\rule{0pt}{3.2ex} #3 \\end{array}%
              \\raisebox{2.6ex}{\\,\\small(#1)}}
            \\newcommand{\\hcifconditions}[1]{\\begin{array}[b]{@{}c@{}} #1 \\end{array}}

            \\begin{document}
            \\setbox0=\\hbox{$
            """;

    private static final String ENDING = """
            $}
            \\hoffset=-1in \\voffset=-1in
            \\pdfpagewidth=\\dimexpr\\wd0+12pt\\relax
            \\pdfpageheight=\\dimexpr\\ht0+\\dp0+12pt\\relax
            \\shipout\\vbox{\\kern6pt\\hbox{\\kern6pt\\box0}}
            \\end{document}
            """;

    private static final Pattern WORDS = Pattern.compile("(?s)(.*) (∉ dom\\(h\\)|∈ S|∉ S)");

    private final StringBuilder out = new StringBuilder();

    private ProofLatex() {}

    static String document(Derivation derivation) {
        ProofLatex latex = new ProofLatex();
        latex.rule(derivation, "");
        return PREAMBLE + latex.out + ENDING;
    }

    private void rule(Derivation rule, String indent) {
        out.append(indent).append("\\hcifrule{").append(rule.rule().number()).append("}{\n");
        String inner = indent + "  ";
        if (!rule.conditions().isEmpty()) {
            out.append(rule.conditions().stream()
                    .map(this::condition)
                    .collect(Collectors.joining(" \\\\\n  " + inner, inner + "\\hcifconditions{", "}\n")));
        }
        for (int i = 0; i < rule.premises().size(); i++) {
            out.append(i > 0 || !rule.conditions().isEmpty() ? inner + "\\quad\n" : "");
            rule(rule.premises().get(i), inner);
        }
        out.append(indent + "}{" + side(rule.source()) + " " + arrow(rule) + " " + side(rule.target()) + "}\n");
    }

    private String condition(Derivation.Condition condition) {
        Matcher named = WORDS.matcher(condition.lead());
        if (condition.predicate().isBlank() && named.matches()) {
            return name(named.group(1)) + " " + symbols(named.group(2));
        }
        Expr tree = condition.tree();
        return tree == null ? name(condition.lead()) : symbols(condition.lead()) + " " + Latex.of(tree);
    }

    private static String side(Derivation.Side side) {
        return "\\langle " + name(side.term()) + ", " + symbols(side.valuation()) + " \\rangle";
    }

    private static String arrow(Derivation rule) {
        return switch (rule.kind()) {
            case ACTION -> "\\xrightarrow{" + name(Phrases.action(rule.label())) + "}";
            case TIME -> "\\stackrel{" + symbols(rule.label()) + "}{\\longmapsto}";
            case ENVIRONMENT -> "\\stackrel{\\mathrm{" + rule.label() + "}}{\\dashrightarrow}";
        };
    }

    /** Text that holds users' names. */
    private static String name(String text) {
        return "\\textsf{" + Latex.escape(text) + "}";
    }

    /** The engine's own notation. */
    private static String symbols(String text) {
        return text.replace("′⁺", "^{\\prime+}")
                .replace("′", "'")
                .replace("σ", "\\sigma")
                .replace("ρ", "\\rho")
                .replace("θ", "\\theta")
                .replace("ω", "\\omega")
                .replace("⊨", "\\models")
                .replace("⊭", "\\not\\models")
                .replace("∪", "\\cup")
                .replace("∉", "\\notin")
                .replace("∈", "\\in")
                .replace("dom", "\\mathrm{dom}");
    }
}
