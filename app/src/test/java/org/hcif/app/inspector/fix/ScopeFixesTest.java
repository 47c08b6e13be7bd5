package org.hcif.app.inspector.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hcif.app.document.edit.Fields;
import org.hcif.app.inspector.Doors;
import org.hcif.core.check.Checker;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.diagnostic.Diagnostic.Kind;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;
import org.junit.jupiter.api.Test;

class ScopeFixesTest {
    private static final Model DOORS = Doors.model();

    @Test
    void anUnknownNameGoesToTheNearestScopeThatHoldsItsUses() {
        Model timed =
                Fields.set(Fields.set(DOORS, Doors.OPEN, Field.RESET, "age := 0"), Doors.CLOSE, Field.GUARD, "age > x");
        assertThat(fixed(timed, Kind.UNKNOWN_NAME, "Declare age clock in Door")
                        .localsOf(Doors.FAMILY)
                        .variables())
                .hasSize(2);
        Model shared = Fields.set(
                Fields.set(DOORS, Doors.CLOSE, Field.RESET, "last := id"), Doors.CALL, Field.GUARD, "last != j");
        assertThat(fixed(shared, Kind.UNKNOWN_NAME, "Declare last discrete int").variables())
                .hasSize(3);
        Model hidden = Fields.set(DOORS, Doors.CLOSE, Field.GUARD, "calls > 0");
        assertThat(fixed(hidden, Kind.UNKNOWN_NAME, "Move calls to the model")
                        .localsOf(Doors.CONTROL)
                        .variables())
                .isEmpty();
    }

    @Test
    void anIndexedNameBecomesAnArrayThatFitsItsIndex() {
        Model model = Fields.set(DOORS, Doors.CALL, Field.RESET, "served[j] := true");
        assertThat(fixed(model, Kind.UNKNOWN_NAME, "Declare served[N] discrete bool in Control")
                        .localsOf(Doors.CONTROL)
                        .variables()
                        .get(1)
                        .size())
                .containsExactly("N");
    }

    @Test
    void aChannelIsDeclaredAndGetsItsOtherEndOrBecomesAnAction() {
        Model declared = fixed(
                Fields.set(DOORS, Doors.CLOSE, Field.ACTION, "shut!"), Kind.NOT_A_CHANNEL, "Declare channel shut");
        assertThat(fixed(declared, Kind.NO_OTHER_END, "Add shut? to Control")
                        .automaton(Doors.CONTROL)
                        .edges())
                .hasSize(2);
        assertThat(Doors.CLOSE
                        .in(fixed(declared, Kind.NO_OTHER_END, "Make it a plain action"))
                        .action())
                .isEqualTo("shut");
    }

    @Test
    void aNameThatHidesAnotherIsRenamedOrRemoved() {
        Model model = DeclarationEdits.add(
                        DOORS, Owner.MODEL, Variable.of("calls", Variable.Kind.DISCRETE, Type.INT, ""))
                .model();
        String fresh = DeclarationEdits.freshName(model, "calls");
        assertThat(Doors.CALL
                        .in(fixed(model, Kind.HIDES_NAME, "Rename to " + fresh))
                        .reset())
                .startsWith(fresh + " :=");
        assertThat(Checker.check(fixed(model, Kind.HIDES_NAME, "Use the outer calls")))
                .isEmpty();
    }

    @Test
    void aMisspeltLocationAndAMissingArgumentAreMended() {
        Model misspelt = Fields.set(DOORS, Doors.CALL, Field.GUARD, "D[j].Shot");
        assertThat(Doors.CALL
                        .in(fixed(misspelt, Kind.UNKNOWN_NAME, "Write Shut"))
                        .guard())
                .isEqualTo("D[j].Shut");
        assertThat(fixed(DeclarationEdits.setArgument(DOORS, Doors.FAMILY, "id", ""), Kind.STRUCTURE, "Give id = i"))
                .isEqualTo(DOORS);
    }

    /** Applies the fix with this title, and checks that the problem has gone and no error is left. */
    private static Model fixed(Model model, Kind kind, String title) {
        List<Diagnostic> all = Checker.check(model);
        Diagnostic problem =
                all.stream().filter(found -> found.kind() == kind).findFirst().orElseThrow();
        List<Fix> fixes = Fixes.of(model, problem, new LikelyDeclarations(model, all).guesses());
        assertThat(fixes).extracting(Fix::title).contains(title);
        Model fixed = fixes.stream()
                .filter(fix -> fix.title().equals(title))
                .findFirst()
                .orElseThrow()
                .edit()
                .apply(model);
        assertThat(Checker.check(fixed)).noneMatch(found -> found.kind() == kind || found.isError());
        return fixed;
    }
}
