package org.hcif.app.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The bundled models, in the order of their index. */
public final class Examples {
    static final String EXTENSION = ".hcif";

    private static final String FOLDER = "/org/hcif/assets/examples/";

    private Examples() {}

    public static List<Example> all() {
        List<Example> examples = new ArrayList<>();
        String topic = "";
        for (String line : new String(resource("index.txt"), StandardCharsets.UTF_8)
                .lines()
                .toList()) {
            if (line.startsWith("[")) {
                topic = line.substring(1, line.indexOf(']'));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                String[] cells = line.split("\\|", 3);
                examples.add(new Example(cells[0].strip(), topic, cells[1].strip(), cells[2].strip()));
            }
        }
        return List.copyOf(examples);
    }

    public static Map<String, List<Example>> byTopic() {
        return all().stream().collect(Collectors.groupingBy(Example::topic, LinkedHashMap::new, Collectors.toList()));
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
