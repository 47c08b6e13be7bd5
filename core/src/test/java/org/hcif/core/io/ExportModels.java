package org.hcif.core.io;

import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.hcif.core.model.Model;

/**
 * Seeded models that leave a run no choice, and are full of what an export can get wrong: constants that plain doubles
 * round to the other side, integers where reals are needed, signs before powers, and resets that must be solved.
 */
public final class ExportModels {
    private static final String DECLARATIONS = "x; y = 0.5; r discrete = 0.1 + 0.2; s discrete; n int = 2; p bool;"
            + " k constant = 0.1 + 0.2; d constant = 0.1; m constant int = 0.3 / 0.1; on constant bool = 3 * 0.1 = 0.3";
    private static final Pattern HOLE = Pattern.compile("[A-Z]");

    /** In each template, a capital letter stands for an expression of one of these sorts. */
    private static final String[] CONSTANT_REALS = {
        "k",
        "3 * d",
        "0.3 / 0.1",
        "0.7 + 0.1",
        "1.1 * 1.1",
        "0.3 mod 0.1",
        "sqrt(0.3 - 0.1 - 0.2)",
        "sin(pi)",
        "sqrt(2)^2",
        "acos(k / 0.3)",
        "(-2)^(0.3 / 0.1) / 8",
        "C + C",
        "C * C / 4",
        "-C",
        "if B then C else C",
        "abs(C)",
        "W / 4"
    };

    private static final String[] CONSTANT_INTEGERS = {
        "m",
        "2",
        "floor(0.3 / 0.1)",
        "ceil(k * 10)",
        "0.7 div d",
        "round(1.15 * 10 - 10)",
        "sign(k - 0.3)",
        "-7 div 2",
        "-7 mod m",
        "floor(C)",
        "ceil(C)",
        "-W",
        "100000 * 100000 div 2500000000"
    };
    private static final String[] CONSTANT_TESTS = {
        "on", "0.1 + 0.2 = 0.3", "k > 0.3", "0.7 + 0.1 < 0.8", "sin(pi) != 0", "C <= C", "W = W", "not B", "B => B"
    };

    /** Sums, products and powers, which SpaceEx has too. */
    private static final String[] REALS = {
        "C",
        "y",
        "r",
        "I",
        "R + R",
        "R - R",
        "C * R / 4",
        "-R",
        "-sin(R)^2",
        "cos(R)^2^2",
        "2^-sin(R)",
        "0.3 div 0.1 * R / 4"
    };

    private static final String[] INTEGERS = {"n", "W", "-n", "-I", "I + I", "-n^2", "2 * I"};
    private static final String[] INTEGER_FUNCTIONS = {
        "sign(n)", "abs(I)", "I div 2", "I mod m", "min(I, I)", "floor(n / 4)", "if p then I else I", "max(n, 1)^2"
    };
    private static final String[] TESTS = {"B", "p", "I > I", "n != W", "T and T", "T or T", "not T"};
    private static final String[] RESETS = {
        "s := R", "s^+ + R = R", "R = 2 * s^+", "r := sin(R), s^+ = r^+ + 1", "r := 0.3, s^+ = r^+ / 0.1, s^+ >= 3",
        "n := 1 - n, p := T", "-n^+ = n - 3", "s^+ + s^+ / 2 = R",
                "k * r^+ + d * s^+ = k * r + d * y, r^+ - s^+ = -(r - y) / 2", "if T then s := I else y := C"
    };

    private final Random random;
    private final boolean integerFunctions;

    private ExportModels(long seed, boolean integerFunctions) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.integerFunctions = integerFunctions;
    }

    /** @param integerFunctions whether to apply to variables the functions that SpaceEx lacks */
    public static Model of(long seed, boolean integerFunctions) {
        return new ExportModels(seed, integerFunctions).build();
    }

    /** A ring of three locations. Each has two edges, and a test decides between them when the clock x runs out. */
    private Model build() {
        List<Object> parts = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            String from = "mode " + i;
            String to = "mode " + (i + 1) % 3;
            String flow = fill(
                    pick(
                            "x' = 1, y' = I",
                            "x' = 1, y' = sin(R)",
                            "x' + y' = 1 + sin(R), 2 * x' = 2 + 0 * y'",
                            "d * x' = 0.1, 2 * y' + y = cos(R)"),
                    0);
            String test = fill(i == 0 && random.nextBoolean() ? "s = 0 and r = 0.3 or T" : "T", 0);
            String due = "x >= " + fill("1 + sin(C) / 2", 0);
            parts.add((i == 0 ? initial(from) : location(from)).tcp(flow));
            parts.add(edge(from, to, "(" + test + ") and " + due, "turn-on", "x := 0, " + fill(pick(RESETS), 0)));
            parts.add(edge(from, to, "not (" + test + ") and " + due, "turn off", "x := 0, " + fill(pick(RESETS), 0)));
        }
        return model(DECLARATIONS, automaton("Main", parts.toArray()));
    }

    private String fill(String template, int depth) {
        return HOLE.matcher(template).replaceAll(hole -> {
            String[] sort = switch (hole.group()) {
                case "C" -> CONSTANT_REALS;
                case "W" -> CONSTANT_INTEGERS;
                case "B" -> CONSTANT_TESTS;
                case "R" -> REALS;
                case "I" -> integerFunctions && random.nextBoolean() ? INTEGER_FUNCTIONS : INTEGERS;
                default -> TESTS;
            };
            // Deep down only the first two of a sort are taken, which soon ends the expression.
            return "(" + fill(sort[random.nextInt(depth < 3 ? sort.length : 2)], depth + 1) + ")";
        });
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
