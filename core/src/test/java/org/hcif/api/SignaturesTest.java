package org.hcif.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs are written against these signatures, so a line of signatures.txt may be added but never changed or removed. */
class SignaturesTest {
    static List<String> signatures(Path folder) throws Exception {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".class") && !name.contains("Test")) {
                    add(Class.forName("org.hcif.api." + name.replace(".class", "")), lines);
                }
            }
        }
        return lines.stream()
                .map(line -> line.replaceAll("org\\.hcif\\.api\\.|java\\.lang\\.", ""))
                .sorted()
                .toList();
    }

    private static void add(Class<?> type, List<String> lines) {
        if (Modifier.isPublic(type.getModifiers())) {
            lines.add(type.toGenericString() + " extends " + type.getGenericSuperclass());
            Stream.of(type.getConstructors()).forEach(constructor -> lines.add(constructor.toGenericString()));
            Stream.of(type.getFields()).forEach(field -> lines.add(field.toGenericString()));
            Stream.of(type.getMethods())
                    .filter(method -> method.getDeclaringClass() == type)
                    .forEach(method -> lines.add(method.toGenericString()));
        }
    }

    @Test
    void theLibraryOffersExactlyWhatItHasPromised() throws Exception {
        try (InputStream promised = SignaturesTest.class.getResourceAsStream("signatures.txt")) {
            assertThat(signatures(Path.of(HcifModel.class
                                    .getResource("HcifModel.class")
                                    .toURI())
                            .getParent()))
                    .containsExactlyElementsOf(
                            new String(promised.readAllBytes(), UTF_8).lines().toList());
        }
    }
}
