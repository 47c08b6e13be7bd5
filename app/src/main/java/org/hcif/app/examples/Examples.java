package org.hcif.app.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** The bundled models, in the order of their index. */
public final class Examples {
    static final String EXTENSION = ".hcif";

    private static final String FOLDER = "/org/hcif/assets/examples/";

    private Examples() {}

    public static List<Example> all() {
        return new String(resource("index.txt"), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("\\|", 3))
                .map(cells -> new Example(cells[0].strip(), cells[1].strip(), cells[2].strip()))
                .toList();
    }

    /** The example with this id, given in any letter case and with or without the extension. */
    public static Optional<Example> find(String name) {
        return all().stream()
                .filter(example ->
                        name.equalsIgnoreCase(example.id()) || name.equalsIgnoreCase(example.id() + EXTENSION))
                .findFirst();
    }

    static byte[] resource(String name) {
        try (InputStream in = Examples.class.getResourceAsStream(FOLDER + name)) {
            if (in == null) {
                throw new IllegalStateException("the bundled file " + name + " is missing");
            }
            return in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
