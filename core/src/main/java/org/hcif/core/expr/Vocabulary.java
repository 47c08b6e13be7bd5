package org.hcif.core.expr;

import java.util.function.Predicate;

/**
 * What the parser asks about names.
 *
 * @param declared which names mean something; they hide the built-in ones
 * @param constant only for better advice: {@code k(time - 1)} is a product if k is a constant, and else a delay
 */
public record Vocabulary(Predicate<String> declared, Predicate<String> constant, Predicate<String> function) {
    public static Vocabulary of(Predicate<String> declared) {
        return new Vocabulary(declared, name -> false, name -> false);
    }
}
