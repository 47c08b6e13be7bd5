package org.hcif.app.shell;

import org.hcif.app.diagram.Diagram;
import org.hcif.app.examples.Example;
import org.hcif.core.check.Checker;
import org.hcif.core.model.Model;

/**
 * Work that the first document needs and that takes no toolkit: loading the fonts and the classes that read, check and
 * draw a model. Done on a second processor while the toolkit starts, it is off the UI thread's path.
 */
final class WarmUp {
    private WarmUp() {}

    static void with(Example example) {
        Model model = example.load();
        Diagram.of(model);
        Checker.check(model);
    }
}
