package org.hcif.core.scope;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hcif.core.model.ActionDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * An action or a channel under its full name, or an array of them.
 *
 * @param declared absent if nothing declares it
 * @param lengths of the dimensions that have no index yet
 */
public record ActionName(String name, @Nullable ActionDeclaration declared, List<Integer> lengths) {
    public static ActionName undeclared(String name) {
        return new ActionName(name, null, List.of());
    }

    public boolean isChannel() {
        return declared != null && declared.kind() != ActionDeclaration.Kind.ACTION;
    }

    public ActionName element(long index) {
        return new ActionName(
                name + "[" + index + "]", declared, lengths.subList(Math.min(1, lengths.size()), lengths.size()));
    }

    /** Its own name, or those of all its elements. */
    public Stream<String> elements() {
        return lengths.isEmpty()
                ? Stream.of(name)
                : IntStream.range(0, lengths.get(0))
                        .boxed()
                        .flatMap(index -> element(index).elements());
    }
}
