package org.hcif.core.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.hcif.core.Mutations;
import org.hcif.core.check.Checker;
import org.hcif.core.check.Declarations;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Variable;
import org.junit.jupiter.api.Test;

class ParserFuzzTest {
    private static final Predicate<String> DECLARED = Set.of("x", "n", "p", "Δ")::contains;
    private static final Declarations DECLARATIONS = new Declarations(List.of(
            Variable.of("x", Variable.Kind.CONTINUOUS, Type.REAL, ""),
            Variable.of("n", Variable.Kind.DISCRETE, Type.INT, ""),
            Variable.of("p", Variable.Kind.DISCRETE, Type.BOOL, ""),
            Variable.of("Δ", Variable.Kind.CONSTANT, Type.REAL, "")));
    private static final List<String> SEEDS = List.of(
            "x' = -x + 15 and 0 <= n < 5",
            "x := if p then 1 else max(x, 2.5e-3), p := not p or p",
            "\\dot{x} \\leq \\frac{\\Delta}{2}\n-1 < x² ⇒ n⁺ in [1, 2]",
            "(p => x^+ = 2^-n mod 3) || der(x) != time");
    private static final List<String> PIECES = List.of(
            "( ) { } [ ] , ; \n ' ^ ^+ + - * / = < := \\ . 0 1e x n p ẋ ⁻ ² ˙ _{ \uD835 e if then else not in and or der min \\frac \\text{ $"
                    .split(" "));

    @Test
    void givesATreeThatPrintsAndParsesBackOrALocatedMessage() throws SyntaxException {
        Random random = new Random(1);
        int parsed = 0;
        for (int i = 0; i < 30_000; i++) {
            String text = Mutations.of(SEEDS.get(i % SEEDS.size()), PIECES, random);
            Field field = List.of(Field.RESET, Field.TCP, Field.VALUE).get(i % 3);
            Checker.checkField(DECLARATIONS, new Element.ModelRef(), field, text)
                    .forEach(found -> {
                        assertThat(found.span().start())
                                .as(text)
                                .isBetween(0, found.span().end());
                        assertThat(found.span().end()).as(text).isLessThanOrEqualTo(text.length());
                        found.readings().forEach(reading -> reading.applyTo(text));
                    });
            Expr expr;
            try {
                expr = Parser.parse(text, DECLARED);
            } catch (SyntaxException refusal) {
                assertThat(refusal.getMessage()).as(text).isNotBlank();
                continue;
            }
            if (expr.names().stream().allMatch(name -> DECLARED.test(name.name()))) {
                parsed++;
                assertThat(shape(Parser.parse(Printer.print(expr), DECLARED)))
                        .as(text)
                        .isEqualTo(shape(expr));
            }
        }
        assertThat(parsed).isGreaterThan(1_000);
    }

    private static String shape(Expr expr) {
        return expr.toString().replaceAll("Span\\[[^]]*]", "");
    }
}
