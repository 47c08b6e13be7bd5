package org.hcif.core.smt;

import com.microsoft.z3.AlgebraicNum;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Tactic;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.hcif.core.expr.Type;
import org.hcif.core.smt.SmtTerm.Kind;
import org.hcif.core.term.Cancelled;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One Z3 context: picks the procedure for a formula, bounds its work, and stops it when the thread is interrupted. */
final class Z3Session implements AutoCloseable {
    /** Z3's procedures, with the work that each may do on one formula, in its own count of steps. */
    private enum Procedure {
        /** Complete for linear formulas without quantifiers. */
        CORE(3_000_000),
        POLYNOMIAL(1_000_000, "qfnra-nlsat"),
        QUANTIFIED_LINEAR(1_000_000, "simplify", "qe-light", "qsat"),
        QUANTIFIED_POLYNOMIAL(1_000_000, "blast-term-ite", "simplify", "nlqsat"),
        GENERAL(300_000, "simplify", "solve-eqs", "qe-light", "smt");

        final int steps;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        final List<String> tactics;

        Procedure(int steps, String... tactics) {
            this.steps = steps;
            this.tactics = List.of(tactics);
        }
    }

    /** A limit in wall-clock time, for the few computations in which Z3 does not count its steps. */
    private static final long MAX_NANOS = TimeUnit.SECONDS.toNanos(5);

    /** A session holds this many linear questions, and a new solver takes the memory of several. */
    private static final int MAX_WEIGHT = 5000;

    private static final int NEW_SOLVER_WEIGHT = 25;
    private static final int POLL_MILLIS = 25;
    private static final int DIGITS = 30;

    private final Context context = new Context();
    private final Z3Encoder encoder = new Z3Encoder(context);
    private final Map<Procedure, Solver> solvers = new EnumMap<>(Procedure.class);
    private final Map<SmtTerm, SmtTerm> opaque = new HashMap<>();
    final int divisor;
    private final Thread owner = Thread.currentThread();
    private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "hcif-z3-watchdog");
        thread.setDaemon(true);
        return thread;
    });

    private final Future<?> polling;
    private @Nullable Solver running;
    private long started;
    private long allowed;
    private int weight;

    /** The limits on non-linear and quantified questions are divided by {@code divisor}. */
    Z3Session(int divisor) {
        this.divisor = divisor;
        polling = watchdog.scheduleWithFixedDelay(this::stopIfDue, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private synchronized void stopIfDue() {
        if (running != null && (owner.isInterrupted() || System.nanoTime() - started > allowed)) {
            running.interrupt();
        }
    }

    private synchronized void watch(@Nullable Solver solver) {
        allowed = Objects.equals(solver, solvers.get(Procedure.CORE)) ? MAX_NANOS : MAX_NANOS / divisor;
        running = solver;
        started = System.nanoTime();
    }

    SmtAnswer check(SmtTerm given) {
        SmtTerm formula = given.rewrite(this::opaque);
        List<SmtTerm> applications = formula.find(part -> part.kind() == Kind.APPLICATION);
        List<SmtTerm> parts = new ArrayList<>(List.of(formula, FunctionAxioms.of(applications)));
        given.variables().forEach(variable -> parts.add(Logic.inRange(variable, variable)));
        SmtTerm question = Logic.and(parts);
        List<SmtTerm> unknowns = new ArrayList<>(given.variables());
        unknowns.addAll(applications);
        for (Procedure procedure : proceduresFor(question)) {
            SmtAnswer answer = run(solver(procedure), question, unknowns);
            if (answer.status() != SmtAnswer.Status.UNKNOWN) {
                return answer;
            }
        }
        return SmtAnswer.UNKNOWN;
    }

    /** Z3 frees nothing while a session lasts, so one that has had many questions should make way for another. */
    boolean isFull() {
        return weight > MAX_WEIGHT;
    }

    /** A quantifier over the argument of a function such as sin is beyond Z3, so it becomes an unknown truth value. */
    private @Nullable SmtTerm opaque(SmtTerm term) {
        return term.kind() == Kind.EXISTS
                        && term.contains(part -> part.kind() == Kind.APPLICATION && part.readsBoundVariable())
                ? opaque.computeIfAbsent(term, unused -> SmtTerm.variable("(exists " + opaque.size() + ")", Type.BOOL))
                : null;
    }

    private static List<Procedure> proceduresFor(SmtTerm formula) {
        boolean linear = !formula.contains(Z3Session::isNonLinear);
        boolean real = !formula.contains(
                part -> (part.type() == Type.INT && part.kind() == Kind.VARIABLE) || part.kind() == Kind.FLOOR);
        if (!formula.contains(part -> part.kind() == Kind.EXISTS)) {
            return linear
                    ? List.of(Procedure.CORE)
                    : real
                            ? List.of(Procedure.POLYNOMIAL, Procedure.GENERAL)
                            : List.of(Procedure.GENERAL, Procedure.POLYNOMIAL);
        }
        return linear
                ? List.of(Procedure.QUANTIFIED_LINEAR, Procedure.GENERAL)
                : real ? List.of(Procedure.QUANTIFIED_POLYNOMIAL, Procedure.GENERAL) : List.of(Procedure.GENERAL);
    }

    private static boolean isNonLinear(SmtTerm term) {
        return (term.kind() == Kind.PRODUCT
                        && (term.args().size() > 2 || !term.arg(0).isNumber()))
                || (term.kind() == Kind.QUOTIENT && !term.arg(1).isNumber());
    }

    /** Z3's procedures for quantifiers keep state from the question before, so those are made afresh each time. */
    private Solver solver(Procedure procedure) {
        boolean reusable = procedure == Procedure.CORE || procedure == Procedure.POLYNOMIAL;
        weight += reusable ? 1 : NEW_SOLVER_WEIGHT;
        return reusable ? solvers.computeIfAbsent(procedure, this::newSolver) : newSolver(procedure);
    }

    private Solver newSolver(Procedure procedure) {
        Tactic chain = null;
        for (String name : procedure.tactics) {
            Tactic next = encoder.keep(context.mkTactic(name));
            chain = chain == null ? next : encoder.keep(context.andThen(chain, next));
        }
        Solver solver = encoder.keep(chain == null ? context.mkSimpleSolver() : context.mkSolver(chain));
        Params params = encoder.keep(context.mkParams());
        params.add("rlimit", procedure == Procedure.CORE ? procedure.steps : procedure.steps / divisor);
        // Otherwise Z3 takes Ctrl+C for itself.
        params.add("ctrl_c", false);
        solver.setParameters(params);
        return solver;
    }

    private SmtAnswer run(Solver solver, SmtTerm question, List<SmtTerm> unknowns) {
        solver.push();
        solver.add(new BoolExpr[] {encoder.formula(question)});
        Status status;
        watch(solver);
        try {
            status = solver.check();
        } finally {
            watch(null);
        }
        SmtAnswer answer = switch (status) {
            case SATISFIABLE -> values(encoder.keep(solver.getModel()), unknowns);
            case UNSATISFIABLE -> SmtAnswer.UNSATISFIABLE;
            case UNKNOWN -> SmtAnswer.UNKNOWN;
        };
        solver.pop();
        Cancelled.check();
        return answer;
    }

    private SmtAnswer values(Model model, List<SmtTerm> unknowns) {
        Map<SmtTerm, SmtTerm> values = new HashMap<>();
        for (SmtTerm unknown : unknowns) {
            Expr<?> value = encoder.keep(model.eval(encoder.encode(unknown), true));
            if (value instanceof AlgebraicNum irrational) {
                value = encoder.keep(irrational.toLower(DIGITS));
            }
            if (value instanceof IntNum whole) {
                values.put(unknown, Algebra.number(new BigFraction(whole.getBigInteger())));
            } else if (value instanceof RatNum ratio) {
                IntNum numerator = encoder.keep(ratio.getNumerator());
                IntNum denominator = encoder.keep(ratio.getDenominator());
                values.put(
                        unknown,
                        Algebra.number(new BigFraction(numerator.getBigInteger(), denominator.getBigInteger())));
            } else if (value.isTrue() || value.isFalse()) {
                values.put(unknown, Logic.bool(value.isTrue()));
            } else {
                return SmtAnswer.UNKNOWN;
            }
        }
        return new SmtAnswer(SmtAnswer.Status.SATISFIABLE, values);
    }

    @Override
    public void close() {
        polling.cancel(false);
        watchdog.shutdown();
        context.close();
    }
}
