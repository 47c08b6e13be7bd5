package org.hcif.core.model;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.expr.Span;
import org.jspecify.annotations.Nullable;

/** The list that an array's value can be, such as {@code [0, 8, 0]}, or {@code [[1, 2], [3, 4]]} row by row. */
public final class ValueList {
    private ValueList() {}

    public static boolean isList(String value) {
        return value.strip().startsWith("[") && value.strip().endsWith("]");
    }

    /** The items of the list at a span, without the spaces around them. Some may be lists again. */
    public static List<Span> items(String value, Span list) {
        List<Span> items = new ArrayList<>();
        int start = value.indexOf('[', list.start()) + 1;
        int close = value.lastIndexOf(']', list.end() - 1);
        int depth = 0;
        for (int at = start; at <= close; at++) {
            char c = value.charAt(at);
            if (at == close || (c == ',' && depth == 0)) {
                String item = value.substring(start, at);
                int first = start + item.length() - item.stripLeading().length();
                items.add(new Span(first, first + item.strip().length()));
                start = at + 1;
            }
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        }
        return items;
    }

    /** The value of each element, in order; null if the list does not fit the lengths, row by row or as a whole. */
    public static @Nullable List<Span> elements(String value, Span list, List<Integer> lengths) {
        List<Span> items = items(value, list);
        long count = lengths.stream().mapToLong(length -> length).reduce(1, (a, b) -> a * b);
        if (items.stream().noneMatch(item -> value.startsWith("[", item.start()))) {
            return items.size() == count ? items : null;
        } else if (lengths.size() < 2 || items.size() != lengths.get(0)) {
            return null;
        }
        List<Span> elements = new ArrayList<>();
        for (Span row : items) {
            List<Span> own = isList(value.substring(row.start(), row.end()))
                    ? elements(value, row, lengths.subList(1, lengths.size()))
                    : null;
            if (own == null) {
                return null;
            }
            elements.addAll(own);
        }
        return elements;
    }
}
