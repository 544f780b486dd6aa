package org.wallcheck.ifc.internal.step;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.wallcheck.ifc.IfcException;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.work.Cancellation;

/** Gets a model's bytes from a file or an archive, which is known by its content and not by its name. */
public final class Sources {
    private static final int CHUNK = 1 << 18;

    private Sources() {}

    public static IfcSource load(Path path) throws IfcException {
        if (Files.isDirectory(path)) {
            throw new IfcException(path + " is a folder, not an IFC file.");
        }
        String name = String.valueOf(path.getFileName());
        try (InputStream in = Files.newInputStream(path)) {
            if (Files.isRegularFile(path)) {
                return new IfcSource(name, fill(name, in, Files.size(path)));
            }
            byte[] piped = in.readNBytes(Limits.BYTES + 1);
            Limits.checkSize(name, piped.length);
            return new IfcSource(name, piped);
        } catch (NoSuchFileException e) {
            throw new IfcException(path + " does not exist.");
        } catch (AccessDeniedException e) {
            throw new IfcException(path + " cannot be read: permission denied.");
        } catch (IOException e) {
            throw new IfcException(path + " cannot be read: " + e.getMessage());
        }
    }

    /** Returns the model in a zip or gzip archive, and any other source as it is. */
    public static IfcSource unpack(IfcSource source) throws IfcException {
        byte[] bytes = source.bytes();
        String name = source.fileName();
        Limits.checkSize(name, bytes.length);
        try {
            if (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ') {
                return new IfcSource(name, unzip(name, bytes));
            }
            if (bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
                try (InputStream first = new GZIPInputStream(new ByteArrayInputStream(bytes));
                        InputStream second = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                    return new IfcSource(name, fill(name, second, measure(name, first, 0)));
                }
            }
            return source;
        } catch (IOException | IllegalArgumentException e) {
            throw new IfcException(name + " is an archive that is damaged, encrypted or cut short: " + e.getMessage());
        }
    }

    static IfcException xml(String name) {
        return new IfcException(name + " is ifcXML, which is not read. Export the model again with the file type"
                + " IFC (.ifc) or compressed IFC (.ifczip), as IFC2X3, IFC4 or IFC4X3.");
    }

    // Declared sizes can lie, so the entries are counted through once before any memory is taken for them.
    private static byte[] unzip(String name, byte[] archive) throws IOException, IfcException {
        List<String> models = new ArrayList<>();
        long size = 0;
        long total = 0;
        boolean hasXml = false;
        try (ZipInputStream zip = open(archive)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Limits.checkSize("Unzipped, " + name, entry.getSize());
                long length = measure(name, zip, total);
                total += length;
                String lower = entry.getName().toLowerCase(Locale.ROOT);
                hasXml |= lower.endsWith(".ifcxml");
                if (lower.endsWith(".ifc") && !lower.startsWith("__macosx/")) {
                    models.add(entry.getName());
                    size = length;
                }
            }
        }
        if (models.isEmpty()) {
            throw hasXml ? xml(name) : new IfcException(name + " is an archive with no .ifc file in it.");
        }
        if (models.size() > 1) {
            throw new IfcException(
                    name + " holds " + models.size() + " .ifc files. Unzip it and name the ones to check together.");
        }
        try (ZipInputStream zip = open(archive)) {
            ZipEntry entry = zip.getNextEntry();
            while (entry != null && !entry.getName().equals(models.get(0))) {
                entry = zip.getNextEntry();
            }
            return fill(name, zip, size);
        }
    }

    // Every byte is a character in ISO 8859-1, so entry names in any code page pass.
    private static ZipInputStream open(byte[] archive) {
        return new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1);
    }

    private static long measure(String name, InputStream in, long before) throws IOException, IfcException {
        byte[] buffer = new byte[CHUNK];
        long size = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            Cancellation.checkpoint();
            size += read;
            Limits.checkSize("Unzipped, " + name, before + size);
        }
        return size;
    }

    // In chunks, because one large read makes the JDK take as much native memory again.
    private static byte[] fill(String name, InputStream in, long size) throws IOException, IfcException {
        Limits.checkSize(name, size);
        byte[] bytes = new byte[(int) size];
        for (int done = 0; done < bytes.length; ) {
            int read = in.read(bytes, done, Math.min(CHUNK, bytes.length - done));
            if (read < 0) {
                return Arrays.copyOf(bytes, done);
            }
            Cancellation.checkpoint();
            done += read;
        }
        return bytes;
    }
}
