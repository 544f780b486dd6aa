package org.wallcheck.check.internal.bcf;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wallcheck.check.internal.xml.Xml;

/** Takes in a review's pictures and attachments. Two reviewers often give different files the same name. */
final class ReviewFiles {
    private static final String DOCUMENT = "documents/[0-9a-fA-F-]{36}";

    private ReviewFiles() {}

    /** Adds files, and returns the new name of each whose own was taken. Names are without their folders. */
    static Map<String, String> add(Map<String, byte[]> files, Map<String, byte[]> into) {
        Map<String, String> renamed = new HashMap<>();
        files.forEach((path, bytes) -> {
            byte[] present = into.putIfAbsent(path, bytes);
            if (present != null && !Arrays.equals(present, bytes)) {
                String name = nameOf(path);
                String hash = Integer.toHexString(Guids.hash(bytes));
                // BCF 3.0 stores a document under its GUID.
                String other = path.matches(DOCUMENT) ? Guids.theirs(name + hash) : hash + "-" + name;
                into.put(folderOf(path) + other, bytes);
                renamed.put(name, other);
            }
        });
        return renamed;
    }

    /** Does the same for the files outside the topics' folders, and joins the two lists of documents. */
    static Map<String, String> addShared(Map<String, byte[]> files, Map<String, byte[]> into) throws IOException {
        Map<String, Xml> listed = new LinkedHashMap<>();
        listedIn(into).forEach(document -> listed.put(document.attribute("Guid"), document));
        List<Xml> added = listedIn(files);
        Map<String, byte[]> rest = new TreeMap<>(files);
        rest.remove(Documents.INDEX);
        Map<String, String> renamed = add(rest, into);
        for (Xml document : added) {
            String guid = renamed.getOrDefault(document.attribute("Guid"), document.attribute("Guid"));
            listed.putIfAbsent(guid, document.attribute("Guid", guid));
        }
        if (!listed.isEmpty()) {
            Xml documents = new Xml("Documents").addAll(List.copyOf(listed.values()));
            into.put(Documents.INDEX, new Xml("DocumentInfo").add(documents).bytes());
        }
        return renamed;
    }

    private static List<Xml> listedIn(Map<String, byte[]> files) throws IOException {
        byte[] index = files.get(Documents.INDEX);
        return index == null
                ? List.of()
                : new XmlReader().read(Documents.INDEX, index).descendants("Document");
    }

    /** Makes a topic's viewpoints and document references follow files that were renamed. */
    static void repoint(Topic topic, Map<String, String> renamed) {
        for (Xml item : topic.markup().children()) {
            if (item.name().equals("ViewPoint") || item.name().equals("DocumentReference")) {
                for (Xml field : item.children()) {
                    String other = renamed.get(nameOf(field.text()));
                    if (other != null
                            && !field.name().equals("Description")
                            && !field.text().contains("://")) {
                        field.text(folderOf(field.text()) + other);
                    }
                }
            }
        }
    }

    private static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    private static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
