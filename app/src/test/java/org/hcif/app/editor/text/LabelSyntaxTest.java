package org.hcif.app.editor.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.app.document.Plant.GO;
import static org.hcif.app.document.Plant.MODEL;

import java.util.List;
import org.hcif.app.document.edit.Fields;
import org.hcif.core.model.ActionDeclaration;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', emptyValue = "", textBlock = """
                    x > 1 : go : x := 0   # x > 1       # go        # x := 0
                    x>1:go:x:=0, k:=1     # x>1         # go        # x:=0, k:=1
                    x > 1                 # x > 1       # ""        # ""
                    x = 1                 # x = 1       # ""        # ""
                    switch-on             # ""          # switch-on # ""
                    not-yet               # ""          # not-yet   # ""
                    ready                 # ready       # ""        # ""
                    not ready             # not ready   # ""        # ""
                    !ready                # !ready      # ""        # ""
                    x in [1, 2]           # x in [1, 2] # ""        # ""
                    x := 0                # ""          # ""        # x := 0
                    x⁺ > 0                # ""          # ""        # x⁺ > 0
                    x^+ = x + 1           # ""          # ""        # x^+ = x + 1
                    x > 1 : go            # x > 1       # go        # ""
                    unknown : go          # unknown     # go        # ""
                    go : x := 0           # ""          # go        # x := 0
                    go : x = 0            # ""          # go        # x = 0
                    x > 1 : x := 0        # x > 1       # ""        # x := 0
                    ready : x := 0        # ready       # ""        # x := 0
                    : ready               # ""          # ready     # ""
                    go :                  # ""          # go        # ""
                    unknown : :           # unknown     # ""        # ""
                    : a:b :               # ""          # a:b       # ""
                    ""                    # ""          # ""        # ""
                    """)
    void eachPieceGoesToItsField(String text, String guard, String action, String reset) {
        assertThat(LabelSyntax.parts(text, MODEL, Path.ROOT)).containsExactly(guard, action, reset);
    }

    @Test
    void whatIsShownReadsBackAsTheSameEdge() {
        for (String guard : List.of("", "x > 1", "ready", "unknown", "true")) {
            for (String action : List.of("", "go", "ready", "a:b", "x > 1", "and")) {
                for (String reset : List.of("", "x := 0", "true", "x = 0", "broken")) {
                    Model model = Fields.set(MODEL, GO, Field.GUARD, guard);
                    model = Fields.set(Fields.set(model, GO, Field.ACTION, action), GO, Field.RESET, reset);
                    assertThat(LabelSyntax.set(MODEL, GO, LabelSyntax.of(model, GO)))
                            .isEqualTo(model);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', emptyValue = "", textBlock = """
                n > 0 : put[i]!n : n := 0            # n > 0                    # put[i]!n  # n := 0
                put[i]!n > 0                         # ""                       # put[i]!n > 0 # ""
                forall(i in 0..2: b[i])              # forall(i in 0..2: b[i])  # ""        # ""
                exists(i in 0..2: b[i]) : put[0]?n   # exists(i in 0..2: b[i])  # put[0]?n  # ""
                go : forall(i in 0..2: q[i] := 0)    # ""                       # go        # forall(i in 0..2: q[i] := 0)
                Inner.X : n := 0                     # Inner.X                  # ""        # n := 0
                """)
    void messagesQuantifiersAndLocationTestsAreRecognised(String text, String guard, String action, String reset) {
        Model model = MODEL.withLocals(
                MODEL.locals().withActions(List.of(ActionDeclaration.of("put", ActionDeclaration.Kind.CHANNEL))));
        assertThat(LabelSyntax.parts(text, model, Path.ROOT)).containsExactly(guard, action, reset);
    }

    @Test
    void emptyFieldsAreLeftOut() {
        assertThat(LabelSyntax.of(Fields.set(MODEL, GO, Field.GUARD, ""), GO)).isEqualTo("go : x := 0");
    }
}
