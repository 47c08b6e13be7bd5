package org.hcif.core.flow.integration;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hcif.core.term.LinearSolver;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.nonstiff.ExplicitRungeKuttaIntegrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/**
 * The method for flows that are not stiff: Hipparchus's Dormand-Prince 8(5,3), one step at a time. Its stages, error
 * estimate and dense output are used; its driver is not, since that cannot be paused and trusts sign changes.
 */
final class DormandPrince implements StepMethod {
    private static final Scheme SCHEME = new Scheme(1);
    private static final double[][] A = SCHEME.getA();
    private static final double[] B = SCHEME.getB();
    private static final double[] C = SCHEME.getC();
    private static final int STAGES = C.length + 1;

    /** The stage that holds the slope at the end of the step. */
    private static final int LAST = 12;

    /** The dense output is Hermite's cubic plus θ²(1 - θ)²·q(θ). These give q's four coefficients from the stages. */
    private static final double[][] CORRECTION = SCHEME.correction();

    /** Coefficients of q below this share of the stages' spread are rounding; without them a parabola stays one. */
    private static final double ROUNDING = 4e-12;

    /** The weights of the difference between the end of the step and the stage before {@link #LAST}. */
    private static final double[] END_GAP = IntStream.range(0, LAST)
            .mapToDouble(i -> B[i] - (i < LAST - 1 ? A[LAST - 2][i] : 0))
            .toArray();

    /** The longest step, in time constants, over which a decay stays monotone. */
    private static final double STABLE = 3;

    /** A smaller share of the allowed error is rounding. */
    private static final double MEASURABLE = 0.01;

    /** By dimension. They are only read, and making one costs as much as several steps. */
    private static final Map<Integer, Scheme> ESTIMATORS = new ConcurrentHashMap<>();

    private final ExpandableODE equations;
    private final Scheme estimator;

    DormandPrince(RightHandSide dynamics) {
        equations = new ExpandableODE(dynamics) {
            /** There are no secondary equations to copy the state for. */
            @Override
            public double[] computeDerivatives(double offset, double[] state) {
                return dynamics.computeDerivatives(offset, state);
            }
        };
        estimator = ESTIMATORS.computeIfAbsent(dynamics.getDimension(), Scheme::new);
    }

    @Override
    public Trial attempt(Start start, double length) {
        int size = start.state().length;
        double[][] stages = new double[STAGES][];
        stages[0] = start.slopes();
        ExplicitRungeKuttaIntegrator.applyInternalButcherWeights(equations, 0, start.state(), length, A, C, stages);
        double[][] polynomials = new double[size][];
        double[] end = new double[size];
        double[] allowed = new double[size];
        for (int i = 0; i < size; i++) {
            double rise = length * (stages[0][i] + weighted(B, stages, i));
            end[i] = start.state()[i] + rise;
            allowed[i] = start.allowed(i, end[i], start.floor(i, length));
            polynomials[i] = polynomial(start.state()[i], rise, stages, i, length);
            if (!Double.isFinite(polynomials[i][2])
                    || (start.state()[i] != 0 && isDenseOutputUnstable(stages, i, allowed[i] / length))) {
                return Trial.FAILED;
            }
        }
        double error = Math.max(estimator.error(stages, allowed, length), instability(stages, allowed, length));
        return new Trial(error, polynomials, end, stages[LAST], allowed);
    }

    /**
     * Near an equilibrium the error estimate passes steps so long that their dense output swings to and fro. Two stages
     * at the end of the step show how fast the flow pulls neighbours together; this is above 1 if that is too fast.
     */
    private static double instability(double[][] stages, double[] allowed, double length) {
        double slopes = 0;
        double states = 0;
        for (int i = 0; i < allowed.length; i++) {
            double apart = 0;
            for (int stage = 1; stage < LAST; stage++) {
                apart += END_GAP[stage] * (stages[stage][i] - stages[0][i]);
            }
            states = Math.max(states, Math.abs(length * apart) / allowed[i]);
            slopes = Math.max(slopes, Math.abs(length * (stages[LAST][i] - stages[LAST - 1][i])) / allowed[i]);
        }
        return slopes > MEASURABLE ? Math.pow(slopes / Math.max(states, MEASURABLE / 4) / STABLE, 8) : 0;
    }

    /**
     * The error estimate does not see the stages that serve only the dense output. In a step far too long for a stiff
     * flow, rounding may spare the other stages and blow up in these. That needs a variable other than 0.
     */
    private static boolean isDenseOutputUnstable(double[][] stages, int column, double allowedSlope) {
        double main = 0;
        double extra = 0;
        for (int stage = 1; stage < STAGES; stage++) {
            double apart = Math.abs(stages[stage][column] - stages[0][column]);
            if (stage <= LAST) {
                main = apart > main ? apart : main;
            } else {
                extra = apart > extra ? apart : extra;
            }
        }
        return extra > 4 * main + allowedSlope;
    }

    /** Works on the differences from the first stage, so that a constant rate is exact. */
    private static double weighted(double[] weights, double[][] stages, int column) {
        double first = stages[0][column];
        double sum = 0;
        for (int stage = 5; stage < STAGES; stage++) {
            sum += weights[stage] * (stages[stage][column] - first);
        }
        return sum;
    }

    private static double[] polynomial(double start, double rise, double[][] stages, int column, double length) {
        double first = length * stages[0][column];
        double last = length * stages[LAST][column];
        double q0 = length * weighted(CORRECTION[0], stages, column);
        double q1 = length * weighted(CORRECTION[1], stages, column);
        double q2 = length * weighted(CORRECTION[2], stages, column);
        double q3 = length * weighted(CORRECTION[3], stages, column);
        double square = 3 * (rise - first) - (last - first);
        double cube = (last - first) - 2 * (rise - first);
        if (Math.abs(q0) + Math.abs(q1) + Math.abs(q2) + Math.abs(q3) <= ROUNDING * Math.abs(last - first)) {
            return new double[] {start, first, square, cube};
        }
        return new double[] {
            start, first, square + q0, cube + q1 - 2 * q0, q2 - 2 * q1 + q0, q3 - 2 * q2 + q1, q2 - 2 * q3, q3
        };
    }

    /** Opens the parts of Hipparchus's integrator that it keeps for subclasses. */
    private static final class Scheme extends DormandPrince853Integrator {
        Scheme(int dimension) {
            super(0, Double.MAX_VALUE, 0, 1);
            sanityChecks(new ODEState(0, new double[dimension]), 1);
        }

        /**
         * With a relative tolerance of 1, the "state" that is passed in is the allowed error itself. It is given per unit
         * of time, as the estimate squares it and a very short step would overflow.
         */
        double error(double[][] stages, double[] allowed, double length) {
            double[] perTime = new double[allowed.length];
            Arrays.setAll(perTime, i -> allowed[i] / length);
            return estimateError(stages, perTime, perTime, 1);
        }

        /** Reads the dense output off the interpolator, by giving it one unit stage in each component. */
        double[][] correction() {
            double[] weights = getB();
            int stages = weights.length;
            double[][] units = new double[stages][stages];
            for (int i = 0; i < stages; i++) {
                units[i][i] = 1;
            }
            ODEStateInterpolator dense = createInterpolator(
                    true,
                    units,
                    new ODEStateAndDerivative(0, new double[stages], units[0]),
                    new ODEStateAndDerivative(1, weights, units[LAST]),
                    new ExpandableODE(new Unused(stages)).getMapper());
            double[] nodes = {0.2, 0.4, 0.6, 0.8};
            double[][] powers = new double[nodes.length][];
            double[][] excess = new double[stages][nodes.length];
            for (int node = 0; node < nodes.length; node++) {
                double t = nodes[node];
                powers[node] = new double[] {1, t, t * t, t * t * t};
                double[] values = dense.getInterpolatedState(t).getPrimaryState();
                for (int i = 0; i < stages; i++) {
                    double hermite = t * t * (3 - 2 * t) * weights[i]
                            + t * (1 - t) * ((1 - t) * units[0][i] - t * units[LAST][i]);
                    excess[i][node] = (values[i] - hermite) / (t * t * (1 - t) * (1 - t));
                }
            }
            LinearSolver vandermonde = new LinearSolver(powers);
            double[][] correction = new double[nodes.length][stages];
            for (int i = 0; i < stages; i++) {
                double[] coefficients = vandermonde.solve(excess[i]);
                for (int power = 0; power < nodes.length; power++) {
                    correction[power][i] = coefficients[power];
                }
            }
            return correction;
        }
    }

    /** Hipparchus hands out a mapper only for a set of equations. */
    private record Unused(int getDimension) implements OrdinaryDifferentialEquation {
        @Override
        public double[] computeDerivatives(double time, double[] state) {
            return state;
        }
    }
}
