package org.hcif.app.cli;

import org.hcif.core.analysis.LimitException;
import org.hcif.core.analysis.flatten.Flattener;
import org.hcif.core.analysis.flatten.Flattening;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.term.ModelFault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hcif flatten}: writes a model as one flat automaton. */
@Command(name = "flatten", description = "Turns a model into one flat automaton.", sortOptions = false)
final class FlattenCommand extends Subcommand {

    @Parameters(paramLabel = "FILE", description = "A .hcif file, or the name of a bundled example.")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The .hcif file to write.")
    String output = "";

    @Option(names = "--no-prune", description = "Gives the paper's definition to the letter.")
    boolean literal;

    @Option(
            names = "--max-locations",
            paramLabel = "N",
            description = "The most flat locations to build, up to 50000 (50000).")
    int maxLocations = Flattener.MAX_LOCATIONS;

    @Override
    public Integer call() throws CommandFailure {
        int limit = Math.min(positive("--max-locations", maxLocations), Flattener.MAX_LOCATIONS);
        Flattening flat = flatten(loadChecked(file), limit);
        write(output, flat.model());
        out().print(output + ": " + flat.size() + "\n");
        warnOfName(output, "a .hcif model, which `hcif convert` turns into other formats");
        if (!flat.caveat().isEmpty()) {
            err().println(output + ": note: " + flat.caveat());
        }
        return ExitCode.DONE;
    }

    private Flattening flatten(Elaboration model, int limit) throws CommandFailure {
        ProgressLine line = new ProgressLine(err(), true);
        try {
            Flattener flattener = new Flattener(limit, line);
            return literal ? flattener.literal(model) : flattener.pruned(model);
        } catch (LimitException passed) {
            throw refusal("the flat automaton passes " + passed.getMessage());
        } catch (ModelFault fault) {
            throw refusal(fault.getMessage());
        } finally {
            line.erase();
        }
    }

    private CommandFailure refusal(String reason) {
        return new CommandFailure(ExitCode.FAILED, file + ": error: " + reason + "; nothing was written");
    }
}
