package org.hcif.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.check.Checker;
import org.hcif.core.check.Diagnostic;
import org.hcif.core.check.Nearest;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/** Applies {@code --set NAME=VALUE} to a model without errors. */
final class Settings {
    private Settings() {}

    static Model apply(Model model, List<String> settings) throws CommandFailure {
        if (settings.isEmpty()) {
            return model;
        }
        List<Variable> variables = new ArrayList<>(model.variables());
        List<String> names = variables.stream().map(Variable::name).toList();
        for (String setting : settings) {
            int sign = setting.indexOf('=');
            if (sign < 0 || setting.substring(sign + 1).isBlank()) {
                throw wrong(setting + ": write it as NAME=VALUE");
            }
            String name = setting.substring(0, sign).strip();
            int index = names.indexOf(name);
            if (index < 0) {
                throw wrong(setting + ": the model has no variable " + name + Nearest.hint(name, names));
            }
            variables.set(index, variables.get(index).withValue(setting.substring(sign + 1)));
        }
        Model changed = model.withVariables(variables);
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
