package org.hcif.app.inspector.fix;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hcif.app.document.edit.Variables;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;
import org.hcif.core.model.Variable.Kind;

/** Fixes that add or change declarations, and the changes that keep a declaration consistent. */
public final class Declaring {
    private static final int NAMES_IN_A_TITLE = 4;

    private Declaring() {}

    /** Declares a name as guessed, with the other kinds as alternatives. */
    public static Fix one(Variable guess) {
        List<Fix> others = Arrays.stream(Kind.values())
                .filter(kind -> kind != guess.kind())
                .map(kind -> as(withKind(guess, kind)))
                .toList();
        Fix likely = as(guess);
        return new Fix(likely.title(), likely.edit(), others);
    }

    /** Declares several names in one step. */
    public static Fix all(Collection<Variable> guesses) {
        if (guesses.size() == 1) {
            return one(guesses.iterator().next());
        }
        String names = guesses.size() > NAMES_IN_A_TITLE
                ? guesses.size() + " names"
                : guesses.stream().map(Variable::name).collect(Collectors.joining(", "));
        return Fix.of("Declare " + names, model -> {
            Model declared = model;
            for (Variable guess : guesses) {
                declared = declare(declared, guess);
            }
            return declared;
        });
    }

    /** Says which names are unknown, and what {@link #all} would make of them. */
    public static String summary(Collection<Variable> guesses) {
        if (guesses.size() == 1) {
            return "“" + guesses.iterator().next().name() + "” is not declared";
        }
        return guesses.stream()
                .limit(NAMES_IN_A_TITLE)
                .map(guess -> guess.name() + " (" + describe(guess) + ")")
                .collect(Collectors.joining(", ", "Not declared: ", guesses.size() > NAMES_IN_A_TITLE ? ", …" : ""));
    }

    /** Such as "continuous" or "discrete int". */
    public static String describe(Variable variable) {
        return word(variable.kind()) + (variable.type() == Type.REAL ? "" : " " + word(variable.type()));
    }

    /** A kind or a type, as a model file spells it. */
    public static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    /** A continuous variable is real. */
    public static Variable withKind(Variable variable, Kind kind) {
        return shaped(variable, kind, kind == Kind.CONTINUOUS ? Type.REAL : variable.type());
    }

    /** What is not real cannot be continuous, and becomes discrete. */
    public static Variable withType(Variable variable, Type type) {
        boolean cannotFlow = variable.kind() == Kind.CONTINUOUS && type != Type.REAL;
        return shaped(variable, cannotFlow ? Kind.DISCRETE : variable.kind(), type);
    }

    static Optional<Fix> changeKind(Model model, String name, Kind kind) {
        return IntStream.range(0, model.variables().size())
                .filter(index -> model.variables().get(index).name().equals(name))
                .mapToObj(index -> Fix.of(
                        "Make " + name + " " + word(kind),
                        before -> Variables.change(
                                before, index, withKind(before.variables().get(index), kind))))
                .findFirst();
    }

    /** Only an integer has a range. */
    private static Variable shaped(Variable variable, Kind kind, Type type) {
        Variable changed = variable.withKind(kind).withType(type);
        return type == Type.INT ? changed : changed.withRange(null, null);
    }

    private static Fix as(Variable variable) {
        return Fix.of("Declare " + variable.name() + " " + describe(variable), model -> declare(model, variable));
    }

    private static Model declare(Model model, Variable variable) {
        return model.declared().test(variable.name()) ? model : Variables.declare(model, variable);
    }
}
