package org.hcif.core.expr;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says what to write for the functions that MATLAB, Modelica, Python and textbooks have and our language lacks. */
public final class ForeignFunctions {
    static final String DELAY = "it needs past values, which a state does not hold; approximate it by a lag, as in"
            + " `y' = (x - y) / d`, or sample with an edge that sets `y := x`";
    static final String INTEGRAL =
            "an integral is a variable of its own: declare a continuous `s` with `s' = f`, and use `s`";

    /** In a formula, {@code #1} is the first argument as typed, and {@code @1} is it in brackets if it needs them. */
    private static final Pattern ARGUMENT = Pattern.compile("([#@])(\\d)");

    private static final Pattern ATOM = Pattern.compile("[\\p{L}\\d_.]+");

    private ForeignFunctions() {}

    /** The same call in our language, fit to stand as an operand; several if the tools differ, and none if we lack it. */
    static List<String> translations(String name, List<String> arguments) {
        return formulas(key(name), arguments.size()).stream()
                .map(formula -> ARGUMENT.matcher(formula).replaceAll(use -> {
                    String argument = arguments.get(Integer.parseInt(use.group(2)) - 1);
                    boolean bare =
                            use.group(1).equals("#") || ATOM.matcher(argument).matches();
                    return Matcher.quoteReplacement(bare ? argument : "(" + argument + ")");
                }))
                .toList();
    }

    private static List<String> formulas(String name, int arguments) {
        String formulas = switch (arguments) {
            case 1 -> ofOneArgument(name);
            case 2 -> ofTwoArguments(name);
            case 3 -> ofThreeArguments(name);
            default -> "";
        };
        return formulas.isEmpty() ? List.of() : List.of(formulas.split(" \\| ", -1));
    }

    private static String ofOneArgument(String name) {
        return switch (name) {
            case "sat", "saturate", "saturation" -> "max(-1, min(1, #1))";
            case "step", "unitstep", "heaviside", "heav" -> "(if @1 >= 0 then 1 else 0)";
            case "ramp", "relu" -> "max(0, #1)";
            case "sigmoid", "logistic" -> "(1 / (1 + exp(-@1)))";
            case "square" -> "@1^2 | sign(sin(#1))";
            case "sqr" -> "@1^2 | sqrt(#1)";
            case "cbrt" -> "(sign(#1) * abs(#1)^(1 / 3))";
            case "exp2" -> "2^@1";
            case "expm1" -> "(exp(#1) - 1)";
            case "log1p" -> "ln(1 + @1)";
            case "log2" -> "(ln(#1) / ln(2))";
            case "lg" -> "log10(#1)";
            case "fabs", "norm" -> "abs(#1)";
            case "signum" -> "sign(#1)";
            case "ceiling" -> "ceil(#1)";
            case "integer" -> "floor(#1)";
            case "int", "fix", "trunc" -> "(sign(#1) * floor(abs(#1)))";
            case "sec" -> "(1 / cos(#1))";
            case "csc", "cosec" -> "(1 / sin(#1))";
            case "cot" -> "(cos(#1) / sin(#1))";
            case "asinh", "arcsinh" -> "ln(@1 + sqrt(@1^2 + 1))";
            case "acosh", "arccosh" -> "ln(@1 + sqrt(@1^2 - 1))";
            case "atanh", "arctanh" -> "(ln((1 + @1) / (1 - @1)) / 2)";
            case "sind", "cosd", "tand" -> name.substring(0, 3) + "(@1 * pi / 180)";
            case "radians", "deg2rad" -> "(@1 * pi / 180)";
            case "degrees", "rad2deg" -> "(@1 * 180 / pi)";
            case "float", "double", "real", "noevent", "pre", "prev", "previous", "old" -> "@1";
            case "next", "new", "post" -> "@1^+";
            default -> "";
        };
    }

    private static String ofTwoArguments(String name) {
        return switch (name) {
            case "pow", "power" -> "@1^@2";
            case "nthroot" -> "@1^(1 / @2)";
            case "hypot", "norm" -> "sqrt(@1^2 + @2^2)";
            case "log" -> "(ln(#1) / ln(#2))";
            case "arctan2" -> "atan2(#1, #2)";
            case "fmin", "minimum" -> "min(#1, #2)";
            case "fmax", "maximum" -> "max(#1, #2)";
            case "mod" -> "(@1 mod @2)";
            case "rem", "fmod" -> "(sign(#1) * (abs(#1) mod abs(#2)))";
            case "div" -> "(@1 div @2)";
            case "xor" -> "(@1 != @2)";
            case "sat", "saturate", "saturation" -> "max(-@2, min(#2, #1))";
            case "deadzone", "deadband" -> "(@1 - max(-@2, min(#2, #1)))";
            case "heaviside" -> "(if @1 = 0 then #2 else if @1 > 0 then 1 else 0)";
            case "smooth" -> "@2";
            case "reinit" -> "#1 := #2";
            default -> "";
        };
    }

    private static String ofThreeArguments(String name) {
        return switch (name) {
            case "sat", "saturate", "saturation", "clamp", "clip", "limit", "constrain" -> "max(#2, min(#3, #1))";
            case "deadzone", "deadband" -> "(@1 - max(#2, min(#3, #1)))";
            case "ite", "iif", "ifelse", "where" -> "(if #1 then #2 else #3)";
            default -> "";
        };
    }

    /** How to model what a function does, where no formula can. */
    public static @Nullable String advice(String name) {
        if (isRandom(name)) {
            return "for a random value, let a reset choose from a range, as in `0 <= r^+ <= 1`, and run with the policy `random`";
        }
        return switch (key(name)) {
            case "integral", "integrate", "integ", "int", "quad", "trapz", "cumtrapz", "cumsum" -> INTEGRAL;
            case "delay", "transportdelay" -> DELAY;
            case "diff", "deriv", "derivative", "ddt", "gradient" ->
                "a derivative is taken of one continuous variable, and is written `x'`";
            case "ddot", "der2" -> Derivatives.second("x");
            case "dirac", "impulse" -> "an impulse is a jump: give an edge a reset such as `v := v + 1`";
            case "sample", "zoh", "hold" ->
                "to sample, add a clock with `c' = 1`, and an edge with the guard `c >= 0.1` and the reset `c := 0, y := x`";
            case "edge", "change", "cross", "crossing" -> "an event is an edge, with its condition as the guard";
            case "initial" -> "what holds at the start belongs in an `init` predicate";
            case "pulse", "rect", "rectangularpulse", "piecewise", "lut", "lookup", "interp", "interp1" ->
                "write its pieces as `if c then a else b`";
            case "sawtooth" -> "a sawtooth of period 2 is `time mod 2`";
            case "sum", "prod", "mean", "len", "length", "size", "zeros", "ones" ->
                "there are no vectors, so write out each term";
            case "sat", "saturate", "saturation", "clamp", "clip", "limit" ->
                "a saturation is written `max(low, min(high, x))`";
            case "step", "unitstep", "heaviside" -> "a step is written `if time >= 1 then 1 else 0`";
            default -> null;
        };
    }

    /** Whether a name is that of a random number generator. */
    public static boolean isRandom(String name) {
        return name.toLowerCase(Locale.ROOT).contains("random.")
                || key(name)
                        .matches("rand(n|i|int|range|om)?|(unif|norm|exp|poiss)?rnd|uniform|normal|gauss(ian)?|noise"
                                + "|exponential|expovariate|poisson|bernoulli");
    }

    /** The ends of the range that a call draws evenly from; none for any other call. */
    static List<String> uniformRange(String name, List<String> arguments) {
        if (!key(name).matches("rand|random|rnd|uniform|unifrnd")) {
            return List.of();
        }
        return arguments.isEmpty() ? List.of("0", "1") : arguments.size() == 2 ? arguments : List.of();
    }

    /** A name without its library, as in {@code np.clip}, and in lower case. */
    static String key(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
