package org.hcif.app.document.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Makes modified copies of immutable lists. */
final class Lists {
    private Lists() {}

    static <T> List<T> with(List<T> list, int index, T item) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, item);
        return copy;
    }

    static <T> List<T> change(List<T> list, int index, UnaryOperator<T> change) {
        return with(list, index, change.apply(list.get(index)));
    }

    static <T> List<T> plus(List<T> list, T item) {
        List<T> copy = new ArrayList<>(list);
        copy.add(item);
        return copy;
    }

    static <T> List<T> without(List<T> list, int index) {
        List<T> copy = new ArrayList<>(list);
        copy.remove(index);
        return copy;
    }

    static <T> List<T> concat(List<T> first, List<T> second) {
        List<T> copy = new ArrayList<>(first);
        copy.addAll(second);
        return copy;
    }

    static <T> List<T> keep(List<T> list, IntPredicate index) {
        return IntStream.range(0, list.size()).filter(index).mapToObj(list::get).toList();
    }

    static <T> List<T> mapIndexed(List<T> list, BiFunction<Integer, T, T> change) {
        return IntStream.range(0, list.size())
                .mapToObj(i -> change.apply(i, list.get(i)))
                .toList();
    }
}
