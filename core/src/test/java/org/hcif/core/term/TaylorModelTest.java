package org.hcif.core.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** An enclosure that is too tight would hide a crossing, so random terms are sampled against theirs. */
class TaylorModelTest {
    private static final Term X = Slot.real(0, "x", Slot.Role.CONTINUOUS).old();
    private static final List<Op> UNARY = List.of(
            Op.NEGATE, Op.SIN, Op.COS, Op.TAN, Op.ASIN, Op.ACOS, Op.ATAN, Op.SINH, Op.COSH, Op.TANH, Op.EXP, Op.LN,
            Op.LOG10, Op.SQRT);
    private static final List<Op> BINARY = List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.POWER);

    private static Term term(SplittableRandom random, int depth) {
        if (depth == 0) {
            return Terms.add(X, Terms.real(random.nextInt(-2, 3), 0));
        }
        if (random.nextBoolean()) {
            return Terms.apply(UNARY.get(random.nextInt(UNARY.size())), term(random, depth - 1));
        }
        Term right = random.nextBoolean() ? Terms.real(random.nextInt(-6, 7) / 2.0, 0) : term(random, depth - 1);
        return Terms.apply(BINARY.get(random.nextInt(BINARY.size())), term(random, depth - 1), right);
    }

    private static TaylorModel enclose(Term term, double[] x) {
        Tape tape = new Tape(List.of(term));
        TaylorModel[] models = new TaylorModel[tape.registers()];
        for (int i = 0; i < tape.inputs().size(); i++) {
            models[i] = tape.inputs().get(i).isMoving()
                    ? TaylorModel.of(x)
                    : TaylorModel.of(tape.inputs().get(i).value());
        }
        tape.run(models);
        return models[tape.output(0)];
    }

    @Test
    void everyValueLiesInsideItsEnclosure() {
        int sharp = 0;
        for (int seed = 0; seed < 4000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Term term = term(random, 1 + seed % 3);
            double width = Math.pow(10, random.nextDouble(-3, 1));
            double[] x = {
                random.nextDouble(-2, 2), width * random.nextDouble(-1, 1), width * width * random.nextDouble(-1, 1)
            };
            TaylorModel model = enclose(term, x);
            sharp += model.remainder() < 1e-9 ? 1 : 0;
            for (double theta = 0; theta <= 1; theta += 0.0625) {
                checkAt(term, model, Polynomials.value(x, theta), theta, "seed " + seed + ": " + term);
            }
        }
        assertThat(sharp).isGreaterThan(1000);
    }

    private static void checkAt(Term term, TaylorModel model, double x, double theta, String name) {
        Evaluator evaluator = new Evaluator(new Valuation.Builder(1)
                .set(X.slot(), x, 4 * Math.ulp(Math.max(1, Math.abs(x))))
                .build());
        double value;
        try {
            value = evaluator.real(term);
        } catch (Undefined outsideTheDomain) {
            return;
        }
        double polynomial = 0;
        for (int power = TaylorModel.DEGREE; power >= 0; power--) {
            polynomial = polynomial * theta + model.coefficient(power);
        }
        double slack = 4 * evaluator.radius();
        if (Double.isFinite(value + slack)) {
            assertThat(model.low() - slack <= value && value <= model.high() + slack)
                    .as(name)
                    .isTrue();
            assertThat(Math.abs(value - polynomial))
                    .as(name)
                    .isLessThanOrEqualTo(model.remainder() + model.noise() + slack);
        }
    }

    @Test
    void anIdentityIsEnclosedAsZero() {
        Term sin = Terms.apply(Op.SIN, X);
        Term cos = Terms.apply(Op.COS, X);
        Term identity = Terms.subtract(Terms.add(Terms.multiply(sin, sin), Terms.multiply(cos, cos)), Terms.ONE);
        assertThat(enclose(identity, new double[] {0.7, 0.02}).magnitude()).isLessThan(1e-13);
    }
}
