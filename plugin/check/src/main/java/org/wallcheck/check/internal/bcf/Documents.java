package org.wallcheck.check.internal.bcf;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.wallcheck.check.internal.xml.Xml;

/** Attachments. BCF 2.1 refers to them by path; 3.0 lists them in documents.xml and stores each under its GUID. */
final class Documents {
    static final String INDEX = "documents.xml";

    private static final String FOLDER = "documents/";

    private final Dialect dialect;
    private final Map<String, byte[]> source;
    private final Map<String, Xml> listed = new TreeMap<>();
    private final Map<String, String> moves = new TreeMap<>();

    /** Takes the files of an archive, and its documents.xml or an empty element. */
    Documents(Dialect dialect, Map<String, byte[]> source, Xml index) {
        this.dialect = dialect;
        this.source = source;
        Map<String, String> paths = new HashMap<>();
        source.keySet().forEach(path -> paths.put(path.toLowerCase(Locale.ROOT), path));
        for (Xml document : index.descendants("Document")) {
            String guid = Guids.valid(document.attribute("Guid"), "document " + listed.size());
            String name = document.textOf("Filename");
            listed.put(
                    guid, entry(guid, name.isBlank() ? guid : name).add("Description", document.textOf("Description")));
            String path = paths.get(FOLDER + document.attribute("Guid").toLowerCase(Locale.ROOT));
            if (path != null && dialect == Dialect.V2_1) {
                moves.put(path, pathOf(guid));
            }
        }
    }

    private static Xml entry(String guid, String name) {
        return new Xml("Document").attribute("Guid", guid).add("Filename", name);
    }

    private String pathOf(String guid) {
        String name =
                listed.getOrDefault(guid, entry(guid, guid)).textOf("Filename").strip();
        String safe = name.replaceAll("[/\\\\:]|^\\.+$", "_");
        return FOLDER + guid + "/" + safe;
    }

    /** Returns a reference, from a topic in this folder, in the version being written. */
    Xml reference(Xml given, String folder, String ifNameless) {
        Xml reference =
                new Xml("DocumentReference").attribute("Guid", Guids.valid(given.attribute("Guid"), ifNameless));
        String stored = given.textOf("DocumentGuid");
        String target = (given.textOf("ReferencedDocument") + given.textOf("Url")).strip();
        String path = locate(folder, target);
        String description = given.textOf("Description");
        if (dialect == Dialect.V2_1) {
            boolean external = stored.isBlank() && path.isEmpty();
            reference.attribute("isExternal", Boolean.toString(external));
            reference.add("ReferencedDocument", stored.isBlank() ? target : "../" + pathOf(Guids.valid(stored, "")));
        } else if (!stored.isBlank()) {
            reference.add("DocumentGuid", Guids.valid(stored, ""));
        } else if (path.isEmpty()) {
            reference.add("Url", target);
        } else {
            reference.add("DocumentGuid", store(path));
        }
        return reference.add("Description", description);
    }

    /** Viewers write such paths from the topic's folder or from the root. Returns an empty one for a link. */
    private String locate(String folder, String target) {
        for (String base : List.of(folder, "")) {
            String path = Archive.resolve(base, target);
            if (source.containsKey(path)) {
                return path;
            }
        }
        return "";
    }

    private String store(String path) {
        int slash = path.lastIndexOf('/');
        // One that came from BCF 3.0 gets its GUID back.
        String guid = path.startsWith(FOLDER) && slash == FOLDER.length() + 36
                ? Guids.valid(path.substring(FOLDER.length(), slash), path)
                : Guids.theirs(path);
        listed.putIfAbsent(guid, entry(guid, path.substring(slash + 1)));
        moves.put(path, FOLDER + guid);
        return guid;
    }

    /** Moves the attachments to where the version being written has them, once every reference has been read. */
    void move(Set<String> alsoNeededInPlace) {
        moves.forEach((from, to) -> {
            byte[] bytes = alsoNeededInPlace.contains(from) ? source.get(from) : source.remove(from);
            source.put(to, Objects.requireNonNull(bytes));
        });
        // In a 2.1 file the list is an extra, which keeps the descriptions for a return to 3.0.
        if (!listed.isEmpty()) {
            Xml documents = new Xml("Documents").addAll(List.copyOf(listed.values()));
            source.put(INDEX, new Xml("DocumentInfo").add(documents).bytes());
        }
    }
}
