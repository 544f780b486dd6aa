package org.wallcheck.check.internal.bcf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.wallcheck.check.internal.xml.Xml;

/**
 * An earlier BCF file, converted to the version being written.
 *
 * @param project its Project element, or an empty one
 * @param views the parsed viewpoints of its topics, by topic GUID
 * @param others every file that is no part of a topic and that we do not write anew
 */
record Previous(
        List<Topic> topics,
        Map<String, List<Xml>> views,
        Xml project,
        Vocabulary vocabulary,
        Map<String, byte[]> others) {
    static final String MARKUP_FILE = "markup.bcf";
    static final String PROJECT_FILE = "project.bcfp";

    static Previous none() {
        return new Previous(List.of(), Map.of(), new Xml("Project"), new Vocabulary(), Map.of());
    }

    static Previous read(byte[] zip, Dialect dialect, String now) throws IOException {
        return new Reader(Archive.read(zip), dialect, now).read();
    }

    /** Takes files out of the archive as it understands them. */
    private static final class Reader {
        private final XmlReader xml = new XmlReader();
        private final Map<String, List<Xml>> views = new HashMap<>();
        private final Set<String> viewFiles = new HashSet<>();
        private final TreeMap<String, byte[]> files;
        private final Dialect dialect;
        private final MarkupReader markups;
        private final boolean sameVersion;

        Reader(Map<String, byte[]> archive, Dialect dialect, String now) throws IOException {
            files = new TreeMap<>(archive);
            this.dialect = dialect;
            markups = new MarkupReader(dialect, now);
            sameVersion =
                    take(Archive.VERSION_FILE).attribute("VersionId").strip().equals(dialect.id());
        }

        Previous read() throws IOException {
            Xml project = take(PROJECT_FILE);
            Vocabulary vocabulary = new Vocabulary();
            for (String path :
                    List.of(project.textOf("ExtensionSchema").strip(), Vocabulary.SCHEMA_FILE, Vocabulary.LIST_FILE)) {
                vocabulary.addListed(take(path));
            }
            Documents documents = new Documents(dialect, files, take(Documents.INDEX));
            Map<String, Topic> byFolder = new LinkedHashMap<>();
            for (String path : List.copyOf(files.keySet())) {
                int slash = path.indexOf('/');
                if (slash > 0 && path.substring(slash + 1).equalsIgnoreCase(MARKUP_FILE)) {
                    byFolder.put(path.substring(0, slash), topic(path, path.substring(0, slash), documents));
                }
            }
            documents.move(viewFiles);
            byFolder.forEach((folder, topic) -> {
                // The character after the slash is 0, so this is everything in the folder.
                Map<String, byte[]> inside = files.subMap(folder + "/", folder + "0");
                inside.forEach((path, bytes) -> topic.files().putIfAbsent(path.substring(folder.length() + 1), bytes));
                inside.clear();
            });
            return new Previous(List.copyOf(byFolder.values()), views, project.child("Project"), vocabulary, files);
        }

        private Xml take(String path) throws IOException {
            byte[] bytes = files.remove(path);
            return bytes == null || bytes.length == 0 ? new Xml("") : xml.read(path, bytes);
        }

        private Topic topic(String path, String folder, Documents documents) throws IOException {
            byte[] bytes = Objects.requireNonNull(files.remove(path));
            Xml root = xml.read(path, bytes);
            if (root.children("Topic").isEmpty()) {
                throw Archive.unusable(path + " has no Topic");
            }
            String guid = Guids.valid(root.child("Topic").attribute("Guid"), folder);
            while (views.containsKey(guid)) {
                guid = Guids.theirs(guid + folder);
            }
            Topic topic = new Topic(markups.read(root, guid), new TreeMap<>());
            List<Xml> references = root.descendants("DocumentReference");
            // BCF 2.0 names each item in the plural.
            root.descendants("DocumentReferences").stream()
                    .filter(old -> !old.child("ReferencedDocument").isEmpty())
                    .forEach(references::add);
            for (Xml reference : references) {
                String name = guid + " document " + topic.markup().children().size();
                topic.markup().add(documents.reference(reference, folder, name));
            }
            keepIfLossy(topic, MARKUP_FILE, bytes, root, topic.layOut(dialect));
            List<Xml> parsed = new ArrayList<>();
            for (Xml viewpoint : topic.viewpoints()) {
                viewFiles.add(folder + "/" + viewpoint.textOf("Snapshot"));
                parsed.add(viewpoint(topic, viewpoint, folder));
            }
            views.put(guid, parsed);
            return topic;
        }

        private Xml viewpoint(Topic topic, Xml viewpoint, String folder) throws IOException {
            String name = viewpoint.textOf("Viewpoint");
            byte[] bytes = files.get(folder + "/" + name);
            if (bytes == null) {
                return new Xml("");
            }
            Xml given = xml.read(folder + "/" + name, bytes);
            if (sameVersion) {
                return given;
            }
            if (dialect == Dialect.V3_0 && !VisInfo.hasCamera(given)) {
                files.remove(folder + "/" + name);
                viewpoint.set("Viewpoint", "");
                keepIfLossy(topic, name, bytes, given, new Xml(""));
                return given;
            }
            String guid = viewpoint.attribute("Guid");
            Xml converted = VisInfo.layOut(given, guid, dialect);
            topic.files().put(name, converted.bytes());
            if (!Guids.isOurs(guid)) {
                keepIfLossy(topic, name, bytes, given, converted);
            }
            return given;
        }

        /** What the schema has no place for, such as a vendor's own elements, stays in a copy of the file. */
        private static void keepIfLossy(Topic topic, String name, byte[] bytes, Xml given, Xml written) {
            if (!written.saysAllOf(given)) {
                topic.files().put(name + "." + Integer.toHexString(Guids.hash(bytes)) + ".original", bytes);
            }
        }
    }
}
