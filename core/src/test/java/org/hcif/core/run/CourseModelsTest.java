package org.hcif.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;
import static org.hcif.core.testing.Models.oneShot;
import static org.hcif.core.testing.Models.shared;
import static org.hcif.core.testing.Trace.closedForm;

import java.util.Arrays;
import org.hcif.core.model.Model;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Course models with constraints, ideal diodes, sliding, singular points and strict guards. Each expected value is a
 * closed form, or comes from SciPy on another formulation of the model: {@code solve_ivp} with DOP853 and a relative
 * tolerance of 1e-13, {@code quad} or {@code brentq}.
 */
class CourseModelsTest {
    private static final double ERROR = 1e-8;

    private static Model flow(String declarations, String tcp) {
        return model(declarations, automaton("Main", initial("A").tcp(tcp)));
    }

    private static Model sliding(Model model) {
        return model.withRun(model.run().withSliding(true));
    }

    private static Trace run(Model model, double until) {
        return run(model, until, Policy.ASAP);
    }

    private static Trace run(Model model, double until, Policy policy) {
        Trace trace = Trace.of(model, until, policy);
        assertThat(trace.outcome.kind()).as(trace.outcome.message()).isEqualTo(Outcome.Kind.HORIZON);
        return trace;
    }

    private static void assertEndsWith(Trace trace, String variable, double value) {
        assertThat(trace.value(variable)).as(variable).isCloseTo(value, within(ERROR * Math.abs(value)));
    }

    private static void assertFirstActionsAt(Trace trace, double... times) {
        assertThat(Arrays.copyOf(trace.times(), times.length)).containsExactly(times, within(ERROR));
    }

    // Equations between continuous variables

    /** They charge as one capacitor of 3 C, with the time constant 0.3, and share the current as 1 to 2. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-12})
    void parallelCapacitorsChargeAsOne(double capacity) {
        Model model = flow(
                "u1; u2; i1 algebraic; i2 algebraic; C constant = " + capacity,
                "C * u1' = i1, 2 * C * u2' = i2, u1 = u2, i1 + i2 = (5 - u1) * 10 * C");
        Trace trace = run(model, 1);
        assertEndsWith(trace, "u2", 5 * (1 - Math.exp(-1 / 0.3)));
        assertEndsWith(trace, "i1", 50 * capacity * Math.exp(-1 / 0.3) / 3);
    }

    /** The voltage is L i' + R i of the given current. */
    @Test
    void aCoilOnACurrentSourceDifferentiatesIt() {
        Trace trace = run(flow("i; u algebraic", "i = 2 * sin(3 * time), u = 0.5 * i' + 4 * i"), 1);
        assertEndsWith(trace, "u", 3 * Math.cos(3) + 8 * Math.sin(3));
    }

    /** The motor sees the inertia 1 + 9 / r²: it reaches 1 at time 2, drops to 1/3, and then gains 0.1 a second. */
    @Test
    void aGearboxChangesTheInertiaThatTheMotorSees() {
        Model model = model(
                "w1; w2; r discrete = 3; F algebraic",
                shared(
                        automaton("Shafts", initial("Turn").tcp("w1' = 1 - F, 9 * w2' = r * F, w1 = r * w2")),
                        automaton(
                                "Driver",
                                initial("Low"),
                                location("High"),
                                edge("Low", "High", "w1 >= 1", "shift", "r := 1, w1 := w2"))));
        Trace trace = run(model, 4);
        trace.assertOneActionAt(2, ERROR);
        assertEndsWith(trace, "w1", 1.0 / 3 + 0.2);
    }

    /** The speeds meet where 1 + t² / 2 - 2 t = t. Locked, the clutch carries 2 t / 3, which reaches its limit at 3. */
    @ParameterizedTest
    @EnumSource(Policy.class)
    void aClutchLocksAndBreaksLooseUnderARisingTorque(Policy policy) {
        Model model = model(
                "w1 = 1; w2; T algebraic",
                automaton(
                        "Drive",
                        initial("Run")
                                .tcp("w1' = time - T, 2 * w2' = T")
                                .sub(automaton(
                                        "Clutch",
                                        initial("Slip").tcp("T = 2").inv("w1 >= w2"),
                                        location("Lock").tcp("w1 = w2").inv("T <= 2"),
                                        edge("Slip", "Lock", "w1 <= w2 and time < 1", "lock", ""),
                                        edge("Lock", "Slip", "T >= 2", "slip", "")))));
        Trace trace = run(model, 6, policy);
        assertThat(trace.times()).containsExactly(new double[] {3 - Math.sqrt(7), 3}, within(ERROR));
        assertEndsWith(trace, "w1", 28.0 / 3);
        assertEndsWith(trace, "w2", 29.0 / 6);
    }

    /** SciPy, on Lagrange's equations in the two angles. */
    @Test
    void aDoublePendulumInCartesianCoordinatesFollowsItsAngles() {
        Model model = flow("x = 1; y; a = 2; b; u; v; p; q; l algebraic; m algebraic", """
                x' = u, y' = v, u' = -l * x + m * (a - x), v' = -l * y + m * (b - y) - 9.81
                a' = p, b' = q, p' = -m * (a - x), q' = -m * (b - y) - 9.81
                x^2 + y^2 = 1, (a - x)^2 + (b - y)^2 = 1""");
        Trace trace = run(model, 2);
        assertEndsWith(trace, "a", -1.434124817464);
        assertEndsWith(trace, "b", -1.129870195647);
    }

    /** Along the rod r'' = r, so r = cosh t, and the rod pushes with the Coriolis force 2 r'. */
    @Test
    void aBeadOnARotatingRodFliesOutwards() {
        Model model = flow(
                "x = 1; y; u; v = 1; N algebraic",
                "x' = u, y' = v, u' = -N * sin(time), v' = N * cos(time), y * cos(time) = x * sin(time)");
        Trace trace = run(model, 2);
        assertEndsWith(trace, "x", Math.cosh(2) * Math.cos(2));
        assertEndsWith(trace, "N", 2 * Math.sinh(2));
    }

    /**
     * The tension ends at the height h = (36 - 2 g) / (3 g), at a time that SciPy has from the energy integral. The
     * parabola from there meets the circle after 4 √(h (1 - h²) / g).
     */
    @Test
    void aPendulumsStringGoesSlackAndTautAgain() {
        Model model = model(
                "x; y = -1; u = 6; v; T algebraic",
                automaton(
                        "Main",
                        initial("Taut").tcp("x' = u, y' = v, u' = -T * x, v' = -T * y - 9.81, x^2 + y^2 = 1"),
                        location("Slack").tcp("x' = u, y' = v, v' = -9.81, T = 0"),
                        edge("Taut", "Slack", "T < 0", "slacken", ""),
                        edge(
                                "Slack",
                                "Taut",
                                "x^2 + y^2 >= 1 and x * u + y * v > 0",
                                "jerk",
                                "u := u - (x * u + y * v) * x, v := v - (x * u + y * v) * y")));
        double slack = 0.484466131711;
        double h = (36 - 2 * 9.81) / (3 * 9.81);
        assertThat(run(model, 3).times())
                .containsExactly(new double[] {slack, slack + 4 * Math.sqrt(h * (1 - h * h) / 9.81)}, within(ERROR));
    }

    /** It lifts off where 4 sin(20 t) = 3, and SciPy has the root of parabola minus table. Each period is the same. */
    @Test
    void aLumpOnAVibratingTableHopsOnceAPeriod() {
        Model model = model(
                "y; v = 0.2; N algebraic; s algebraic",
                shared(
                        automaton("Table", initial("Shake").tcp("s = 0.01 * sin(20 * time)")),
                        automaton(
                                "Lump",
                                initial("Ride").tcp("y' = v, v' = N - 3, y = s"),
                                location("Fly").tcp("y' = v, v' = -3, N = 0"),
                                edge("Ride", "Fly", "N < 0", "lift", ""),
                                edge("Fly", "Ride", "y < s", "land", "v := 0.2 * cos(20 * time)"))));
        double lift = Math.asin(0.75) / 20;
        double land = 0.192910029069;
        assertFirstActionsAt(run(model, 1), lift, land, lift + Math.PI / 10, land + Math.PI / 10);
    }

    /** They drain as one tank of area 3, so h = (1 - t / 6)² until it is empty. */
    @ParameterizedTest
    @CsvSource({"3, 0.25", "8, 0"})
    void communicatingVesselsDrainAsOne(double until, double level) {
        Model model = flow("h1 = 1; h2 = 1; q algebraic", "2 * h1' = -q, h2' = q - sqrt(h2), h1 = h2");
        assertEndsWith(run(model, until), "h1", level);
    }

    // Ideal diodes

    /** SciPy, on C u' = max(|source| - u, 0) - u / R. While all four diodes block, the source floats. */
    @Test
    void aBridgeOfFourDiodesRectifies() {
        Model model = flow("u; a algebraic; b algebraic; i1 algebraic; i2 algebraic; i3 algebraic; i4 algebraic", """
                i1 - i3 = 10 * sin(100 * pi * time) - (a - b), i2 - i4 = i3 - i1, 1e-3 * u' = i1 + i2 - u / 100
                i1 >= 0, a - u <= 0, i1 * (a - u) = 0
                i2 >= 0, b - u <= 0, i2 * (b - u) = 0
                i3 >= 0, a >= 0, i3 * a = 0
                i4 >= 0, b >= 0, i4 * b = 0""");
        assertEndsWith(run(model, 0.05), "u", 9.25854953);
    }

    /** Each crest shares the charge of two equal capacitors, which halves the way to 2: 0.5 at the first of seven. */
    @Test
    void aVoltageDoublerHalvesWhatIsMissingAtEachCrest() {
        Model model = flow("u1; u2; a algebraic; b algebraic; p algebraic; q algebraic", """
                u1' = a - b, u2' = b, p = -sin(time) - u1, q = sin(time) + u1 - u2
                a >= 0, p <= 0, a * p = 0
                b >= 0, q <= 0, b * q = 0""");
        assertEndsWith(run(model, 40), "u2", 2 - 1.5 / 64);
    }

    /** SciPy, phase by phase over 100 periods, with an event where the coil's current ends. */
    @Test
    void aBuckConverterConductsDiscontinuously() {
        Model model = model(
                "i; u; c; id algebraic; vd algebraic; is algebraic",
                shared(
                        automaton(
                                "Filter", initial("F").tcp("1e-4 * i' = -vd - u, 1e-5 * u' = i - u / 50, i = id + is")),
                        automaton("Diode", initial("D").tcp("id >= 0, vd <= 0, id * vd = 0")),
                        automaton(
                                "Switch",
                                initial("On").tcp("c' = 1, vd = -12"),
                                location("Off").tcp("c' = 1, is = 0"),
                                edge("On", "Off", "c >= 3e-6", "open", ""),
                                edge("Off", "On", "c >= 1e-5", "close", "c := 0"))));
        Trace trace = run(model, 1e-3);
        assertEndsWith(trace, "u", 4.519682845961);
        assertEndsWith(trace, "i", 0);
    }

    // Sliding

    /** The parabola meets x + v = 0 at time √3 - 1, where x is √3 - 1 too. From there x' = -x. */
    @ParameterizedTest
    @EnumSource(Policy.class)
    void aSampledSlidingModeControllerDecaysAlongItsLine(Policy policy) {
        Model model = model(
                "x = 1; v; u algebraic; c; seen discrete",
                shared(
                        automaton("Plant", initial("P").tcp("x' = v, v' = u")),
                        automaton("Relay", initial("R").tcp("u = -sign(x + v)")),
                        automaton(
                                "Logger",
                                initial("L").tcp("c' = 1").inv("c <= 1"),
                                edge("L", "L", "c >= 0.5", "log", "c := 0, seen := x"))));
        double reached = Math.sqrt(3) - 1;
        Trace trace = run(sliding(model), 5, policy);
        assertEndsWith(trace, "x", reached * Math.exp(reached - 5));
        assertEndsWith(trace, "u", reached * Math.exp(reached - 5));
    }

    /**
     * Both rest until time 0.5 and then move as one, until the friction between them, (t + 0.5) / 2, reaches 1 at time
     * 1.5 and speed 0.25. After that, v1' = t - 1 and v2' = 0.5.
     */
    @Test
    void twoStackedBlocksRestThenMoveTogetherThenPart() {
        Model model = flow("v1; v2", "v1' = time - sign(v1 - v2), v2' = sign(v1 - v2) - 0.5 * sign(v2)");
        Trace trace = run(sliding(model), 10);
        assertEndsWith(trace, "v1", 40.625);
        assertEndsWith(trace, "v2", 4.5);
    }

    /** The power 12 · 2 goes into the load u² / 24, so u = 24, and the switch is closed for half of the time. */
    @Test
    void aBoostConverterUnderCurrentControlFindsItsDutyCycle() {
        Model model = flow(
                "i; u = 12; s algebraic",
                "s = (1 - sign(i - 2)) / 2, 1e-3 * i' = 12 - (1 - s) * u, 1e-4 * u' = (1 - s) * i - u / 24");
        Trace trace = run(sliding(model), 0.05);
        assertEndsWith(trace, "u", 24);
        assertEndsWith(trace, "s", 0.5);
    }

    /** The output is saturated, so y = 1.2 (1 - e^-t). From time ln 1.5, the integrator holds the demand at 1.2. */
    @Test
    void conditionalIntegrationSlidesAlongTheSaturation() {
        Model model = flow(
                "y; I; u algebraic; w algebraic",
                "w = 2 * (1 - y) + 5 * I, u = max(-1.2, min(1.2, w)), y' = u - y, I' = if u = w then 1 - y else 0");
        double y = 1.2 * (1 - Math.exp(-1));
        Trace trace = run(sliding(model), 1);
        assertEndsWith(trace, "y", y);
        assertEndsWith(trace, "I", (1.2 - 2 * (1 - y)) / 5);
    }

    /** SciPy, swing by swing in the angle, until gravity's torque at a turning point is below the friction of 2. */
    @Test
    void aCartesianPendulumWithDryFrictionSticksOffCentre() {
        Model model = flow("x = 1; y; u; v; l algebraic; f algebraic", """
                x' = u, y' = v, u' = -l * x + f * y, v' = -l * y - f * x - 9.81
                f = 2 * sign(x * v - y * u), x^2 + y^2 = 1""");
        assertEndsWith(run(sliding(model), 10), "x", -0.138730674215);
    }

    /** The three values keep their sum, so they agree on the mean. */
    @Test
    void threeAgentsReachConsensusInFiniteTime() {
        Model model = flow(
                "a = 1; b = 2; c = 6",
                "a' = sign(b - a) + sign(c - a), b' = sign(a - b) + sign(c - b), c' = sign(a - c) + sign(b - c)");
        Trace trace = run(sliding(model), 5);
        assertEndsWith(trace, "a", 3);
        assertEndsWith(trace, "c", 3);
    }

    // Singular points

    /** Bouguer's pursuit curve: from the distance d, speed 5 catches speed 3 after 5 d / (5² - 3²). */
    @ParameterizedTest
    @EnumSource(Policy.class)
    void aPirateCatchesAMerchant(Policy policy) {
        String distance = "sqrt((300 - x)^2 + (b - y)^2)";
        Model model = model(
                "x; y; b",
                automaton(
                        "Main",
                        initial("Chase")
                                .tcp("b' = 3, x' = 5 * (300 - x) / " + distance + ", y' = 5 * (b - y) / " + distance),
                        location("Board"),
                        edge("Chase", "Board", "x = 300 and y = b", "board", "")));
        run(model, 100, policy).assertOneActionAt(93.75, ERROR);
    }

    /**
     * The mice close in at a constant rate, and so does |v| - u / 2 for the puck. The fall is half of a degenerate
     * Kepler orbit, the bowl is the integral of its area over √h, and Rayleigh's time is √(3 π / 2) Γ(5/6) / Γ(1/3).
     */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            four mice         | x = 1; y     | x' = -(x + y) / sqrt(2 * (x^2 + y^2)), y' = (x - y) / sqrt(2 * (x^2 + y^2)) | x^2 + y^2 <= 0 | sqrt(2)
            a puck on a slope | u = 3; v = 4 | u' = -0.5 - u / sqrt(u^2 + v^2), v' = -v / sqrt(u^2 + v^2) | u = 0 and v = 0 | 3.5 / 0.75
            a fall to the sun | r = 1; v     | r' = v, v' = -1 / r^2                | r <= 0 | pi / sqrt(8)
            a draining bowl   | h = 1        | pi * (2 * h - h^2) * h' = -sqrt(h)   | h <= 0 | 14 * pi / 15
            Rayleigh's bubble | R = 1; v     | R' = v, R * v' + 1.5 * v^2 = -1      | R <= 0 | 0.914681356502
            """)
    void aFlowReachesTheGuardAtItsSingularPoint(
            String name, String declarations, String flow, String guard, String time) {
        Trace.of(oneShot(declarations, flow, guard, ""), 10).assertOneActionAt(closedForm(time), ERROR);
    }

    // Strict guards and borders

    /** The play of 0.2 closes where sin t = 0.2, opens at each crest, and closes again 0.4 further on. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            y' = u'     | y' = u'
            y = u - 0.2 | y = u + 0.2
            """)
    void backlashLetsGoAtEachReversal(String pushed, String pulled) {
        Model model = model(
                "u; y",
                shared(
                        automaton("Motor", initial("Turn").tcp("u' = cos(time)")),
                        automaton(
                                "Gear",
                                initial("Free").tcp("y' = 0"),
                                location("Pushed").tcp(pushed),
                                location("Pulled").tcp(pulled),
                                edge("Free", "Pushed", "u - y > 0.2", "push", ""),
                                edge("Free", "Pulled", "u - y < -0.2", "pull", ""),
                                edge("Pushed", "Free", "u' < 0", "release", ""),
                                edge("Pulled", "Free", "u' > 0", "release", ""))));
        Trace trace = run(model, 10);
        assertFirstActionsAt(trace, Math.asin(0.2), Math.PI / 2, Math.PI - Math.asin(0.6), 1.5 * Math.PI);
        assertEndsWith(trace, "y", Math.sin(10) + 0.2);
    }

    /** In units of its capacity the level is 2 (1 - cos t): full at π / 3, and empty as long after the flow turns. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void aBufferFillsAndEmptiesAtAnyScale(double capacity) {
        Model model = model(
                "q; u algebraic; Q constant = " + capacity,
                automaton(
                        "Source",
                        initial("Feed")
                                .tcp("u = 2 * Q * sin(time)")
                                .sub(automaton(
                                        "Buffer",
                                        initial("Between").tcp("q' = u"),
                                        location("Full"),
                                        location("Empty"),
                                        edge("Between", "Full", "q > Q", "full", ""),
                                        edge("Between", "Empty", "q < 0", "empty", ""),
                                        edge("Full", "Between", "u < 0", "drain", ""),
                                        edge("Empty", "Between", "u > 0", "fill", "")))));
        Trace trace = run(model, 20);
        assertFirstActionsAt(trace, Math.PI / 3, Math.PI, 4 * Math.PI / 3, 2 * Math.PI, 7 * Math.PI / 3);
        assertEndsWith(trace, "q", capacity);
    }

    /** The upper half turn takes π and the lower one π / 2, so time 20 is 20 - 6 π into the fifth turn. */
    @ParameterizedTest
    @EnumSource(names = {"ALAP", "RANDOM"})
    void twoCellsThatShareABorderAreCrossed(Policy policy) {
        Model model = model(
                "x = 1; y",
                automaton(
                        "Main",
                        initial("Upper").tcp("x' = -y, y' = x").inv("y >= 0"),
                        location("Lower").tcp("x' = -2 * y, y' = 2 * x").inv("y <= 0"),
                        edge("Upper", "Lower", "y <= 0", "down", ""),
                        edge("Lower", "Upper", "y >= 0", "up", "")));
        assertEndsWith(run(model, 20, policy), "y", Math.sin(20));
    }

    /** SciPy, root by root over 22 impacts, and the rest as a geometric series of ratio 1/2. */
    @Test
    void aBallComesToRestOnAVibratingTable() {
        Model model = model(
                "y = 0.1; v",
                automaton(
                        "Main",
                        initial("Fly").tcp("y' = v, v' = -9.81").inv("y >= 0.01 * sin(10 * time)"),
                        edge(
                                "Fly",
                                "Fly",
                                "y <= 0.01 * sin(10 * time) and v < 0.1 * cos(10 * time)",
                                "bounce",
                                "v := 0.15 * cos(10 * time) - 0.5 * v")));
        Outcome outcome = Trace.of(model, 5).outcome;
        assertThat(outcome.kind()).as(outcome.message()).isEqualTo(Outcome.Kind.ZENO);
        assertThat(outcome.time()).isCloseTo(0.426663985, within(ERROR));
    }
}
