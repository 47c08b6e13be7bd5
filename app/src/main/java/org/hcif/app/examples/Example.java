package org.hcif.app.examples;

import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.model.Model;

/**
 * A bundled model. Its description says what to try and see.
 *
 * @param id its file's name without the extension, which also names it on the command line
 * @param topic the heading that it is listed under
 */
public record Example(String id, String topic, String title, String summary) {
    public Model load() {
        try {
            return HcifReader.read(Examples.resource(id + Examples.EXTENSION));
        } catch (ModelFileException damaged) {
            throw new IllegalStateException("the bundled example " + id + " is damaged", damaged);
        }
    }
}
