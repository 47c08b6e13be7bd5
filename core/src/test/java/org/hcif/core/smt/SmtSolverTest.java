package org.hcif.core.smt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.SyntaxException;
import org.hcif.core.expr.Type;
import org.hcif.core.term.Cancelled;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmtSolverTest {
    private static final String BEYOND_Z3 = "k > 0 and m > 0 and n > 0 and k^3 + m^3 = n^3";

    private final SmtSolver solver = new SmtSolver();

    @AfterEach
    void close() {
        solver.close();
    }

    private static SmtTerm variable(String name) {
        return SmtTerm.variable(name, "kmn".contains(name) ? Type.INT : Type.REAL);
    }

    private static PartialTerm read(String text) throws SyntaxException {
        return new ExactTranslator(name -> PartialTerm.total(variable(name.name())), variable("time"))
                .translate(Parser.parse(text, List.of("x", "y", "z", "k", "m", "n")::contains));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1 + 0.2 = 0.3 and 2e23 = 2 * 10^23 and floor(0.3 / 0.1) = 3",
                "-7 div 2 = -4 and 7 mod -2 = -1 and round(-2.5) = -2 and ceil(-2.5) = -2",
                "n = 7 and m = -2 => n div m = -4 and n mod m = -1",
                "ceil(x) - floor(x) = (if x = floor(x) then 0 else 1)",
                "floor(x + 2.5) = round(x) + 2",
                "abs(x) = sign(x) * x and min(x, y, 3) <= max(x, y)",
                "x >= 0 => sqrt(x)^2 = x and (x^1.5)^2 = x^3",
                "(x + y)^2 >= 4 * x * y",
                "cos(x - pi / 2) = sin(x) and sin(x + pi) = -sin(x) and cos(-x) = cos(x) and cos(pi) = -1",
                "sin(x)^2 + cos(x)^2 = 1",
                "3.14159265358 < pi < 3.14159265359 and 2.718281828 < e < 2.718281829",
                "x < y => exp(x) < exp(y) and atan(x) < atan(y)"
            })
    void aTruthIsProven(String truth) throws SyntaxException {
        assertThat(solver.refutes(Logic.not(read(truth).holds()))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sin(x) < 1",
                "sin(x) = sin(-x)",
                "x = y or sin(x) != sin(y)",
                "pi = 3.141592653589793",
                "x / x = 1"
            })
    void aFalsehoodIsNot(String falsehood) throws SyntaxException {
        assertThat(solver.refutes(Logic.not(read(falsehood).holds()))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 / x > 0                   | x != 0
            x > 0 and ln(x) > y         | true
            ln(x) > y and x > 0         | x > 0
            x = 0 or sqrt(y / x) > 1    | x = 0 or x * y >= 0
            x^-2 > 0                    | x != 0
            (if x > 1 then asin(x) else 0) = y | x <= 1
            """)
    void aPredicateHasAValueWhereARunGivesItOne(String predicate, String domain) throws SyntaxException {
        SmtTerm same = Logic.equal(read(predicate).defined(), read(domain).holds());
        assertThat(solver.refutes(Logic.not(same))).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z = 2 * x and z < y        | 2 * x < y
            x < z < y                  | x < y
            x * z = y                  | x != 0 or y = 0
            z^2 + x * z + y = 0        | x^2 >= 4 * y
            z * abs(z) = x and z > 2   | x > 4
            z^3 + z = x                | true
            """)
    void aQuantifierKeepsItsMeaning(String body, String meaning) throws SyntaxException {
        SmtTerm exists = Logic.exists(Set.of(variable("z")), read(body).holds());
        assertThat(exists.variables()).doesNotContain(variable("z"));
        assertThat(solver.refutes(Logic.not(Logic.equal(exists, read(meaning).holds()))))
                .isTrue();
    }

    @Test
    void aSolutionHasExactValues() throws SyntaxException {
        assertThat(solver.check(read("3 * x = 1 and n^2 = 49 and n < 0").holds())
                        .values())
                .containsEntry(variable("x"), read("1 / 3").value())
                .containsEntry(variable("n"), Algebra.number(-7));
    }

    @Test
    void aQuestionThatIsTooHardEnds() throws SyntaxException {
        assertThat(solver.check(read(BEYOND_Z3).holds()).status()).isEqualTo(SmtAnswer.Status.UNKNOWN);
    }

    @Test
    void anInterruptStopsZ3() throws SyntaxException {
        SmtTerm hard = read(BEYOND_Z3).holds();
        try (Z3Session session = new Z3Session(1)) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> session.check(hard)).isInstanceOf(Cancelled.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void aMissingLibraryIsNamed() throws Exception {
        Object question = new WithoutNativeLibraries()
                .loadClass(Question.class.getName())
                .getConstructor()
                .newInstance();
        assertThatThrownBy(((Callable<?>) question)::call).hasMessageContaining("The solver Z3 cannot be loaded on");
    }

    public static final class Question implements Callable<Boolean> {
        @Override
        public Boolean call() {
            try (SmtSolver solver = new SmtSolver()) {
                return solver.refutes(SmtTerm.variable("b", Type.BOOL));
            }
        }
    }

    /** Loads the product and Z3's classes afresh, as on a platform for which the jar has no native code. */
    private static final class WithoutNativeLibraries extends ClassLoader {
        @Override
        public URL getResource(String name) {
            return name.endsWith(".class") ? super.getResource(name) : null;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("org.hcif.") && !name.startsWith("com.microsoft.z3.")) {
                return super.loadClass(name, resolve);
            }
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] code = in.readAllBytes();
                Class<?> known = findLoadedClass(name);
                return known != null ? known : defineClass(name, code, 0, code.length);
            } catch (IOException unreadable) {
                throw new ClassNotFoundException(name, unreadable);
            }
        }
    }
}
