package org.hcif.core.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hcif.core.io.ModelFileException.Reason;
import org.jspecify.annotations.Nullable;

/** Reads text in whichever encoding an editor or a shell saved it. */
public final class TextFiles {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int MEGABYTE = 1 << 20;

    private TextFiles() {}

    public static byte[] read(Path file) throws ModelFileException {
        try {
            if (Files.isDirectory(file)) {
                throw new ModelFileException(Reason.UNREADABLE, "this is a folder, not a file");
            } else if (Files.isRegularFile(file)) {
                requireSize(Files.size(file));
                return Files.readAllBytes(file);
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                byte[] bytes = pipe.readNBytes(Limits.FILE_BYTES + 1);
                requireSize(bytes.length);
                return bytes;
            }
        } catch (IOException failure) {
            throw new ModelFileException(Reason.UNREADABLE, describe(failure));
        }
    }

    /** Why a file could not be read or written, without its name. */
    public static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getMessage());
    }

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Bytes that are none of these are in a
     * single-byte code page: the one that the file declares, or else Windows-1252.
     */
    public static Reader decode(byte[] bytes, @Nullable Charset declared) throws ModelFileException {
        requireSize(bytes.length);
        Charset wide = wideEncoding(bytes);
        Charset unicode = wide == null ? UTF_8 : wide;
        byte[] mark = "\uFEFF".getBytes(unicode);
        int start = 0;
        while (Arrays.equals(bytes, start, Math.min(bytes.length, start + mark.length), mark, 0, mark.length)) {
            start += mark.length;
        }
        int fault = firstFault(bytes, start, unicode);
        Charset charset = unicode;
        if (fault >= 0) {
            if (wide != null || start > 0 || (declared == null && hasSequenceBefore(bytes, fault))) {
                String before = new String(bytes, start, fault - start, unicode);
                int line = (int) before.chars().filter(c -> c == '\n').count() + 1;
                String message = "the text is " + unicode + " up to here and then is not: the file is cut short or"
                        + " mixes encodings; save it as UTF-8";
                throw new ModelFileException(
                        Reason.UNREADABLE, message, line, before.length() - before.lastIndexOf('\n'));
            }
            charset = declared == null ? WESTERN : declared;
        }
        return new InputStreamReader(new ByteArrayInputStream(bytes, start, bytes.length - start), charset);
    }

    /** A warning if the bytes would be read as Windows-1252, which is only a guess; otherwise empty. */
    public static String guessWarning(byte[] bytes) {
        int fault = wideEncoding(bytes) == null ? firstFault(bytes, 0, UTF_8) : -1;
        if (fault < 0 || hasSequenceBefore(bytes, fault)) {
            return "";
        }
        long line = IntStream.range(0, fault).filter(at -> bytes[at] == '\n').count() + 1;
        return "line " + line
                + ": the file is not Unicode, so it is read as Windows-1252, where the first such character is `"
                + new String(bytes, fault, 1, WESTERN) + "`; if that is wrong, save the file as UTF-8";
    }

    /** Our formats begin with an ASCII character, so its zero bytes tell the width where no mark does. */
    private static @Nullable Charset wideEncoding(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        boolean littleEndian = (bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0);
        if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        } else if (littleEndian) {
            return bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        return bytes[0] == 0 || (bytes[0] == -2 && bytes[1] == -1) ? UTF_16BE : null;
    }

    /** The offset of the first byte that does not decode, or -1. */
    private static int firstFault(byte[] bytes, int start, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
        CharBuffer scratch = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, scratch.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    private static boolean hasSequenceBefore(byte[] bytes, int end) {
        for (int i = 0; i < end; i++) {
            if (bytes[i] < 0) {
                return true;
            }
        }
        return false;
    }

    private static void requireSize(long bytes) throws ModelFileException {
        if (bytes > Limits.FILE_BYTES) {
            throw ModelFileException.pastLimit(Limits.FILE_BYTES / MEGABYTE, "MB", 0, 0);
        }
    }
}
