package org.hcif.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hcif.core.OrdinaryThread;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.diagnostic.Diagnostic.Kind;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.Type;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    private static Map<String, Object> valuesOf(List<Variable> variables) {
        return DeclaredValues.of(Model.of("", variables, Automaton.of("A", List.of(), List.of())));
    }

    private static final Declarations DECLARATIONS = new Declarations(List.of(
            Variable.of("x", Variable.Kind.CONTINUOUS, Type.REAL, ""),
            Variable.of("speed", Variable.Kind.ALGEBRAIC, Type.REAL, ""),
            Variable.of("n", Variable.Kind.DISCRETE, Type.INT, ""),
            Variable.of("p", Variable.Kind.DISCRETE, Type.BOOL, ""),
            Variable.of("k", Variable.Kind.CONSTANT, Type.REAL, "")));

    private static List<Diagnostic> check(Field field, String text) {
        return Checker.checkField(DECLARATIONS, new Element.ModelRef(), field, text);
    }

    /** Checks a model given as the members of its JSON object, with ` for a quote. */
    static List<String> messages(String members) throws Exception {
        Model model = HcifReader.parse(("{`format`: `hcif`, `version`: 1, " + members + "}").replace('`', '"'));
        return Checker.check(model).stream().map(found -> found.render(model)).toList();
    }

    private static List<String> errorsOfVariables(String variables) throws Exception {
        return messages("`variables`: [" + variables + "], `root`: {`automaton`: `A`}").stream()
                .filter(message -> message.startsWith("error"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            GUARD @ x + 20 @ TYPE @ true or false is needed
            GUARD @ x => 5, p @ TYPE @ `>=` compares
            GUARD @ p < true @ TYPE @ orders booleans
            GUARD @ p = 1 @ TYPE @ compares a number
            GUARD @ (if p then 1 else true) = 1 @ TYPE @ one branch
            GUARD @ sped > 1 @ UNKNOWN_NAME @ did you mean `speed`
            GUARD @ x^+ > 1 @ PLACEMENT @ only a reset
            GUARD @ speed' > 1 @ PLACEMENT @ algebraic
            INIT @ x := 0 @ PLACEMENT @ write `x = 0`
            TCP @ n' = 1 @ PLACEMENT @ discrete
            TCP @ 2 * n' <= x @ PLACEMENT @ discrete
            INV @ k' = 0 @ PLACEMENT @ a constant
            TCP @ p' = 0 @ TYPE @ no derivative
            RESET @ k := 1 @ PLACEMENT @ constant
            RESET @ n = n + 1 @ AMBIGUOUS @ `n := n + 1`
            RESET @ n := 1, x' = 0 @ AMBIGUOUS @ `x := 0`
            RESET @ p := x > 1 or n > 1 @ AMBIGUOUS @ brackets
            RESET @ p := 1 @ TYPE @ a number to a boolean
            RESET @ n := n / 2 @ REAL_TO_INT @ whole
            RESET @ n^+ = x @ REAL_TO_INT @ whole
            RESET @ x' >= 0 @ RESET_ONLY_TESTS @ writes nothing
            RESET @ speed := 0 @ RESET_ONLY_TESTS @ never written
            VALUE @ 2 * x @ PLACEMENT @ constants only
            VALUE @ time @ PLACEMENT @ `time`
            """)
    void findsTheFaultOfAField(Field field, String text, Kind kind, String cause) {
        assertThat(check(field, text)).first().satisfies(found -> {
            assertThat(found.kind()).isEqualTo(kind);
            assertThat(found.message()).contains(cause);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            TCP @ x' = n' + speed and 2 <= speed <= 3
            TCP @ x' = if n' = 0 then 1 else 2
            GUARD @ n' = 0 and p = (x < n)
            RESET @ x = x^+ and speed^+ > 0 and x'^+ < 0
            RESET @ p := (p or x > 1), n := n div 2
            RESET @ (p := true) and time > 1
            RESET @ p := true and n := 1
            """)
    void accepts(Field field, String text) {
        assertThat(check(field, text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            -n * 2 + abs(n) - max(n, 1) mod 3 @ INT
            n^2 + floor(x) + sign(x) + x div 2 @ INT
            if p then n else 1 @ INT
            n / 1 @ REAL
            2^n @ REAL
            n^-1 @ REAL
            x mod 2 @ REAL
            min(n, x) @ REAL
            n = x @ BOOL
            """)
    void typesMix(String text, Type type) throws Exception {
        assertThat(DECLARATIONS.typeOf(Parser.parse(text, DECLARATIONS))).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            `name`: `x`, `kind`: `continuous`, `type`: `int` @ must be real
            `name`: `x`, `kind`: `discrete`, `min`: 0 @ only an integer
            `name`: `x`, `kind`: `discrete`, `type`: `int`, `min`: 3, `max`: 2 @ is empty
            `name`: `x`, `kind`: `discrete`, `type`: `int`, `max`: 2, `value`: `1 + 2` @ 3 is outside the range
            `name`: `x`, `kind`: `discrete`, `type`: `int`, `min`: 1 @ default value 0 is outside
            `name`: `x`, `kind`: `discrete`, `type`: `int`, `value`: 0.5 @ cannot have the value 0.5
            `name`: `x`, `kind`: `discrete`, `type`: `bool`, `value`: 1 @ true or false
            `name`: `x`, `kind`: `constant`, `value`: `1 / 0` @ division by zero
            `name`: `x`, `kind`: `constant`, `value`: `1 / (0.3 - 0.1 - 0.2)` @ division by zero
            `name`: `x`, `kind`: `constant`, `value`: `tan(pi / 2)` @ pole
            `name`: `x`, `kind`: `discrete`, `type`: `int`, `max`: 2, `value`: `floor(0.3 / 0.1)` @ 3 is outside the range
            `name`: `x`, `kind`: `constant`, `value`: `sqrt(-1)` @ square root of a negative number
            `name`: `x`, `kind`: `constant`, `value`: `2^63` @ integer overflow; write a real
            `name`: `x`, `kind`: `constant`, `value`: `y`}, {`name`: `y`, `kind`: `constant`, `value`: `x` @ x → y → x
            `name`: `x`, `kind`: `constant`}, {`name`: `x`, `kind`: `discrete` @ declared twice
            `name`: `my x`, `kind`: `constant` @ a variable's name
            `name`: `if`, `kind`: `constant` @ a variable's name
            """)
    void findsTheFaultOfADeclaration(String members, String cause) throws Exception {
        assertThat(errorsOfVariables("{" + members + "}"))
                .singleElement()
                .asString()
                .contains("variable ", cause);
    }

    @Test
    void worksOutDeclaredValuesInAnyOrder() {
        assertThat(valuesOf(List.of(
                        Variable.of("n", Variable.Kind.DISCRETE, Type.INT, "-7 div 2 + -7 mod 3 + round(half) + 2^3^2"),
                        Variable.of("p", Variable.Kind.DISCRETE, Type.BOOL, "0 < half < 1 and not false"),
                        Variable.of("half", Variable.Kind.CONSTANT, Type.REAL, "1 / 2"))))
                .isEqualTo(Map.of("n", 511L, "p", true, "half", 0.5));
    }

    @Test
    void declaredValuesRoundAsInARun() {
        assertThat(valuesOf(List.of(
                        Variable.of("k", Variable.Kind.CONSTANT, Type.REAL, "0.3"),
                        Variable.of("n", Variable.Kind.DISCRETE, Type.INT, "k / 0.1"),
                        Variable.of("p", Variable.Kind.DISCRETE, Type.BOOL, "0.1 + 0.2 = k"),
                        Variable.of("r", Variable.Kind.DISCRETE, Type.REAL, "sqrt(k - 0.1 - 0.2)"))))
                .isEqualTo(Map.of("k", 0.3, "n", 3L, "p", true, "r", 0.0));
    }

    @Test
    void aLongChainOfConstantsAndADeepPredicateNeedNoLargeStack() throws Exception {
        List<Variable> chain = new ArrayList<>();
        for (int i = 0; i < 10_000; i++) {
            chain.add(Variable.of("k" + i, Variable.Kind.CONSTANT, Type.INT, "k" + (i + 1) + " + 1"));
        }
        chain.add(Variable.of(
                "k10000", Variable.Kind.CONSTANT, Type.INT, "0 + 1 * (".repeat(1_000) + "0" + ")".repeat(1_000)));
        assertThat(OrdinaryThread.call(() -> valuesOf(chain))).containsEntry("k0", 10_000L);
        assertThat(OrdinaryThread.call(() -> check(Field.TCP, "p or p and (".repeat(1_000) + "p" + ")".repeat(1_000))))
                .isEmpty();
    }

    @Test
    void namesTheAutomatonTheEdgeTheFieldAndTheColumn() throws Exception {
        assertThat(messages("""
                `root`: {`automaton`: `Timer`, `locations`: [{`name`: `Cold`, `init`: true, `tcp`: `true\\n  1 <`}],
                  `edges`: [{`from`: `Cold`, `to`: `Cold`, `action`: `a`, `guard`: `1 < Temp`}, {`from`: `Cold`, `to`: `Cold`}]}"""))
                .containsExactly(
                        "error: automaton Timer, location Cold, tcp, line 2, column 6: something is missing after `<`",
                        "error: automaton Timer, edge Cold → Cold (a), guard, column 5: `Temp` is not declared");
    }

    @Test
    void findsFaultsOfStructure() throws Exception {
        assertThat(messages("""
                `root`: {`sync`: [`tau`], `parallel`: [{`automaton`: `A`, `edges`: [{`from`: `cold`, `to`: `Hot`}], `locations`: [
                  {`name`: `Cold`, `init`: true, `sub`: {`automaton`: `A`, `locations`: [
                    {`name`: `Hot`, `init`: true}, {`name`: `Hot`}]}}]}]}"""))
                .satisfiesExactly(
                        message -> assertThat(message).contains("error: parallel A: a parallel needs two"),
                        message -> assertThat(message).contains("error", "sync", "never synchronises"),
                        message -> assertThat(message).contains("error", "from", "did you mean `Cold`"),
                        message -> assertThat(message).contains("error", "cannot cross levels"),
                        message -> assertThat(message).contains("error", "another automaton"),
                        message -> assertThat(message).contains("error", "another location"));
    }

    @Test
    void listsABoundedNumberOfProblems() throws Exception {
        assertThat(errorsOfVariables(
                        "{`name`: `1`, `kind`: `constant`},".repeat(3_000) + "{`name`: `x`, `kind`: `constant`}"))
                .hasSize(Checker.MOST_LISTED);
    }
}
