package org.wallcheck.check.internal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A locked file that marks a run's temporary files in one folder as in use. The system frees the lock of a run that is
 * killed, and so the next one knows what to clear away.
 */
final class Claim implements AutoCloseable {
    static final String PREFIX = ".wallcheck-";
    static final String SUFFIX = ".tmp";

    /** For a file system that has no locks. */
    private static final long ABANDONED_AFTER = TimeUnit.DAYS.toMillis(1);

    /** The runs of this process, whose locks it would lose by opening their files a second time. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    private final String token;
    private final Path file;
    private @Nullable FileChannel channel;

    /** Claims the files whose names begin with the prefix and this token, and removes those that no run claims. */
    Claim(Path folder, String token) {
        this.token = token;
        file = lockOf(folder, token);
        OWN.add(token);
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            channel.lock();
            // It gets its content only once it is locked, so a run that is just starting is never taken for dead.
            channel.write(ByteBuffer.allocate(1));
            clear(folder);
        } catch (IOException | DirectoryIteratorException e) {
            // Writing the outputs tells what is wrong with the folder, and leftovers are only untidy.
        }
    }

    private static Path lockOf(Path folder, String token) {
        return folder.resolve(PREFIX + token + "-lock" + SUFFIX);
    }

    private static void clear(Path folder) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (name.startsWith(PREFIX) && name.endsWith(SUFFIX)) {
                    String token = name.substring(PREFIX.length()).split("[-.]", 2)[0];
                    if (!OWN.contains(token) && abandoned(lockOf(folder, token), file)) {
                        Files.deleteIfExists(file);
                    }
                }
            }
        }
    }

    private static boolean abandoned(Path lock, Path file) {
        boolean old = file.toFile().lastModified() < System.currentTimeMillis() - ABANDONED_AFTER;
        try (FileChannel other = FileChannel.open(lock, StandardOpenOption.WRITE)) {
            return other.size() > 0 ? other.tryLock() != null : old;
        } catch (NoSuchFileException unclaimed) {
            return true;
        } catch (IOException | OverlappingFileLockException unknown) {
            return old;
        }
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
            Files.deleteIfExists(file);
        } catch (IOException e) {
            // A later run removes it.
        }
        OWN.remove(token);
    }
}
