package org.hcif.core.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Set;
import java.util.function.Predicate;
import org.hcif.core.OrdinaryThread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    private static final Predicate<String> DECLARED =
            Set.of("x", "y", "T", "n", "p", "q", "Δ", "μ", "k0", "v_1", "flow", "osc.x", "in")::contains;

    private static String canonical(String text) throws SyntaxException {
        return Printer.print(Parser.parse(text.replace('¶', '\n'), DECLARED));
    }

    private static SyntaxException refusal(String text) {
        return catchThrowableOfType(SyntaxException.class, () -> Parser.parse(text, DECLARED));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            der(x) @ x'
            \\dot{x} = \\dot y @ x' = y'
            ẋ + Ṫ @ x' + T'
            x\u0307 + Δ\u0307 @ x' + Δ'
            x’ + y′ + ˙T + n˙ @ x' + y' + T' + n'
            x⁺ = x^{+} @ x^+ = x^+
            x+ = 1 @ x^+ = 1
            x+ <= y+ > 2 @ x^+ <= y^+ > 2
            x+ in [1, 2] @ 1 <= x^+ <= 2
            ẋ⁺ + der(x)^+ + \\dot{x}^{+} + x'^+ @ x'^+ + x'^+ + x'^+ + x'^+
            x:=1, y≔2; n := n+1; @ x := 1 and y := 2 and n := n + 1
            p && q & p ∧ q AND p \\land q @ p and q and p and q and p and q
            p || q | p ∨ q Or p @ p or q or p or q or p
            !p ⇒ ¬q => NOT True @ not p => not q => not true
            p or q, FALSE @ (p or q) and false
            x' = 1¶y' = 2¶ @ x' = 1 and y' = 2
            x' = 1¶-5 <= x <= 5 @ x' = 1 and -5 <= x <= 5
            x' = y¶  - 2 * x¶  + 1¶y' = 0 @ x' = y - 2 * x + 1 and y' = 0
            x := 1¶-1 <= y^+ <= 1 @ x := 1 and -1 <= y^+ <= 1
            x < 1 and¶y < 2¶or p @ x < 1 and y < 2 or p
            x = y¶(p or q) @ x = y and (p or q)
            x = 1¶in = 2 @ x = 1 and in = 2
            (x = 1, y = 2) or p @ x = 1 and y = 2 or p
            x == 1 ≠ y ≤ 2 ≥ n <> 3 \\leq 4 @ x = 1 != y <= 2 >= n != 3 <= 4
            x in [1,2] and in ∈ (0, 1] @ 1 <= x <= 2 and 0 < in <= 1
            −x · y × 2 ** 3 – 1 @ -x * y * 2^3 - 1
            x² + y⁻¹ + (x + 1)³ @ x^2 + y^(-1) + (x + 1)^3
            1e-3 + .5 + 2. + 1E−9 + 1e15 @ 0.001 + 0.5 + 2.0 + 1e-9 + 1e15
            \\(x~\\geq~1 \\text{ and } \\texttt{true}\\) @ x >= 1 and true
            \\[ x^{\\prime} = y^\\prime + T^{ + } \\] @ x' = y' + T^+
            v\\_1 + v_{\\text{1}} + v_\\mathrm{1} + \\mathit{v}_{1} + T_{\\max} @ v_1 + v_1 + v_1 + v_1 + T_max
            x ← 0, y \\gets 1 @ x := 0 and y := 1
            x in [1,100.5] @ 1 <= x <= 100.5
            n DIV 2 Mod 3 @ n div 2 mod 3
            π * Time * e^{x} @ pi * time * e^x
            SQRT(x) + \\sin(y) + max(1,2,3) + √(x) @ sqrt(x) + sin(y) + max(1, 2, 3) + sqrt(x)
            $\\Delta \\le \\frac{k_{0}}{2} \\cdot \\left( x/\\pi \\right)$ @ Δ <= (k0 / 2) * (x / pi)
            ∆ + µ + 𝑥 + k₀ + v₁ + ﬂow + \\mathit{flow} + osc.x @ Δ + μ + x + k0 + v_1 + flow + flow + osc.x
            x\u00A0<\u2009\u200B1 @ x < 1
            x' = if p then 1 else 4 and y' = 2 @ x' = (if p then 1 else 4) and y' = 2
            if p then x := 1, y := 2 else x := 2 @ if p then x := 1 and y := 2 else x := 2
            p := x < 5, q := not q @ p := (x < 5) and q := (not q)
            not x < 5 and p @ not (x < 5) and p
            x - (y - 1) - (x * y) / (2 * x) @ x - (y - 1) - (x * y) / (2 * x)
            """)
    void readsEverySpelling(String typed, String canonical) throws SyntaxException {
        assertThat(canonical(typed)).isEqualTo(canonical);
        assertThat(canonical(canonical)).isEqualTo(canonical);
    }

    @Test
    void powersBindTighterThanMinusAndToTheRight() throws SyntaxException {
        assertThat(Parser.parse("-x^2", DECLARED)).isInstanceOf(Expr.Negation.class);
        assertThat(((Expr.Power) Parser.parse("2^3^2", DECLARED)).exponent()).isInstanceOf(Expr.Power.class);
        assertThat(Parser.parse("2^-x * y", DECLARED)).isInstanceOf(Expr.Arithmetic.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"e", "pi", "time", "ẋ", "min", "Not", "mod"})
    void aDeclaredNameHidesABuiltInOne(String name) throws SyntaxException {
        assertThat(Parser.parse(name, name::equals))
                .isEqualTo(new Expr.Name(name, false, false, new Span(0, name.length())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            x += 1 @ x := 1 # x := x + 1
            p and x+=1 @ p and x := 1 # p and x := x + 1
            x -= y + 1 @ x := x - (y + 1)
            n++ @ n := n + 1
            x < 0,5 @ x < 0.5 # x < 0, 5
            sqrt(0,5) @ sqrt(0.5) # sqrt(0, 5)
            max(x, 0,5) @ max(x, 0.5) # max(x, 0, 5)
            max(x,0,5) @ max(x,0.5) # max(x,0, 5)
            x in [0,5, 1] @ x in [0.5, 1] # x in [0, 5, 1]
            x < 1,500 @ x < 1.500 # x < 1500 # x < 1, 500
            x < 1.000,5 @ x < 1000.5 # x < 1.000, 5
            max(x, 1,000.5) @ max(x, 1000.5) # max(x, 1, 000.5)
            x > = 1 @ x >= 1
            x === 1 @ x = 1
            p <-> q @ p = q
            p -> q @ p => q
            x /= 2 @ x != 2 # x := x / 2
            x(t) > 1 @ x > 1
            Math.sin(x) @ sin(x)
            2x < 1 @ 2 * x < 1
            2(x + 1) @ 2 * (x + 1)
            sin x @ sin(x)
            log(x) @ ln(x) # log10(x)
            x =< 1 @ x <= 1
            99999999999999999999 @ 99999999999999999999.0
            """)
    void offersTheReadingsOfAmbiguousText(String typed, String readings) {
        SyntaxException refusal = refusal(typed);
        assertThat(refusal.readings().stream().map(reading -> reading.applyTo(typed)))
                .containsExactly(readings.split(" # "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            x < @ 3 @ missing after `<`
            (x + 1 @ 6 @ `)` is missing
            x + 1) @ 5 @ closes no bracket
            x'' = 1 @ 0 @ second derivatives
            (x + y)' = 1 @ 7 @ only a variable
            time := 0 @ 0 @ never written
            x + 1 := 2 @ 0 @ only a variable
            if p then 1 @ 11 @ `else` is missing
            atan2(x) @ 0 @ two arguments
            lut(x) @ 0 @ no function `lut`
            n % 2 @ 2 @ `mod`
            1 000 @ 0 @ no number
            1'000 @ 0 @ no number
            1_000 @ 0 @ no number
            ~p @ 0 @ `not`
            p xor q @ 2 @ `!=`
            x in [0, ∞) @ 9 @ no infinity
            x > 1 // hot @ 6 @ no comments
            x > [1 + y] @ 4 @ round ones
            x⁻ @ 1 @ raised minus
            pow(x, 2) @ 0 @ `x^2`
            \\dot{v}_1 @ 6 @ subscript
            1e999 @ 0 @ too large
            1e-999 @ 0 @ too small
            x § y @ 2 @ U+00A7
            """)
    void saysWhereAndWhy(String typed, int offset, String cause) {
        SyntaxException refusal = refusal(typed);
        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.span().start()).isEqualTo(offset);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ( @ )
            -( @ )
            abs( @ )
            1 + x * ( @ )
            x^( @ )
            if p then 1 else( @ )
            """)
    void nestsAThousandDeepOnAnOrdinaryThread(String open, String close) throws Exception {
        int levels = open.startsWith("if") ? Parser.MAX_DEPTH / 2 : Parser.MAX_DEPTH;
        String deepest = open.repeat(levels) + "x" + close.repeat(levels);
        assertThat(refusal(open + deepest + close)).hasMessageContaining("limit");
        String printed = OrdinaryThread.call(() -> canonical(deepest));
        assertThat(OrdinaryThread.call(() -> canonical(printed))).isEqualTo(printed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(",
                "-",
                "not ",
                "x^",
                "p => ",
                "x := not ",
                "if p then ",
                "p or q and x < 1 + 2 * (",
                "x in [",
                "\\frac{"
            })
    void refusesEveryKindOfDeepNesting(String level) throws Exception {
        assertThat(OrdinaryThread.call(() -> refusal(level.repeat(10_000) + "x")))
                .hasMessageContaining("limit");
    }

    @Test
    void aLongQuoteEndsAtAWholeCharacter() {
        assertThat(Quotes.shortened("a𝑥𝑦", 4)).isEqualTo("a𝑥…");
        assertThat(Quotes.shortened("a𝑥𝑦", 5)).isEqualTo("a𝑥𝑦");
    }

    @Test
    void aLongSumIsWideNotDeep() throws SyntaxException {
        assertThat(Parser.parse("x" + " + x".repeat(100_000), DECLARED).children())
                .hasSize(100_001);
        assertThat(refusal("x" + "+x".repeat(Parser.MAX_TOKENS))).hasMessageContaining("limit");
    }

    @Test
    void renamesEverySpellingInBrokenText() {
        assertThat(Names.rename("ẋ + der(x) < \\dot{x}·x⁺ && xx + ẏ + osc.x + ( 𝑥", DECLARED, "x", "pos"))
                .isEqualTo("pos' + der(pos) < \\dot{pos}·pos⁺ && xx + ẏ + osc.x + ( pos");
    }
}
