package org.hcif.core.model;

import org.jspecify.annotations.Nullable;

/**
 * A location. Blank {@code init} and {@code term} are false; blank {@code tcp} and {@code inv} are true.
 *
 * @param sub the substructure, h(v) in the paper
 * @param geometry absent until the location has been placed
 */
public record Location(
        String name,
        String init,
        String term,
        String tcp,
        String inv,
        @Nullable Composition sub,
        @Nullable LocationGeometry geometry,
        Extras extras) {
    public static Location named(String name) {
        return new Location(name, "", "", "", "", null, null, Extras.NONE);
    }

    public Location withSub(@Nullable Composition newSub) {
        return new Location(name, init, term, tcp, inv, newSub, geometry, extras);
    }

    public Location withGeometry(@Nullable LocationGeometry newGeometry) {
        return new Location(name, init, term, tcp, inv, sub, newGeometry, extras);
    }
}
