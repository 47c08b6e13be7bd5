package org.hcif.app.benchmark;

import org.hcif.core.flow.integration.Tolerance;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * The baselines: two of the {@link Workloads} as one would write them for Hipparchus, with the same method and
 * tolerance as the engine, and with guards looked at only where a step ends.
 */
abstract class HandWritten implements OrdinaryDifferentialEquation, ODEEventDetector {
    private static final double TOLERANCE = Tolerance.DEFAULT.relative();

    /** 1 or -1, by the active location. */
    int mode = 1;

    private int switchesLeft;

    static double longRun() {
        return new HandWritten() {
            @Override
            public int getDimension() {
                return 1;
            }

            @Override
            public double[] computeDerivatives(double time, double[] state) {
                return new double[] {-state[0] + (mode > 0 ? 15 : 25)};
            }

            @Override
            public double g(ODEStateAndDerivative state) {
                return state.getPrimaryState()[0] - (mode > 0 ? 18 : 22);
            }
        }.run(new double[] {22}, Workloads.SWITCHES, 0);
    }

    static double pendulums() {
        int count = Workloads.PENDULUMS;
        double[] start = new double[2 * count];
        for (int i = 0; i < count; i++) {
            start[2 * i] = Workloads.startAngle(i);
        }
        return new HandWritten() {
            @Override
            public int getDimension() {
                return 2 * count;
            }

            @Override
            public double[] computeDerivatives(double time, double[] state) {
                double[] slopes = new double[2 * count];
                for (int i = 0; i < count; i++) {
                    double left = i == 0 ? mode : state[2 * i - 2];
                    double right = state[2 * Math.min(i + 1, count - 1)];
                    slopes[2 * i] = state[2 * i + 1];
                    slopes[2 * i + 1] =
                            -Math.sin(state[2 * i]) + left - 2 * state[2 * i] + right - 0.1 * state[2 * i + 1];
                }
                return slopes;
            }

            @Override
            public double g(ODEStateAndDerivative state) {
                return state.getPrimaryState()[0] - 0.2 * mode;
            }
        }.run(start, Workloads.SWINGS, TOLERANCE / 100);
    }

    /** The time of the last switch. */
    final double run(double[] start, int switches, double absoluteTolerance) {
        switchesLeft = switches;
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(1e-14, 100, absoluteTolerance, TOLERANCE);
        integrator.addEventDetector(this);
        return integrator.integrate(this, new ODEState(0, start), 1e5).getTime();
    }

    @Override
    public ODEEventHandler getHandler() {
        return (state, detector, increasing) -> {
            mode = -mode;
            return --switchesLeft == 0 ? Action.STOP : Action.RESET_DERIVATIVES;
        };
    }

    @Override
    public AdaptableInterval getMaxCheckInterval() {
        return AdaptableInterval.of(100);
    }

    @Override
    public int getMaxIterationCount() {
        return 100;
    }

    @Override
    public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
        return new BracketingNthOrderBrentSolver(0, TOLERANCE, 0, 5);
    }
}
