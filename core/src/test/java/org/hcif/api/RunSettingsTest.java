package org.hcif.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RunSettingsTest {
    @Test
    void theStoredPolicyIsUsedOnRequestAndWarnsOfAnEndlessRange() throws Exception {
        HcifModel model = HcifModel.parse("""
                {"format": "hcif", "version": 1, "variables": [{"name": "x", "kind": "discrete"}],
                 "root": {"automaton": "M", "locations": [{"name": "L", "init": "x >= 1"}]},
                 "run": {"policy": "random", "seed": 3}}
                """);
        RunResult stored = model.run(model.settingsUntil(1), step -> {});
        RunResult plain = model.run(RunSettings.until(1), step -> {});

        assertThat(stored.values())
                .isEqualTo(model.run(RunSettings.until(1).random(3), step -> {}).values())
                .isNotEqualTo(plain.values());
        assertThat(stored.warnings()).singleElement().asString().contains("`x >= 1`", "no upper bound");
        assertThat(plain.warnings()).isEmpty();
        assertThat(model.run(model.settingsUntil(1).asap(), step -> {}).values())
                .containsEntry("x", 1.0);
    }
}
