package org.hcif.app.cli;

import org.hcif.core.analysis.flatten.Expansion;
import org.hcif.core.term.ModelFault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hcif expand}: writes a model as the engine sees it. */
@Command(name = "expand", description = "Writes out templates, arrays and other shorthand.", sortOptions = false)
final class ExpandCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .hcif file, or the name of a bundled example.")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The .hcif file to write.")
    String output = "";

    @Override
    public Integer call() throws CommandFailure {
        Expansion expansion;
        try {
            expansion = Expansion.of(loadChecked(file));
        } catch (ModelFault fault) {
            throw new CommandFailure(
                    ExitCode.FAILED, file + ": error: " + fault.getMessage() + "; nothing was written");
        }
        write(output, expansion.model());
        out().print(output + ": " + expansion.size() + "\n");
        warnOfName(output, "a .hcif model, which `hcif convert` turns into other formats");
        return ExitCode.DONE;
    }
}
