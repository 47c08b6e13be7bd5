package org.hcif.core.io.hcif;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import org.hcif.core.check.Checker;
import org.hcif.core.model.Model;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** These files were saved as version 2, and are never saved again: every later release must open them whole. */
class Version2FilesTest {
    @ParameterizedTest
    @CsvSource({"fischer-family, P[1].try", "lossy-protocol, send", "heated-rod, off", "producer-consumer, put"})
    void aSavedFileOpensWholeAndRuns(String name, String firstAction) throws Exception {
        try (InputStream file = getClass().getResourceAsStream("version-2/" + name + ".hcif")) {
            byte[] saved = file.readAllBytes();
            Model model = HcifReader.read(saved);
            assertThat(Checker.check(model)).isEmpty();
            assertThat(HcifWriter.toBytes(model)).isEqualTo(saved);
            assertThat(Trace.of(model, 20).actions()).startsWith(firstAction);
        }
    }
}
