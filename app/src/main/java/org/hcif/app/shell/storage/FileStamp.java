package org.hcif.app.shell.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.CRC32C;
import org.hcif.core.io.Limits;

/**
 * What a file held at one moment, to notice that another program has changed it.
 *
 * @param contents the length and a checksum; empty if there was no file
 * @param attributes the length and the time of the last change, which are cheap to read again
 */
public record FileStamp(String contents, String attributes) {
    public static final FileStamp MISSING = new FileStamp("", "");

    private static final int BLOCK_BYTES = 1 << 16;

    public static FileStamp of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String attributes = attributesOf(file);
            CRC32C checksum = new CRC32C();
            byte[] block = new byte[BLOCK_BYTES];
            long length = 0;
            // A file above the size limit cannot be opened anyway, so the rest of it is not read.
            for (int count; length <= Limits.FILE_BYTES && (count = in.read(block)) >= 0; length += count) {
                checksum.update(block, 0, count);
            }
            return new FileStamp(length + ":" + Long.toHexString(checksum.getValue()), attributes);
        } catch (NoSuchFileException e) {
            return MISSING;
        }
    }

    /** The file's present stamp. Its contents are read only if its attributes have changed. */
    public FileStamp refreshed(Path file) throws IOException {
        try {
            return attributesOf(file).equals(attributes) ? this : of(file);
        } catch (NoSuchFileException e) {
            return MISSING;
        }
    }

    public boolean exists() {
        return !contents.isEmpty();
    }

    public boolean sameContents(FileStamp other) {
        return contents.equals(other.contents);
    }

    private static String attributesOf(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return attributes.size() + " " + attributes.lastModifiedTime();
    }
}
