package org.hcif.app.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Ends the command when its results cannot be written, which a {@link java.io.PrintWriter} would pass over in silence. */
final class StandardOutput extends FilterOutputStream {
    /** Thrown once; later writes are dropped. */
    static final class Lost extends RuntimeException {
        private Lost(IOException cause) {
            super(cause.getMessage(), cause, false, false);
        }

        /** As {@code head} does when it has seen enough. That needs no message. */
        boolean readerLeft() {
            return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
        }
    }

    private boolean lost;

    StandardOutput(OutputStream out) {
        super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            if (!lost) {
                out.write(bytes, offset, length);
            }
        } catch (IOException failure) {
            lost = true;
            throw new Lost(failure);
        }
    }
}
