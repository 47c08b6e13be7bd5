package org.hcif.app.cli;

import java.util.List;
import org.hcif.core.check.Checker;
import org.hcif.core.check.Diagnostic;
import org.hcif.core.check.Overrides;
import org.hcif.core.model.Model;

/** Applies {@code --set NAME=VALUE} to a model without errors. */
final class Settings {
    private Settings() {}

    static Model apply(Model model, List<String> settings) throws CommandFailure {
        if (settings.isEmpty()) {
            return model;
        }
        Model changed = model;
        for (String setting : settings) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2 || sides[1].isBlank()) {
                throw wrong(setting + ": write it as NAME=VALUE");
            }
            try {
                changed = Overrides.apply(changed, sides[0].strip(), sides[1]);
            } catch (IllegalArgumentException unknown) {
                throw wrong(setting + ": " + unknown.getMessage());
            }
        }
        for (Diagnostic diagnostic : Checker.check(changed)) {
            if (diagnostic.isError()) {
                throw wrong("gives an " + diagnostic.render(changed));
            }
        }
        return changed;
    }

    private static CommandFailure wrong(String reason) {
        return new CommandFailure(ExitCode.UNUSABLE, "hcif: --set " + reason);
    }
}
