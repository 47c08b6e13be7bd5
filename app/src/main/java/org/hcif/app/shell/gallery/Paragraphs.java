package org.hcif.app.shell.gallery;

import java.util.List;
import java.util.regex.Pattern;

/** Cuts a description into the pieces that are shown one at a time. */
final class Paragraphs {
    /** A paragraph ends at an empty line, or at a line break after the end of a sentence. */
    private static final Pattern BREAK = Pattern.compile("(?<=[.?!])\\h*+\\R|(?>\\R)\\h*+\\R");

    private Paragraphs() {}

    static List<String> of(String description) {
        return BREAK.splitAsStream(description)
                .map(paragraph -> paragraph.strip().replaceAll("\\s+", " "))
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
    }
}
