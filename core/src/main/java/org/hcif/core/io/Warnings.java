package org.hcif.core.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hcif.core.expr.Quotes;
import org.hcif.core.model.Places;

/** Collects the warnings of a conversion, each once. */
public final class Warnings {
    private static final int MOST = 1_000;
    private static final int MOST_NAMED = 300;

    private final Set<String> messages = new LinkedHashSet<>();
    private boolean cutShort;

    /** An empty message is none. */
    public void add(String message) {
        if (message.isEmpty()) {
            return;
        }
        if (messages.size() < MOST) {
            messages.add(Places.oneLine(message));
        } else {
            cutShort = true;
        }
    }

    /** One warning that names several things, unless there are none. */
    public void add(Collection<String> names, String message) {
        if (!names.isEmpty()) {
            add(quoted(names) + ": " + message);
        }
    }

    public static String quoted(Collection<String> names) {
        return listed(names.stream().map(Quotes::of).toList());
    }

    /** With commas between them; a very long list ends with the number of those left out. */
    public static String listed(List<String> items) {
        return items.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
    }

    public <T> Converted<T> with(T result) {
        List<String> all = new ArrayList<>(messages);
        if (cutShort) {
            all.add("there are more warnings; only the first 1,000 are listed");
        }
        return new Converted<>(result, all);
    }
}
