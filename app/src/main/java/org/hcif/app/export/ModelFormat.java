package org.hcif.app.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.io.Converted;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.cif.CifExporter;
import org.hcif.core.io.spaceex.export.SpaceExExporter;

/** The other tools' languages that a model can be exported to. */
public enum ModelFormat {
    CIF("CIF", "cif"),
    SPACEEX("SpaceEx", "xml");

    private final String title;
    private final String extension;

    ModelFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public static Optional<ModelFormat> ofFile(String name) {
        return Arrays.stream(values())
                .filter(format -> name.toLowerCase(Locale.ROOT).endsWith("." + format.extension))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /** The files that are written beside the chosen one. */
    public List<Path> companions(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return this == SPACEEX ? List.of(file.resolveSibling(stem + ".cfg")) : List.of();
    }

    /** The text of each file to write. */
    public Converted<Map<Path, String>> export(Elaboration model, Path file) throws ModelFileException {
        if (this == CIF) {
            Converted<String> cif = CifExporter.export(model);
            return new Converted<>(Map.of(file, cif.result()), cif.warnings());
        }
        Converted<SpaceExExporter.Files> spaceEx = SpaceExExporter.export(model);
        Map<Path, String> texts = new LinkedHashMap<>();
        texts.put(file, spaceEx.result().xml());
        texts.put(companions(file).get(0), spaceEx.result().cfg());
        return new Converted<>(texts, spaceEx.warnings());
    }
}
