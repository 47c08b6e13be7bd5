package org.hcif.app.shell.storage;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.hcif.core.io.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * The unsaved state of one document: an ordinary model file, a note of the file it belongs to, and a lock. The system
 * drops the lock when the process dies, which is how a later start tells abandoned work from another window's.
 */
public final class RecoveryCopy {
    private static final String MODEL = ".hcif";

    /** The file that a document was opened from or saved to, as it then was. */
    public record Origin(Path file, FileStamp stamp) {}

    private final Path folder;
    private final String id;
    private @Nullable FileChannel lock;

    /** Touches no file until it is written. */
    public RecoveryCopy(Path folder) {
        this(folder, UUID.randomUUID().toString());
    }

    private RecoveryCopy(Path folder, String id) {
        this.folder = folder;
        this.id = id;
    }

    /** Takes over the copies whose process has died. */
    public static List<RecoveryCopy> adoptAbandoned(Path folder) throws IOException {
        List<RecoveryCopy> adopted = new ArrayList<>();
        for (String name : names(folder)) {
            RecoveryCopy copy = new RecoveryCopy(folder, name.substring(0, name.length() - MODEL.length()));
            if (copy.tryLock()) {
                adopted.add(copy);
            }
        }
        return adopted;
    }

    /** Whether there are copies, be they abandoned or another window's. */
    public static boolean anyIn(Path folder) throws IOException {
        return !names(folder).isEmpty();
    }

    private static List<String> names(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(MODEL))
                    .sorted()
                    .toList();
        }
    }

    public Path model() {
        return folder.resolve(id + MODEL);
    }

    /** Empty for a document that was never saved. */
    public Optional<Origin> origin() {
        Properties note = PropertyFiles.read(note());
        return Optional.ofNullable(note.getProperty("file"))
                .map(file -> new Origin(Path.of(file), new FileStamp(note.getProperty("contents", ""), "")));
    }

    public synchronized void write(byte[] model, @Nullable Origin origin) throws IOException {
        Files.createDirectories(folder);
        tryLock();
        Properties note = new Properties();
        if (origin != null) {
            note.setProperty("file", origin.file().toString());
            note.setProperty("contents", origin.stamp().contents());
        }
        PropertyFiles.write(note(), note);
        AtomicFile.write(model(), model);
    }

    /** Removes the copy, once its work is saved or given up. It can be written again. */
    public synchronized void discard() throws IOException {
        if (lock != null) {
            Files.deleteIfExists(model());
            Files.deleteIfExists(note());
            abandon();
            Files.deleteIfExists(lockFile());
        }
    }

    /** Leaves the copy for the next start, as the death of the process would. */
    public synchronized void abandon() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
        }
    }

    private synchronized boolean tryLock() throws IOException {
        if (lock == null) {
            FileChannel channel = FileChannel.open(lockFile(), CREATE, WRITE);
            if (isHeldElsewhere(channel)) {
                channel.close();
                return false;
            }
            lock = channel;
        }
        return true;
    }

    private static boolean isHeldElsewhere(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // Some network folders have no locks. Offering work twice is better than losing it.
            return false;
        }
    }

    private Path note() {
        return folder.resolve(id + ".properties");
    }

    private Path lockFile() {
        return folder.resolve(id + ".lock");
    }
}
