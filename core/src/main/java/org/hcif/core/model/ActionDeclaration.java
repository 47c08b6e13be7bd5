package org.hcif.core.model;

import java.util.List;

/**
 * A declared action or channel, or an array of them.
 *
 * @param type of the value that a channel carries: int, real, bool or an enumeration; blank if it carries none
 * @param size an expression over constants for each dimension
 */
public record ActionDeclaration(String name, Kind kind, String type, List<String> size, boolean urgent, Extras extras) {
    public enum Kind {
        ACTION,
        CHANNEL,
        BROADCAST
    }

    public ActionDeclaration {
        size = List.copyOf(size);
    }

    public static ActionDeclaration of(String name, Kind kind) {
        return new ActionDeclaration(name, kind, "", List.of(), false, Extras.NONE);
    }

    public ActionDeclaration withName(String newName) {
        return new ActionDeclaration(newName, kind, type, size, urgent, extras);
    }

    public ActionDeclaration withKind(Kind newKind) {
        return new ActionDeclaration(name, newKind, type, size, urgent, extras);
    }

    public ActionDeclaration withType(String newType) {
        return new ActionDeclaration(name, kind, newType, size, urgent, extras);
    }

    public ActionDeclaration withSize(List<String> newSize) {
        return new ActionDeclaration(name, kind, type, newSize, urgent, extras);
    }

    public ActionDeclaration withUrgent(boolean newUrgent) {
        return new ActionDeclaration(name, kind, type, size, newUrgent, extras);
    }
}
