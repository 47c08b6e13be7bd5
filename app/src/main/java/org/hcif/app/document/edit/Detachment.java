package org.hcif.app.document.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hcif.app.document.edit.Referent.Sort;
import org.hcif.core.diagnostic.Report;
import org.hcif.core.expr.Lexer;
import org.hcif.core.expr.Names;
import org.hcif.core.expr.Token;
import org.hcif.core.model.ActionDeclaration;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Instance;
import org.hcif.core.model.Locals;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Parameter;
import org.hcif.core.model.Path;
import org.hcif.core.model.Template;
import org.hcif.core.model.Variable;
import org.hcif.core.scope.Block;
import org.hcif.core.scope.Namespace;
import org.hcif.core.scope.Ranges;
import org.jspecify.annotations.Nullable;

/** Turns an instance back into a drawing with the same behaviour. */
public final class Detachment {
    private static final int MOST_MEMBERS = 100;

    /** The model with a template that only this instance has. */
    private final Model model;

    private final Path path;
    private final Instance instance;
    private final Template template;
    private final boolean isAutomaton;
    private final Set<String> taken;
    private final Set<String> inArguments = new HashSet<>();
    private final Map<Referent, String> names = new HashMap<>();

    /** What the template had for itself and the model, or the template around it, gets. */
    private final Set<Referent> lifted = new HashSet<>();

    private final Set<String> undeclared = new LinkedHashSet<>();

    private Detachment(Model shared, Path path) {
        this.path = path;
        instance = shared.findInstance(path).orElseThrow();
        Template original = shared.templateAt(path).orElseThrow();
        template = original.withName(ElementNames.fresh(
                original.name(),
                shared.definitions().templates().stream().map(Template::name).toList()));
        model = shared.withTemplate(template).withComposition(path, instance.withTemplate(template.name()));
        isAutomaton = template.body().asAutomaton().isPresent();
        taken = Dependencies.names(model);
        instance.arguments().values().forEach(text -> inArguments.addAll(words(text)));
    }

    /** Detaches an instance, or each member of a family, and selects the drawing. A template that is left unused goes. */
    public static Edited of(Model model, Path path) {
        Instance instance = model.findInstance(path).orElseThrow();
        if (instance.body() == null) {
            throw new EditRefusedException(instance.name() + " has no template to draw. Mend that first.");
        }
        List<Composition> members = instance.isFamily() ? members(model, path, instance) : List.of(instance);
        Model result = model.withComposition(
                path, members.size() == 1 ? members.get(0) : Parallel.of(members, instance.sync()));
        for (int i = 0; i < members.size(); i++) {
            result = new Detachment(result, members.size() == 1 ? path : path.child(i)).detached();
        }
        if (!Uses.names(result, Sort.TEMPLATE).contains(instance.template())) {
            result = withoutTemplate(result, instance.template());
        }
        return Edited.of(
                Renaming.requireNoNewError(model, result, instance.name() + " cannot be detached"),
                new CompositionRef(path));
    }

    private static List<Composition> members(Model model, Path path, Instance family) {
        if (model.instanceAround(path).isPresent()) {
            throw new EditRefusedException(
                    "The size of a family in a template may differ between instances. Detach the instance around it first.");
        }
        Block site = Namespace.of(model).blockOf(new CompositionRef(path));
        List<Block> blocks = Ranges.blocks(family.range(), site, Report.discarding());
        if (blocks.isEmpty() || blocks.size() > MOST_MEMBERS) {
            throw new EditRefusedException("Only a family with 1 to " + MOST_MEMBERS + " members can be detached.");
        }
        Set<String> parts = new HashSet<>(Site.parts(model.root()).keySet());
        List<Composition> members = new ArrayList<>();
        for (Block block : blocks) {
            String[] binding = block.which().split(" = ", 2);
            Map<String, String> arguments = new LinkedHashMap<>(family.arguments());
            arguments.replaceAll((name, text) -> Names.rename(text, block, binding[0], operand(binding[1])));
            String name = ElementNames.fresh(family.name() + "_" + binding[1].replace('-', '_'), parts);
            parts.add(name);
            members.add(family.withName(name).withRange("").withArguments(arguments));
        }
        return members;
    }

    private static Model withoutTemplate(Model model, String name) {
        return model.withDefinitions(model.definitions()
                .withTemplates(model.definitions().templates().stream()
                        .filter(each -> !each.name().equals(name))
                        .toList()));
    }

    private static Set<String> words(String text) {
        return Stream.concat(
                        Stream.of(text),
                        Lexer.tokens(text, name -> false).stream().map(Token::text))
                .collect(Collectors.toSet());
    }

    private static String operand(String text) {
        return text.matches("[\\p{L}\\d_.\\[\\]]+") ? text : "(" + text + ")";
    }

    private Model detached() {
        if (!isAutomaton
                && !Site.of(model, path).isEnteredOnce(model)
                && template.locals().variables().stream().anyMatch(each -> each.kind() != Variable.Kind.CONSTANT)) {
            throw new EditRefusedException(
                    "The variables of " + instance.name()
                            + " start afresh each time it is entered, which needs one automaton to own them. Move them into its automata first.");
        }
        Set<String> parts = new HashSet<>(Site.of(model, path).parts(model).keySet());
        Site.parts(template.body()).forEach((name, at) -> {
            String own = isAutomaton && at.length() == 0 ? instance.name() : ElementNames.fresh(name, parts);
            parts.add(own);
            names.put(new Referent(template.name(), null, Sort.PART, name), own);
        });
        Model respelt = Uses.respell(model, this::spelling);
        Template own = respelt.definitions().template(template.name()).orElseThrow();
        Locals locals = renamed(own.locals(), null);
        Composition body = renamed(own.body(), Path.ROOT);
        Model result = withoutTemplate(respelt.withComposition(path, body), template.name());
        Path owner = isAutomaton ? path : model.instanceAround(path).orElse(null);
        Locals present = result.localsOf(owner);
        List<ActionDeclaration> actions = Lists.concat(present.actions(), locals.actions());
        undeclared.forEach(name -> actions.add(ActionDeclaration.of(name, ActionDeclaration.Kind.ACTION)));
        return result.withLocals(
                owner,
                present.withVariables(Lists.concat(present.variables(), locals.variables()))
                        .withActions(actions));
    }

    private @Nullable String spelling(Use use) {
        Referent referent = use.referent();
        boolean inside = use.template().equals(template.name());
        if (!referent.template().equals(template.name())) {
            if (inside && use.qualifier().isEmpty()) {
                refuseHidden(referent);
            }
            return null;
        }
        for (Parameter parameter : template.parameters()) {
            Sort sort = parameter.kind() == Parameter.Kind.ACTION ? Sort.ACTION : Sort.VALUE;
            if (referent.equals(new Referent(template.name(), null, sort, parameter.name()))) {
                String argument = instance.arguments()
                        .getOrDefault(parameter.name(), parameter.name())
                        .strip();
                if (!Collections.disjoint(words(argument), use.bound())) {
                    throw new EditRefusedException("A range in the template hides a name in the argument " + argument
                            + ". Rename one of the two first.");
                }
                return parameter.kind() == Parameter.Kind.CONSTANT ? operand(argument) : argument;
            }
        }
        String name = use.spelt(name(referent));
        String own = use.part(instance.name()) + ".";
        String qualifier = use.qualifier();
        boolean leaves =
                !inside && (referent.sort() == Sort.PART || lifted.contains(referent)) && qualifier.endsWith(own);
        return qualifier.substring(0, qualifier.length() - (leaves ? own.length() : 0)) + name;
    }

    /** A template sees past the declarations around its instance, and a drawing does not. */
    private void refuseHidden(Referent referent) {
        if (referent.sort() == Sort.VALUE || referent.sort() == Sort.ACTION || referent.sort() == Sort.BUILT_IN) {
            Referent nearest = Visible.around(model, path)
                    .find(referent.sort() == Sort.ACTION ? Sort.ACTION : Sort.VALUE, referent.name());
            if (nearest != null && !nearest.equals(referent)) {
                throw new EditRefusedException("The template uses the model's " + referent.name()
                        + ", which another declaration hides here. Rename one of the two first.");
            }
        }
    }

    /** The name in the drawing of something that the template holds. */
    private String name(Referent referent) {
        return referent.sort() == Sort.LOCATION ? referent.name() : names.computeIfAbsent(referent, this::choose);
    }

    private String choose(Referent referent) {
        String name = referent.name();
        boolean ofTemplate = referent.owner() == null;
        boolean free = ofTemplate
                && referent.sort() == Sort.ACTION
                && template.locals().actions().stream()
                        .noneMatch(action -> action.name().equals(referent.name()));
        boolean indexed =
                free && template.body().actions().stream().anyMatch(text -> text.startsWith(referent.name() + "["));
        if (ofTemplate && (!isAutomaton || indexed)) {
            lifted.add(referent);
            name = ElementNames.fresh((Names.isValid(instance.name()) ? instance.name() + "_" : "") + name, taken);
        } else if (inArguments.contains(name)
                || (ofTemplate && Visible.inside(model, path.child(0)).declares(referent.sort(), name))) {
            name = ElementNames.fresh(name, taken);
        }
        taken.add(name);
        if (free && !lifted.contains(referent)) {
            undeclared.add(name);
        }
        return name;
    }

    private Locals renamed(Locals locals, @Nullable Path owner) {
        return locals.withVariables(locals.variables().stream()
                        .map(each -> each.withName(name(new Referent(template.name(), owner, Sort.VALUE, each.name()))))
                        .toList())
                .withActions(locals.actions().stream()
                        .map(each ->
                                each.withName(name(new Referent(template.name(), owner, Sort.ACTION, each.name()))))
                        .toList());
    }

    private Composition renamed(Composition drawn, Path at) {
        Composition result = drawn;
        for (int i = 0; i < drawn.childCount() && drawn.asInstance().isEmpty(); i++) {
            Composition child = drawn.child(i);
            result = child == null ? result : result.withChild(i, renamed(child, at.child(i)));
        }
        UnaryOperator<String> part = name -> name(new Referent(template.name(), null, Sort.PART, name));
        return result.<Composition>match(
                automaton ->
                        automaton.withName(part.apply(automaton.name())).withLocals(renamed(automaton.locals(), at)),
                parallel -> parallel,
                inner -> inner.withName(part.apply(inner.name())));
    }
}
