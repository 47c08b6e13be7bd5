package org.hcif.app.document.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hcif.app.document.edit.Referent.Sort;
import org.hcif.core.expr.Span;
import org.hcif.core.model.ActionDeclaration;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Locals;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.hcif.core.model.Template;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/** Resolves names with dots, such as {@code P[i].Inner.x}, from the drawing alone. */
final class FullNames {
    /** A word between dots, without its indices and quotes. */
    record Word(String text, Span span, boolean quoted) {}

    /** Some words in a row, and what they mean. */
    record Meaning(Referent referent, Span span) {}

    private final Model model;
    private final Map<String, Map<String, Path>> parts = new HashMap<>();

    FullNames(Model model) {
        this.model = model;
    }

    /** The meanings of as many words as have one. {@code sort} is that of a variable or an action at the end. */
    List<Meaning> resolve(String template, List<Word> words, Sort sort) {
        List<Meaning> found = new ArrayList<>();
        if (!part(template, words, sort, found) && !template.isEmpty()) {
            part("", words, sort, found);
        }
        return found;
    }

    /** The site of the automaton that a part is, or is an instance of. */
    @Nullable
    Site automaton(Referent part) {
        Path path = part.sort() == Sort.PART ? partsOf(part.template()).get(part.name()) : null;
        return path == null
                ? null
                : path.in(Site.drawing(model, part.template()))
                        .asInstance()
                        .map(instance -> new Site(instance.template(), Path.ROOT))
                        .orElse(new Site(part.template(), path));
    }

    private Map<String, Path> partsOf(String template) {
        return parts.computeIfAbsent(template, name -> Site.parts(Site.drawing(model, name)));
    }

    private boolean part(String template, List<Word> words, Sort sort, List<Meaning> found) {
        for (int count = words.size() - (sort == Sort.PART ? 0 : 1); count > 0; count--) {
            Meaning part = meaning(template, null, Sort.PART, words.subList(0, count));
            Path path = partsOf(template).get(part.referent().name());
            if (path != null) {
                found.add(part);
                if (count < words.size()) {
                    member(new Site(template, path), words.subList(count, words.size()), sort, found);
                }
                return true;
            }
        }
        return false;
    }

    private boolean member(Site site, List<Word> words, Sort sort, List<Meaning> found) {
        return site.path()
                .in(Site.drawing(model, site.template()))
                .match(
                        automaton -> declared(automaton.locals(), site.template(), site.path(), words, sort, found)
                                || location(automaton, site, words, sort, found),
                        parallel -> false,
                        instance -> model.definitions()
                                .template(instance.template())
                                .filter(template -> ofTemplate(template, words, sort, found))
                                .isPresent());
    }

    private boolean ofTemplate(Template template, List<Word> words, Sort sort, List<Meaning> found) {
        String name = template.name();
        return declared(template.locals(), name, null, words, sort, found)
                || (template.body().asAutomaton().isPresent() && member(new Site(name, Path.ROOT), words, sort, found))
                || part(name, words, sort, found)
                || (sort == Sort.ACTION && found.add(meaning(name, null, sort, words)));
    }

    private static boolean declared(
            Locals locals, String template, @Nullable Path owner, List<Word> words, Sort sort, List<Meaning> found) {
        Meaning member = meaning(template, owner, sort, words);
        Stream<String> names = sort == Sort.ACTION
                ? locals.actions().stream().map(ActionDeclaration::name)
                : locals.variables().stream().map(Variable::name);
        return sort != Sort.PART
                && !words.get(0).quoted()
                && names.anyMatch(member.referent().name()::equals)
                && found.add(member);
    }

    private static boolean location(Automaton automaton, Site site, List<Word> words, Sort sort, List<Meaning> found) {
        Meaning location = meaning(site.template(), site.path(), Sort.LOCATION, words);
        return sort == Sort.VALUE
                && ElementNames.indexOf(automaton, location.referent().name()) >= 0
                && found.add(location);
    }

    private static Meaning meaning(String template, @Nullable Path owner, Sort sort, List<Word> words) {
        String name = words.stream().map(Word::text).collect(Collectors.joining("."));
        return new Meaning(
                new Referent(template, owner, sort, name),
                new Span(
                        words.get(0).span().start(),
                        words.get(words.size() - 1).span().end()));
    }

    /** The words of a stretch of text that has no quotes. */
    static List<Word> words(String text, Span span) {
        List<Word> words = new ArrayList<>();
        int start = span.start();
        for (String piece : text.substring(span.start(), span.end()).split("\\.", -1)) {
            String word = piece.replaceFirst("(\\[-?\\d+])++$", "");
            words.add(new Word(word, new Span(start, start + word.length()), false));
            start += piece.length() + 1;
        }
        return words;
    }
}
