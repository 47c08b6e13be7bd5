package org.hcif.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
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

    @Test
    void aRunThatChattersOffersSlidingAndThenTellsWhereItSlides() throws Exception {
        HcifModel model = HcifModel.parse("""
                {"format": "hcif", "version": 1, "variables": [{"name": "x", "kind": "continuous", "value": 1}],
                 "root": {"automaton": "M", "locations": [{"name": "L", "init": "true", "tcp": "x' = 1 - 2*sign(x)"}]}}
                """);
        assertThat(model.sliding()).isFalse();
        assertThat(model.run(RunSettings.until(3), step -> {}).offersSliding()).isTrue();

        List<Slide> slides = new ArrayList<>();
        RunResult result = model.withSliding(true).run(RunSettings.until(3), step -> {}, slides::add);
        assertThat(result.outcome()).isEqualTo("horizon");
        assertThat(result.offersSliding()).isFalse();
        assertThat(slides).singleElement().satisfies(slide -> {
            assertThat(slide.from()).isCloseTo(1, within(1e-9));
            assertThat(slide.to()).isEqualTo(3);
            assertThat(slide.equations()).containsExactly("x' = 1 - 2*sign(x)");
        });
    }
}
