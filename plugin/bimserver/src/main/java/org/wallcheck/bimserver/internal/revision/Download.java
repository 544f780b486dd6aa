package org.wallcheck.bimserver.internal.revision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bimserver.database.queries.om.DefaultQueries;
import org.bimserver.interfaces.objects.SSerializerPluginConfiguration;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.check.WallcheckException;

/** Fetches the models of a building as IFC files. */
final class Download {
    /** Attaching a model holds it several times over, as bytes and as JSON, in a heap that is also the server's. */
    private static final int HEAP_PER_BYTE = 16;

    private Download() {}

    /** Returns a file in the folder for each part, in their order. */
    static List<Path> of(Server server, List<History.Part> parts, Path folder)
            throws ServiceException, IOException, WallcheckException {
        if (parts.isEmpty()) {
            throw new WallcheckException("The revision holds no model");
        }
        List<Path> files = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        long size = 0;
        for (History.Part part : parts) {
            String name = plain(part.project().getName());
            Path file = folder.resolve(name
                    + (taken.add(name.toLowerCase(Locale.ROOT))
                            ? ""
                            : "-" + part.project().getId()) + ".ifc");
            size += fetch(server, part, file);
            files.add(file);
        }
        long heap = Runtime.getRuntime().maxMemory();
        if (size > heap / HEAP_PER_BYTE) {
            throw new WallcheckException("The model has " + (size >> 20) + " MB, too much for a Java heap of "
                    + (heap >> 20) + " MB: raise -Xmx to " + HEAP_PER_BYTE + " times the model's size");
        }
        return files;
    }

    private static long fetch(Server server, History.Part part, Path file)
            throws ServiceException, IOException, WallcheckException {
        // Asking by content type would give IFC2X3 for an IFC4 project.
        String schema = part.project().getSchema();
        String name = schema.substring(0, 1).toUpperCase(Locale.ROOT)
                + schema.substring(1).toLowerCase(Locale.ROOT) + " (Streaming)";
        SSerializerPluginConfiguration serializer = server.api().getSerializerByName(name);
        if (serializer == null) {
            throw new WallcheckException(
                    "The server has no serializer named " + name + ": install its IfcPlugins bundle");
        }
        long topic = server.api()
                .download(Set.of(part.revision().getOid()), DefaultQueries.allAsString(), serializer.getOid(), false);
        try {
            server.save(topic, file);
            return Files.size(file);
        } finally {
            server.api().cleanupLongAction(topic);
        }
    }

    /** Returns a name that any file system takes in any locale, and that is safe in an HTTP header. */
    private static String plain(String name) {
        String ascii = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return ascii.isEmpty() ? "model" : ascii.substring(0, Math.min(80, ascii.length()));
    }
}
