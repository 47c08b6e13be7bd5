package org.hcif.core.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;

/** Finds every fault of names, types, placement and structure. A model without errors can be given to the engine. */
public final class Checker {
    /** How many errors, and how many warnings, one check lists. */
    public static final int MOST_LISTED = 1_000;

    private static final Set<Field> PREDICATES =
            Set.of(Field.INIT, Field.TERM, Field.TCP, Field.INV, Field.GUARD, Field.RESET);

    private final Declarations declarations;
    private final Binder binder;
    private final NameUsage usage;
    private final OutputChecks outputs;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private boolean cutShort;

    private Checker(Binder binder) {
        this.binder = binder;
        declarations = binder.declarations();
        usage = new NameUsage(declarations);
        outputs = new OutputChecks(declarations);
    }

    /** The errors, then the warnings. */
    public static List<Diagnostic> check(Model model) {
        return check(model, Binder.forgetful(model.variables()));
    }

    /** The same with a binder for the model's variables, which may keep the trees. */
    public static List<Diagnostic> check(Model model, Binder binder) {
        return new Checker(binder).run(model);
    }

    public static boolean hasErrors(List<Diagnostic> diagnostics) {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** Checks a predicate or a declared value on its own, as it is typed. Other fields have nothing to check alone. */
    public static List<Diagnostic> checkField(Declarations declarations, Element element, Field field, String text) {
        boolean predicate = PREDICATES.contains(field);
        return predicate || field == Field.VALUE
                ? FieldCheck.of(declarations, element, field, text, predicate).diagnostics()
                : List.of();
    }

    /** Checks an expression that observes a run, such as a breakpoint's predicate or a chart's series. */
    public static List<Diagnostic> checkExpression(Declarations declarations, String text, boolean predicate) {
        return FieldCheck.of(declarations, new Element.ModelRef(), null, text, predicate)
                .diagnostics();
    }

    private List<Diagnostic> run(Model model) {
        Map<Path, Composition> compositions = model.compositions();
        Map<Path, Automaton> automata = model.automata();
        UnknownKeys.check(model, compositions, this::add);
        StructureChecks.check(model, compositions, this::add);
        LookAlikes.check(automata, this::add);
        predicate(new Element.ModelRef(), Field.INIT, model.init());
        automata.forEach(this::predicates);
        errors.replaceAll(error -> UnknownNameAdvice.reconsidered(error, usage));
        Traps.check(model.root(), usage, this::add);
        outputs.report(usage, this::add);
        model.charts().series().forEach(usage::mention);
        model.run().breakpoints().forEach(breakpoint -> usage.mention(breakpoint.when()));
        VariableChecks.check(model, declarations, usage, this::add);
        SettingChecks.check(model, automata.values(), declarations, this::add);
        List<Diagnostic> all = new ArrayList<>(errors);
        all.addAll(warnings);
        if (cutShort) {
            String message = "there are more problems; only the first 1,000 errors and 1,000 warnings are listed";
            all.add(Diagnostic.of(Diagnostic.Kind.MORE, new Element.ModelRef(), null, "", message));
        }
        return List.copyOf(all);
    }

    private void predicates(Path path, Automaton automaton) {
        for (int i = 0; i < automaton.locations().size(); i++) {
            Location location = automaton.locations().get(i);
            Element element = new Element.LocationRef(path, i);
            predicate(element, Field.INIT, location.init());
            predicate(element, Field.TERM, location.term());
            predicate(element, Field.TCP, location.tcp());
            predicate(element, Field.INV, location.inv());
        }
        for (int i = 0; i < automaton.edges().size(); i++) {
            Edge edge = automaton.edges().get(i);
            predicate(new Element.EdgeRef(path, i), Field.GUARD, edge.guard());
            predicate(new Element.EdgeRef(path, i), Field.RESET, edge.reset());
        }
    }

    private void predicate(Element element, Field field, String text) {
        if (errors.size() >= MOST_LISTED) {
            cutShort = true;
            usage.mention(text);
        } else if (!text.isBlank()) {
            FieldCheck check = binder.check(element, field, text);
            check.diagnostics().forEach(this::add);
            usage.record(element, field, text, check.expr());
            outputs.record(element, field, check.expr());
        }
    }

    private void add(Diagnostic diagnostic) {
        List<Diagnostic> list = diagnostic.isError() ? errors : warnings;
        if (list.size() < MOST_LISTED) {
            list.add(diagnostic);
        } else {
            cutShort = true;
        }
    }
}
