package org.hcif.core.testing;

import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.model.Model;

/** Reads version 2 models from JSON in which backquotes stand for double quotes. */
public final class PartsModels {
    private PartsModels() {}

    /** The keys of a model but for its heading. */
    public static Model model(String keys) {
        try {
            return HcifReader.parse(("{`format`: `hcif`, `version`: 2, " + keys + "}").replace('`', '"'));
        } catch (ModelFileException refused) {
            throw new AssertionError(refused);
        }
    }

    /** An automaton that starts in L, and may go to M. {@code more} are its further keys. */
    public static String automaton(String name, String tcp, String edges, String more) {
        return "{`automaton`: `" + name + "`, `locations`: [{`name`: `L`, `init`: true, `term`: true, `tcp`: `" + tcp
                + "`}, {`name`: `M`, `term`: true}], `edges`: [" + edges + "]" + (more.isEmpty() ? "" : ", " + more)
                + "}";
    }

    /** An edge from L to M. */
    public static String edge(String guard, String action, String reset) {
        return "{`from`: `L`, `to`: `M`, `guard`: `" + guard + "`, `action`: `" + action + "`, `reset`: `" + reset
                + "`}";
    }
}
