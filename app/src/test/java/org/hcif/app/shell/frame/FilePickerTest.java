package org.hcif.app.shell.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.stage.FileChooser.ExtensionFilter;
import org.hcif.app.shell.storage.Settings;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilePickerTest {
    @TempDir
    Path folder;

    /** The name that was suggested ends in {@code .svg}. */
    @ParameterizedTest
    @CsvSource({
        "a.svg, 0, a.svg",
        "a, 0, a.svg",
        "a.pdf, 0, a.pdf",
        "a.svg, 1, a.pdf",
        "a, 1, a.pdf",
        "a.PNG, 1, a.PNG",
        "v1.2, 1, v1.2.pdf"
    })
    void theExtensionIsTheOneTypedOrElseThatOfThePickedType(String typed, int type, String saved) {
        FilePicker picker = new FilePicker(
                (chooser, owner, saving) -> {
                    chooser.setSelectedExtensionFilter(
                            chooser.getExtensionFilters().get(type));
                    return folder.resolve(typed).toFile();
                },
                null,
                new Settings(folder.resolve("settings")));
        assertThat(picker.toSave(
                        "Export",
                        "a",
                        new ExtensionFilter("SVG", "*.svg"),
                        new ExtensionFilter("PDF", "*.pdf"),
                        new ExtensionFilter("PNG", "*.png")))
                .contains(folder.resolve(saved));
    }
}
