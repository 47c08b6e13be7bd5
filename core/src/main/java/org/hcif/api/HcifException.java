package org.hcif.api;

import org.jspecify.annotations.Nullable;

/** A model cannot be read, has errors, or passes a limit. The message names the place. */
public final class HcifException extends Exception {
    HcifException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
