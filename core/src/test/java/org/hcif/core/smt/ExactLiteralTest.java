package org.hcif.core.smt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hcif.core.expr.Expr;
import org.hcif.core.expr.MathFunction;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.SyntaxException;
import org.hcif.core.expr.Type;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Translator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExactLiteralTest {
    private static Expr parse(String text) throws SyntaxException {
        return Parser.parse(text, name -> false);
    }

    private static SmtTerm exact(String text) throws SyntaxException {
        return new ExactTranslator(name -> PartialTerm.total(Algebra.ONE), Algebra.ONE)
                .translate(parse(text))
                .value();
    }

    @Test
    void digitsBeyondADoubleCount() throws Exception {
        assertThat(exact("0.10000000000000000001 > 0.1")).isEqualTo(Logic.TRUE);
        assertThat(exact("0.1 + 0.2 = 0.30")).isEqualTo(Logic.TRUE);
    }

    @ParameterizedTest
    @CsvSource({
        "0.10000000000000000001, 0.10000000000000000001",
        "1.50, 1.5",
        "2e23, 2e23",
        "1e2, 100.0",
        "0e99999999999, 0.0"
    })
    void aLiteralIsPrintedWithAllItsDigits(String typed, String printed) throws Exception {
        assertThat(Printer.print(parse(typed))).isEqualTo(printed);
    }

    @Test
    void anEndlessLiteralIsRefused() {
        assertThatThrownBy(() -> parse("0." + "3".repeat(20_000))).hasMessageContaining("10,000 digits");
    }

    @ParameterizedTest
    @EnumSource(MathFunction.class)
    void eachFunctionCompilesToATermOfItsDeclaredType(MathFunction function) throws Exception {
        Expr call = parse(function.text() + (function.leastArguments() == 1 ? "(0.5)" : "(0.5, 0.25)"));
        Term value = new Translator(name -> Terms.ZERO, Terms.ZERO).translate(call);
        assertThat(value.isConstant()).isTrue();
        assertThat(value.type()).isEqualTo(function.resultType(Type.REAL));
    }
}
