package org.hcif.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.hcif.app.diagram.Sketches;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.layout.AutoLayout;
import org.hcif.app.workbench.Mode;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Path;
import org.junit.jupiter.api.Test;

class InstanceBoxTest extends CanvasTestBase {
    @Test
    void aClickOnTheTriangleUnfoldsAFamilyWhoseLocationsAreThenSelectedInPlace() {
        open(AutoLayout.missing(Sketches.withTemplate(Sketches.family(false))), Mode.EDIT);
        CompositionRef family = new CompositionRef(Path.ROOT);
        click(centre(family, Part.AUTOMATON_NAME));
        assertThat(selection()).containsExactly(family);

        click(centre(family, Part.FOLD));
        assertThat(shownModel().findInstance(Path.ROOT).orElseThrow().folded()).isFalse();
        click(centre(Sketches.location(0, 0), Part.NAME));
        assertThat(selection()).containsExactly(Sketches.location(0, 0));

        click(centre(family, Part.FOLD));
        assertThat(shownModel().findInstance(Path.ROOT).orElseThrow().folded()).isTrue();
    }
}
