package org.hcif.core.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.compile;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;
import static org.hcif.core.testing.Models.shared;

import java.util.List;
import java.util.stream.Collectors;
import org.hcif.core.model.Model;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.explain.Derivation;
import org.hcif.core.semantics.explain.Derivations;
import org.hcif.core.semantics.explain.JumpRefusals;
import org.hcif.core.semantics.explain.Refusal;
import org.hcif.core.semantics.explain.Refusals;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;

/** Derivations name the paper's rules, and refusals the premise that fails. */
class ExplanationsTest {
    private static final Model TIMER = model(
            "T; n int; c; Δ constant = 0.5",
            automaton(
                    "Thermostat",
                    location("Off").init("T = 25 and n = 0").tcp("T' = -T + 15"),
                    location("On")
                            .tcp("T' = -T + 25")
                            .sub(automaton(
                                    "Timer",
                                    location("Cold").init("c = 0").tcp("c' = 1"),
                                    location("Hot").term("true"),
                                    edge("Cold", "Hot", "Δ <= c", "done", ""))),
                    edge("Off", "On", "T < 20", "switch-on", "n^+ = n + 1"),
                    edge("On", "Off", "n <= 1000", "switch-off", "")));

    private static String rules(Derivation derivation) {
        String premises =
                derivation.premises().stream().map(ExplanationsTest::rules).collect(Collectors.joining(" "));
        return derivation.rule().number() + (premises.isEmpty() ? "" : "(" + premises + ")");
    }

    private static State start(Model model) {
        return Simulation.start(compile(model), RunOptions.DEFAULT, RunListener.NONE)
                .state();
    }

    private static List<String> refusals(State state) {
        return Refusals.of(Conclusions.of(state), Jumps.in(state)).stream()
                .map(refusal -> refusal.kind() + ": " + refusal.sentence())
                .toList();
    }

    @Test
    void theThermostatsStepsFollowRulesOneTenAndNine() {
        List<Successor> steps = Trace.of(TIMER, 1.3).steps;
        assertThat(steps).map(step -> rules(Derivations.of(step))).containsExactly("1(7)", "10(2)", "9(7)");
        Derivation entry = Derivations.of(steps.get(0));
        assertThat(entry.source() + " " + entry.label() + " " + entry.target())
                .isEqualTo("⟨Thermostat[Off], σ⟩ switch-on ⟨(Timer[Cold]) : Thermostat[On], σ′⟩");
        assertThat(entry.conditions()).map(Object::toString).containsExactly("σ ⊨ T < 20", "σ ∪ σ′⁺ ⊨ n^+ = n + 1");
        assertThat(entry.premises().get(0).conditions())
                .map(Object::toString)
                .containsExactly("σ′ ⊨ c = 0", "σ′ ⊭ false", "Cold ∉ dom(h)");
        assertThat(rules(Derivations.time(steps.get(0).after()))).isEqualTo("11(5)");
        assertThat(rules(Derivations.environment(steps.get(0).after()))).isEqualTo("12(7)");
    }

    @Test
    void aWideParallelIsProvedNestedToTheLeft() {
        Model model = model(
                "",
                shared(
                        automaton("P", initial("A"), location("B"), edge("A", "B", "", "a", "")),
                        automaton("Q", initial("A").sub(automaton("R", initial("A")))),
                        automaton("S", initial("A"), edge("A", "A", "", "a", ""))));
        Successor step = Trace.of(model, 1).steps.get(0);
        assertThat(rules(Derivations.of(step))).isEqualTo("13(14(2 12(7)) 2)");
        assertThat(Derivations.of(step).target().term())
                .isEqualTo("P[B] ∥ ((R[A]) : Q[A]) ∥ S[A]")
                .isEqualTo(step.after().configuration().toString());
        assertThat(rules(Derivations.time(step.after()))).isEqualTo("15(15(5 11(5)) 5)");
        assertThat(rules(Derivations.of(
                        Jumps.atStart(State.beforeStart(compile(model))).first(Move.START))))
                .isEqualTo("16(16(7 6(7)) 7)");
    }

    @Test
    void aRefusalGivesTheFailingGuardOrTheLocationThatDoesNotTerminate() {
        assertThat(refusals(start(TIMER))).containsExactly("GUARD: the guard `T < 20` is false (now T = 25)");
        assertThat(refusals(Trace.of(TIMER, 1).steps.get(0).after()))
                .containsExactly(
                        "NOT_TERMINATING: Timer is not terminating: Cold has no termination arrow",
                        "GUARD: the guard `Δ <= c` is false (now c = 0)");
    }

    @Test
    void aRefusalGivesThePartnerTheResetsTheInitArrowsOrTheInvariant() {
        Model model = model(
                "x 0..3; y 0..3 = 2",
                shared(
                        automaton(
                                "P",
                                initial("A"),
                                location("B")
                                        .sub(automaton(
                                                "Inner",
                                                location("I").init("x = 0"),
                                                location("J").init("x = 1"))),
                                edge("A", "A", "", "wait", ""),
                                edge("A", "A", "", "clash", "x := 1"),
                                edge("A", "B", "", "enter", "x := y"),
                                edge("A", "A", "", "raise", "y := 3")),
                        automaton(
                                "Q",
                                initial("A").inv("y < 3"),
                                edge("A", "A", "y = 2 and x > 0", "wait", ""),
                                edge("A", "A", "", "clash", "x := 2"))));
        assertThat(refusals(start(model)))
                .containsExactly(
                        "PARTNER: wait needs Q, which is not ready: the guard `x > 0` is false (now x = 0)",
                        "RESET: the resets `x := 1` and `x := 2` conflict",
                        "NO_INITIAL_LOCATION: Inner has no initial location: none of `x = 0` and `x = 1` can hold after `x := y` (now y = 2)",
                        "INVARIANT: the invariant `y < 3` of A would not hold after `y := 3` (now y = 2)",
                        "GUARD: the guard `x > 0` is false (now x = 0)",
                        "RESET: the resets `x := 1` and `x := 2` conflict");
    }

    @Test
    void aValueThatOnlyRoundsToABoundIsNotShownAsTheBound() {
        Trace trace = Trace.of(
                model(
                        "x",
                        automaton("Main", initial("A").tcp("x' = 1").inv("x < 5"), edge("A", "A", "x >= 5", "a", ""))),
                9);
        assertThat(trace.outcome.message())
                .endsWith(
                        "the invariant `x < 5` of Main[A] is at its bound (now x is just below 5). The edge Main: A → A (a) cannot be taken: the guard `x >= 5` is false (now x is just below 5). A strict invariant never lets its bound be reached: write `<=` or `>=` in it");
        assertThat(refusals(trace.last)).containsExactly("GUARD: the guard `x >= 5` is false (now x is just below 5)");
    }

    @Test
    void eagerChoiceSaysWhichInitArrowsItRulesOut() {
        State state = start(model(
                "x 0..1",
                automaton(
                        "Main",
                        initial("v0"),
                        location("v1")
                                .sub(automaton(
                                        "Inner",
                                        location("v00").init("x = 1"),
                                        location("v10").init("x = 0"),
                                        initial("v20").inv("x = 0"))),
                        edge("v0", "v1", "", "a", "x^+ = 1"))));
        assertThat(new JumpRefusals(
                                Jumps.in(state), Conclusions.of(state).moves().get(0))
                        .ruledOut())
                .map(Refusal::sentence)
                .containsExactly(
                        "the init `x = 0` of v10 cannot hold after `x^+ = 1`",
                        "the invariant `x = 0` of v20 would not hold after `x^+ = 1` (now x = 0)");
    }
}
