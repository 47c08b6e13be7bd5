package org.hcif.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.initial;

import java.util.List;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.hcif.core.testing.Models;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the checker says of text that comes from MATLAB, Modelica, Python or a textbook. */
class AdviceTest {
    private static final Declarations DECLARATIONS = new Declarations(
            Models.model("x; θ; r discrete; k constant", Models.automaton("A")).variables());

    private static List<Diagnostic> check(String text) {
        return Checker.checkField(
                DECLARATIONS,
                new Element.ModelRef(),
                text.contains(":=") || text.contains("^+") ? Field.RESET : Field.TCP,
                text);
    }

    private static String mended(String text) {
        return check(text).get(0).readings().get(0).applyTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            x' = sin(t) @ x' = sin(time)
            x' = k(time - 1) @ x' = k * (time - 1)
            x' = x(1 - x) @ x' = x * (1 - x)
            x'(t) = 1 @ x' = 1
            \\dot{x}(t) = 1 @ \\dot{x} = 1
            2*dx / dt = 1 @ 2*x' = 1
            d/dt(x) = 1 @ x' = 1
            \\frac{\\mathrm{d}x}{\\mathrm{d}t} = 1 @ x' = 1
            \\frac{d\\theta}{dt} = 1 @ \\theta' = 1
            \\frac{d}{dt} x = 1 @ x' = 1
            diff(x, t) = 1 @ x' = 1
            x_dot = 1 @ x' = 1
            dxdt = 1 @ x' = 1
            x' = np.pi @ x' = pi
            x' = x .* x @ x' = x * x
            x' = if x > 0: 1 else 2 @ x' = if x > 0 then 1 else 2
            x < 5 ms @ x < 5
            x := -pre(x) @ x := -x
            r := rand() @ 0 <= r^+ <= 1
            r := np.random.uniform(1, k), x := 0 @ 1 <= r^+ <= k, x := 0
            """)
    void oneClickMendsIt(String typed, String mended) {
        assertThat(mended(typed)).isEqualTo(mended);
        assertThat(check(mended)).isEmpty();
    }

    @Test
    void aClockThatIsNotDeclaredYetIsNotMistakenForTime() {
        assertThat(Checker.check(Models.oneShot("", "t' = 1", "t >= 5", "")))
                .hasSize(2)
                .allMatch(found -> found.message().equals("`t` is not declared")
                        && found.readings().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            sat(1 + 2) @ 1
            sat(-7, 1 + 1) @ -2
            np.clip(7,0,5) @ 5
            clamp(-3, -1, 1) @ -1
            deadzone(1 + 2, 1) @ 2
            2 * heaviside(1 - 2) + 1 @ 1
            step(0) @ 1
            pow(1 + 1, 3)^2 @ 64
            -pow(-2, 2) @ -4
            hypot(1 + 2, -4) @ 5
            1 / log2(16) @ 0.25
            log(1000, 10) @ 3
            cbrt(-8) @ -2
            2 * mod(-7, 3) @ 4
            rem(-7, 3) @ -1
            fix(-2.5) @ -2
            sind(10 + 20) @ 0.5
            sinh(asinh(1 - 3)) @ -2
            cosh(acosh(1 + 2)) @ 3
            tanh(atanh(0.25 + 0.25)) @ 0.5
            1 / sigmoid(1 - 1) @ 2
            np.where(1 > 2, 3, 4) + 1 @ 5
            """)
    void aForeignFunctionIsWrittenOutWithItsValue(String typed, double value) {
        assertThat(Trace.closedForm(mended("x' = " + typed).substring(5))).isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            x' = -x(time - 1) @ is a delay
            x' = -x'(t-tau) @ is a delay
            x' = delay(x, 1) @ past values
            x' = u(t - 1) @ unit step
            x(0) = 1 @ start value
            x(k+1) = 2 @ `x^+`
            x[1] = 2 @ is no array; give it a size
            r := 2 * rand() @ policy `random`
            r := randn(1) @ policy `random`
            r := rand @ policy `random`
            x' = integral(x) @ `s' = f`
            x' = \\int x dt @ `s' = f`
            x' = dirac(time) @ a jump
            x' = bessel(x) @ the functions are
            x' = sat(x @ saturation
            \\ddot{θ} = 1 @ `θ' = v`
            \\ddot x = 1 @ `x' = v`
            ẍ = 1 @ `x' = v`
            x" = 1 @ `x' = v`
            der(der(θ)) = 1 @ `θ' = v`
            d^2x/dt^2 = 1 @ `x' = v`
            \\frac{d^{2} x}{d t^{2}} = 1 @ `x' = v`
            x_ddot = 1 @ `x' = v`
            x' = 1 if x > 0 else 2 @ condition first
            when x > 1 then x = 0 @ an edge
            x' = sin^2(x) @ `sin(x)^2`
            x := -x^- @ plain name
            x < inf @ no infinity
            x' = distance/dt @ `distance` is not declared
            """)
    void namesTheCauseAndOffersNoWrongFix(String typed, String cause) {
        Diagnostic first = check(typed).get(0);
        assertThat(first.message()).contains(cause).doesNotContain("product");
        assertThat(first.readings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            x; y @ x' = -x, y = 2 * x @ "" @ y
            x; y @ x' = -x, y = 2 * x @ y := 0 @ y
            x; y @ x' = -x, 2 * x - y = 0 @ "" @ y
            x; y @ x' = -x, y = x' @ "" @ y
            x; y @ x' = 1, if x > 1 then y = x else y = 1 @ "" @ y
            y @ y = sin(time) @ "" @ y
            x; u @ x' = u, u = 1 @ "" @ u
            x; y algebraic @ x' = -x, y = 2 * x @ "" @ ""
            w1; w2; f algebraic @ w1' = 1 - f, w2' = f, w1 = w2 @ "" @ ""
            x; y; f algebraic; l = 1 @ x' = -f * x, y' = -f * y - 1, x^2 + y^2 = l^2 @ "" @ ""
            u; i algebraic @ u = sin(time), i = 2 * u' @ "" @ ""
            x; v @ v = x' @ "" @ ""
            x; z algebraic @ x = z @ "" @ ""
            x; v @ x' = v, v = 0 @ v := 1 @ ""
            x; dx discrete; dt constant = 1 @ x' = dx/dt @ "" @ ""
            """)
    void warnsOfAnOutputThatIsDeclaredContinuous(String declarations, String tcp, String reset, String output) {
        Model model = Models.model(
                declarations, Models.automaton("A", initial("L").tcp(tcp), Models.edge("L", "L", "", "", reset)));
        List<Diagnostic> found = Checker.check(model);
        assertThat(found).allMatch(warning -> warning.message().endsWith("declare it algebraic"));
        assertThat(found.stream().map(Diagnostic::subject)).isEqualTo(output.isEmpty() ? List.of() : List.of(output));
    }
}
