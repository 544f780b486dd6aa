package org.wallcheck.check.internal.bcf;

import java.io.ByteArrayInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A BCF file's zip container, as files by path. */
final class Archive {
    static final String VERSION_FILE = "bcf.version";
    static final String UNUSABLE = "The previous BCF file cannot be used: ";

    private static final int MOST_MEGABYTES = 256;
    private static final int MOST_FILES = 100_000;
    private static final int END_RECORD = 22;

    private Archive() {}

    static IOException unusable(String cause) {
        return new IOException(UNUSABLE + cause);
    }

    static Map<String, byte[]> read(byte[] zip) throws IOException {
        if (zip.length < END_RECORD || zip[0] != 'P' || zip[1] != 'K') {
            throw unusable(zip.length == 0 ? "it is empty" : "it is not a zip archive");
        }
        if (!hasEndRecord(zip)) {
            throw unusable("it is cut short");
        }
        try {
            try {
                return withoutOuterFolder(entries(zip, StandardCharsets.UTF_8));
            } catch (IllegalArgumentException notUtf8) {
                return withoutOuterFolder(entries(zip, Charset.forName("IBM437")));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw unusable(String.valueOf(e.getMessage()));
        }
    }

    // ZipInputStream takes a file that is cut between two entries for a whole one.
    private static boolean hasEndRecord(byte[] zip) {
        for (int at = zip.length - END_RECORD; at >= Math.max(0, zip.length - END_RECORD - 0xFFFF); at--) {
            if (zip[at] == 'P' && zip[at + 1] == 'K' && zip[at + 2] == 5 && zip[at + 3] == 6) {
                return true;
            }
        }
        return false;
    }

    private static Map<String, byte[]> entries(byte[] zip, Charset names) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        int room = MOST_MEGABYTES << 20;
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip), names)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String name = entry.getName().replace('\\', '/');
                if (name.endsWith("/") || name.startsWith("__MACOSX/")) {
                    continue;
                }
                String path = resolve("", name);
                if (path.isEmpty()) {
                    throw new IOException("its entry " + name + " points outside the archive");
                }
                byte[] bytes = in.readNBytes(room + 1);
                room -= bytes.length;
                if (room < 0 || files.size() == MOST_FILES) {
                    throw new IOException("it holds more than " + MOST_MEGABYTES + " MB or " + MOST_FILES + " files");
                }
                files.put(path, bytes);
            }
        }
        return files;
    }

    /** Undoes the zipping of a whole folder, which is how a file that was edited by hand often comes back. */
    private static Map<String, byte[]> withoutOuterFolder(Map<String, byte[]> files) throws IOException {
        if (files.containsKey(VERSION_FILE)) {
            return files;
        }
        for (String path : files.keySet()) {
            if (path.endsWith("/" + VERSION_FILE)) {
                String outer = path.substring(0, path.length() - VERSION_FILE.length());
                Map<String, byte[]> inner = new TreeMap<>();
                files.forEach((name, bytes) ->
                        inner.put(name.startsWith(outer) ? name.substring(outer.length()) : name, bytes));
                return inner;
            }
        }
        throw new IOException("it has no " + VERSION_FILE + ", so it is not BCF");
    }

    /** Returns the path that a reference from a folder leads to; empty if it leaves the archive. */
    static String resolve(String folder, String reference) {
        String relative = reference.strip().replace('\\', '/');
        List<String> steps = new ArrayList<>();
        for (String step : (relative.startsWith("/") ? relative : folder + "/" + relative).split("/", -1)) {
            if (step.equals("..")) {
                if (steps.isEmpty()) {
                    return "";
                }
                steps.remove(steps.size() - 1);
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    /** Writes the files in their order, and leaves the stream open. */
    static void write(Map<String, byte[]> files, OutputStream out) throws IOException {
        Set<String> folders = new HashSet<>(Set.of(""));
        try (ZipOutputStream zip = new ZipOutputStream(new KeptOpen(out))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                String folder = file.getKey().substring(0, file.getKey().lastIndexOf('/') + 1);
                // BCF 3.0 asks for entries for the folders, and some readers find topics by them.
                if (folders.add(folder)) {
                    zip.putNextEntry(entry(folder));
                }
                zip.putNextEntry(entry(file.getKey()));
                zip.setLevel(file.getKey().endsWith(".png") ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
                zip.write(file.getValue());
            }
        }
    }

    private static ZipEntry entry(String path) {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        return entry;
    }

    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            out.write(bytes, from, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
