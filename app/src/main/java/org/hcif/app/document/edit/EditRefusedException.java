package org.hcif.app.document.edit;

/** An edit that cannot be made. The message tells the user why. */
public final class EditRefusedException extends RuntimeException {
    public EditRefusedException(String reason) {
        super(reason);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
