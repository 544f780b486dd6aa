package org.wallcheck.app.internal.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A server's folder, which only its user can read. A lock marks it as in use, so that the next server can tell and
 * remove the folder of one that was killed.
 */
final class Workspace implements AutoCloseable {
    static final String PREFIX = "wallcheck-serve-";
    static final String LOCK = "in-use";
    private static final System.Logger LOG = System.getLogger(Workspace.class.getName());

    private final Path folder;
    private final FileChannel lock;

    private Workspace(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    static Workspace open(Path parent) throws IOException {
        Path folder = Files.createTempDirectory(parent, PREFIX);
        try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path other : others) {
                if (isAbandoned(other, folder)) {
                    delete(other);
                }
            }
        }
        FileChannel lock =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        lock.lock();
        // The file gets its content only once it is locked, so a server that is just starting is never taken for dead.
        lock.write(ByteBuffer.allocate(1));
        return new Workspace(folder, lock);
    }

    Path folder() {
        return folder;
    }

    /** Deletes a folder with all that is in it, following no link. */
    static void delete(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (NoSuchFileException gone) {
            LOG.log(System.Logger.Level.DEBUG, "Already deleted: " + folder);
        } catch (IOException | UncheckedIOException e) {
            LOG.log(System.Logger.Level.WARNING, "Could not delete " + folder + ": " + e.getMessage());
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            LOG.log(System.Logger.Level.WARNING, "Could not unlock " + folder + ": " + e.getMessage());
        }
        delete(folder);
    }

    private static boolean isAbandoned(Path other, Path own) {
        try {
            if (!Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
                    || !Files.getOwner(other).equals(Files.getOwner(own))) {
                return false;
            }
            try (FileChannel channel = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
                return channel.size() > 0 && channel.tryLock() != null;
            }
        } catch (IOException | OverlappingFileLockException inUse) {
            return false;
        }
    }
}
