package org.hcif.core.expr;

/** The type of a variable or an expression. */
public enum Type {
    REAL,
    INT,
    BOOL
}
