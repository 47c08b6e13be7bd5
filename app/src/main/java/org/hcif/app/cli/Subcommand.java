package org.hcif.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.hcif.app.examples.Example;
import org.hcif.app.examples.Examples;
import org.hcif.core.check.Checker;
import org.hcif.core.check.Diagnostic;
import org.hcif.core.check.Nearest;
import org.hcif.core.io.AtomicFile;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.TextFiles;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.Network;
import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the subcommands share: loading a model, reporting on it, and the two output streams. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    /** Does the work and gives an {@link ExitCode}. */
    @Override
    public abstract Integer call() throws CommandFailure;

    final PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    final PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    /** Reads a file, or the bundled example of that name if there is no such file. The model may have errors. */
    final Model load(String file) throws CommandFailure {
        return load(file, warning -> err().println(file + ": warning: " + warning));
    }

    static Model load(String file, Consumer<String> warn) throws CommandFailure {
        Path path = path(file);
        if (!Files.exists(path) || Files.isDirectory(path)) {
            Optional<Example> example = Examples.find(file);
            if (example.isPresent()) {
                return example.get().load();
            } else if (!Files.exists(path)) {
                String hint = Nearest.hint(
                        file, Examples.all().stream().map(Example::id).toList());
                throw new CommandFailure(ExitCode.UNUSABLE, file + ": error: no such file or example" + hint);
            }
        }
        try {
            byte[] bytes = TextFiles.read(path);
            Optional.of(TextFiles.guessWarning(bytes))
                    .filter(warning -> !warning.isEmpty())
                    .ifPresent(warn);
            return HcifReader.read(bytes);
        } catch (ModelFileException fault) {
            throw CommandFailure.of(file, fault);
        }
    }

    /** Loads a model, prints its errors and warnings, and fails if it has errors. */
    final Model loadChecked(String file) throws CommandFailure {
        return checked(file, load(file));
    }

    /** Prints a model's errors and warnings, and fails if it has errors. */
    final Model checked(String file, Model model) throws CommandFailure {
        List<Diagnostic> diagnostics = Checker.check(model);
        print(file, model, diagnostics);
        if (Checker.hasErrors(diagnostics)) {
            throw new CommandFailure(ExitCode.FAILED, file + ": " + DiagnosticText.count(diagnostics));
        }
        return model;
    }

    final void print(String file, Model model, List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            err().print(file + ": " + diagnostic.render(model) + "\n" + DiagnosticText.excerpt(model, diagnostic));
        }
        err().flush();
    }

    /** Compiles a model without errors for the engine. */
    static Network compile(String file, Model model) throws CommandFailure {
        try {
            return Network.of(model);
        } catch (ModelFault fault) {
            throw new CommandFailure(ExitCode.FAILED, file + ": error: " + fault.getMessage());
        }
    }

    static int positive(String option, int value) throws CommandFailure {
        if (value < 1) {
            throw new CommandFailure(ExitCode.UNUSABLE, "hcif: " + option + " must be 1 or more");
        }
        return value;
    }

    /** Writes an output file whole or not at all. */
    static void write(Path file, byte[] bytes) throws CommandFailure {
        try {
            AtomicFile.write(file, bytes);
        } catch (IOException failure) {
            throw new CommandFailure(ExitCode.UNUSABLE, file + ": error: cannot write: " + TextFiles.describe(failure));
        }
    }

    static Path path(String file) throws CommandFailure {
        try {
            return Path.of(file);
        } catch (InvalidPathException invalid) {
            throw new CommandFailure(ExitCode.UNUSABLE, file + ": error: not a file name: " + invalid.getReason());
        }
    }
}
