package org.hcif.app.shell.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import org.hcif.app.shell.StudioTestBase;
import org.hcif.app.workbench.Workbench;
import org.junit.jupiter.api.Test;

class DescriptionTest extends StudioTestBase {
    @Test
    void theBarPagesThroughWhatToTryAndGetsOutOfTheWay() {
        Workbench bench = openExample("eager-choice");
        List<String> lines = model().description().lines().toList();
        Node bar = withText(lines.get(0)).getParent();
        clickOn(this.<Node>named("Next paragraph"));
        withText(lines.get(1));
        withText("2 of 2");

        clickOn(this.<Node>named("Hide the description"));
        assertThat(bar.isVisible()).isFalse();
        menu("View", "Description while running");
        assertThat(bar.isVisible()).isTrue();

        interact(() -> bench.document().edit("Describe", model -> model.withDescription("One line\nof mine.")));
        withText("One line of mine.");
        interact(() -> bench.document().edit("Describe", model -> model.withDescription(" \n")));
        assertThat(bar.isManaged()).isFalse();
    }

    @Test
    void aParagraphEndsWithASentenceAtTheEndOfALineOrWithABlankLine() {
        assertThat(Paragraphs.of("One. Two\r\nlines? \r\nHeading\n \nLast"))
                .containsExactly("One. Two lines?", "Heading", "Last");
    }
}
