package org.hcif.app.shell.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * What a file held at one moment, to notice that another program has changed it.
 *
 * @param contents the length and a checksum; empty if there was no file
 * @param attributes the length and the time of the last change, which are cheap to read again
 */
public record FileStamp(String contents, String attributes) {
    public static final FileStamp MISSING = new FileStamp("", "");

    public static FileStamp of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                CheckedInputStream checked = new CheckedInputStream(in, new CRC32C())) {
            String attributes = attributesOf(file);
            long length = checked.transferTo(OutputStream.nullOutputStream());
            return new FileStamp(
                    length + ":" + Long.toHexString(checked.getChecksum().getValue()), attributes);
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
