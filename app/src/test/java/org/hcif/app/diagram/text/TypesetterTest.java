package org.hcif.app.diagram.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hcif.app.diagram.Sketches;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.SyntaxException;
import org.hcif.core.model.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesetterTest {
    private final Typesetter typesetter = new Typesetter(Sketches.nested(false));

    private List<Run> runs(String predicate) {
        return typesetter.tcp(predicate).lines().get(0).runs();
    }

    private Run run(String predicate, String text) {
        return runs(predicate).stream()
                .filter(run -> run.text().equals(text))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            T' = -T + 25            # \\dot{T} = -T + 25
            n^+ = n + 1             # n^{+} = n + 1
            Δ <= c and k0 < e^x     # \\Delta \\leq c \\wedge k_{0} < e^{x}
            (a or b) and not (x = 1) # (a \\vee b) \\wedge \\neg (x = 1)
            a and b or c            # (a \\wedge b) \\vee c
            (a => b) => c           # (a \\Rightarrow b) \\Rightarrow c
            a - (b - c) / (d * f)   # a - (b - c) / (d \\cdot f)
            a - (b + c)             # a - (b + c)
            a + -5 * b              # a + (-5 \\cdot b)
            0.36000000000000004     # 0.36
            a := 1 and b := 2; c > 0 # a := 1,\\; b := 2 \\wedge c > 0
            a - -b                  # a - (-b)
            -(a + b)                # -(a + b)
            (-x)^2 + -x^2           # (-x)^{2} + (-x^{2})
            (2^3)^2 + 2^3^2         # (2^{3})^{2} + 2^{3^{2}}
            (x^+)^2                 # (x^{+})^{2}
            x / 2.5e-7              # x / (2.5 \\times 10^{-7})
            1e9 + 0.001             # 10^{9} + 0.001
            x1'^+ = T_on            # \\dot{x}_{1}^{+} = T_{\\mathrm{on}}
            tank.h' = level2'       # \\mathit{tank.}\\dot{h} = \\mathit{level}_{2}'
            max(flow_in, abs(v))    # \\mathrm{max}(\\mathit{flow\\_in}, \\mathopen|v\\mathclose|)
            """)
    void keepsTheStructureOfAnExpression(String text, String latex) throws SyntaxException {
        assertThat(Latex.of(Parser.parse(text, name -> false))).isEqualTo(latex);
    }

    @Test
    void variablesAreItalicAndSignsAreThePapers() {
        assertThat(run("T <= -5", "T").face()).isEqualTo(Face.ITALIC);
        assertThat(runs("T <= -5")).extracting(Run::text).containsExactly("T", "≤", "−", "5");
    }

    @Test
    void theDotSitsHigherOverATallLetter() {
        assertThat(run("T' = 1", "˙").y()).isLessThan(run("x' = 1", "˙").y() - 2);
    }

    @Test
    void indicesDropAndPowersRise() {
        assertThat(run("k0 < x^2", "0").y()).isPositive();
        assertThat(run("k0 < x^2", "2").y()).isNegative();
        assertThat(run("k0 < x^2", "2").size()).isLessThan(Typesetter.SIZE);
    }

    @Test
    void everySymbolComesFromAShippedFont() {
        String all = "not (Δ' != floor(ω) * ceil(pi) / sqrt(1e-9)) => θ^+ >= -speed' or ρ <= 2 and true";
        List<TextBlock> blocks = List.of(
                typesetter.tcp(all),
                typesetter.tcp("= ="),
                typesetter.caption("▸ …"),
                typesetter.sync(List.of("go", Edge.TAU)));
        assertThat(blocks.get(0).plain()).doesNotContain("⚠");
        assertThat(blocks.stream().flatMap(block -> block.lines().stream()).flatMap(line -> line.runs().stream()))
                .extracting(Run::face)
                .doesNotContain(Face.SYSTEM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            x < 1 # a   # x := 0 # x < 1 : a : x := 0
            true  # a   # true   # a
            x < 1 # tau # ''     # x < 1
            ''    # ''  # x := 0 # x := 0
            x < 1 # ''  # x := 0 # x < 1 : τ : x := 0
            ''    # go  # ''     # ⚡go
            ''    # tau # ''     # ''
            """)
    void anEdgeLeavesOutItsTrivialParts(String guard, String action, String reset, String shown) {
        assertThat(typesetter
                        .edgeLabel(Edge.of("", "", guard, action, reset), 270)
                        .plain())
                .isEqualTo(shown);
    }

    @Test
    void aSystemOfFlowsGetsALineForEachEquation() {
        assertThat(typesetter.tcp("x' = v and v' = -9.81 - 0.1 * v and c' = 1").plain())
                .isEqualTo("x' = v ∧\nv' = −9.81 − 0.1 · v ∧\nc' = 1");
    }

    @Test
    void aLongSumWrapsAndAVeryLargeFlowFolds() {
        String sum = IntStream.range(0, 12).mapToObj(i -> "0.125 * x" + i).collect(Collectors.joining(" + "));
        assertThat(typesetter.tcp("y' = " + sum).width()).isLessThan(370);
        assertThat(typesetter.tcp("y' = " + sum).plain().replace('\n', ' ')).isEqualTo("y' = " + sum.replace('*', '·'));
        String flows = IntStream.range(0, 50).mapToObj(i -> "x" + i + "' = 1").collect(Collectors.joining(" and "));
        assertThat(typesetter.tcp(flows).lines()).hasSize(8);
        assertThat(typesetter.tcp(flows).plain()).endsWith("… 43 more lines");
    }

    @Test
    void textThatDoesNotParseIsShownAsTypedAndMarked() {
        assertThat(typesetter.tcp("x += 1").plain()).isEqualTo("⚠ x += 1");
        assertThat(runs("x += 1")).extracting(Run::tone).containsOnly(Tone.FAULTY);
    }

    @Test
    void theDeepestExpressionThatParsesIsSet() {
        String deep = "abs(".repeat(990) + "x" + ")".repeat(990) + " > 0";
        assertThat(typesetter.tcp(deep).plain()).startsWith("||||");
    }

    @Test
    void freeTextKeepsItsLineBreaksAndWrapsLongWords() {
        assertThat(typesetter.locationName("one\r\ntwo\tthree").plain()).isEqualTo("one\ntwo three");
        TextBlock block = typesetter.locationName("W".repeat(100));
        assertThat(block.width()).isLessThanOrEqualTo(280);
        assertThat(block.plain().replace("\n", "")).isEqualTo("W".repeat(100));
    }

    @Test
    void latexEscapesEverySpecialCharacter() {
        assertThat(Latex.escape("a_b%\\{}$&#^~ é Δ --中"))
                .isEqualTo("a\\_b\\%\\textbackslash{}\\{\\}\\$\\&\\#\\textasciicircum{}\\textasciitilde{} \\'{e} "
                        + "\\ensuremath{\\Delta} -{}-{\\tiny[U+4E2D]}");
    }
}
