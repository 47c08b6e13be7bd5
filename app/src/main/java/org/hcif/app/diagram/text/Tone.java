package org.hcif.app.diagram.text;

/** What a run of text stands for, which decides its colour. */
public enum Tone {
    PLAIN,
    MUTED,
    ACTION,
    URGENT,
    FAULTY
}
