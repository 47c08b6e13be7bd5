package org.hcif.core.coremodel;

import org.jspecify.annotations.Nullable;

/** A location v with its predicates, and its substructure h(v) if it has one. */
public record CoreLocation(
        String name,
        CoreExpression init,
        CoreExpression term,
        CoreExpression tcp,
        CoreExpression inv,
        @Nullable CoreComposition sub) {}
