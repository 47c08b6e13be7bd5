package org.hcif.app.animator;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ComboBox;
import org.hcif.core.model.RunSettings;
import org.hcif.core.run.Policy;
import org.junit.jupiter.api.Test;

/** The policy, the seed and sliding belong to the document. */
class StoredSettingsTest extends RunTestBase {
    @Test
    void thePolicyAndSeedAreEditsThatCanBeUndone() {
        run("rectangular");
        ComboBox<Policy> policy = named("Policy");
        interact(() -> policy.setValue(Policy.RANDOM));
        enter("Seed", "7");
        assertThat(model().run().policy()).isEqualTo(RunSettings.PolicyName.RANDOM);
        assertThat(model().run().seed()).isEqualTo(7);

        interact(() -> bench().document().undo());
        interact(() -> bench().document().undo());
        assertThat(onUi(policy::getValue)).isEqualTo(Policy.ASAP);
        assertThat(onUi(session.preferences.seed::get)).isZero();
        assertThat(onUi(() -> bench().document().redoNameProperty().get())).isEqualTo("Set policy");
    }

    @Test
    void aStoredRandomPolicyRunsAndWarnsUntilThatIsDismissed() {
        run(SmallModels.of("discrete x", """
                root: {automaton: "A", locations: [{name: "L", init: "x >= 1"}]}, run: {policy: "random"}
                """));
        assertThat(value("x")).isGreaterThan(1);
        awaitSentence("cannot draw x evenly", "no upper bound");

        clickOn("Dismiss");
        command("Run to the horizon");
        assertThat(sentences()).noneMatch(sentence -> sentence.contains("cannot draw"));
    }
}
