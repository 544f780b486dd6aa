package org.wallcheck.check.internal.bcf;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.check.internal.bcf.Pictures.Picture;
import org.wallcheck.check.internal.xml.Xml;

/**
 * Puts new pictures on a topic in place of our earlier ones. The tag of our viewpoints' GUIDs holds a fingerprint of the
 * snapshot and one of the topic's text, which is how the next run tells what people have changed.
 */
final class Viewpoints {
    private static final int BITS = 15;
    private static final int MASK = (1 << BITS) - 1;

    private Viewpoints() {}

    static void replace(Topic topic, List<Picture> pictures, Dialect dialect) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        Map<String, Xml> fresh = new LinkedHashMap<>();
        for (Picture picture : pictures) {
            boolean first = fresh.isEmpty();
            String viewFile = first ? "viewpoint.bcfv" : "storey.bcfv";
            String snapshotFile = first ? "snapshot.png" : "storey.png";
            int tag = wordingOf(topic) << BITS | (Guids.hash(picture.snapshot()) & MASK);
            String guid = Guids.ours(topic.guid() + picture.view().fingerprint(), tag);
            files.put(viewFile, VisInfo.layOut(picture.view(), guid, dialect).bytes());
            files.put(snapshotFile, picture.snapshot());
            Xml entry = new Xml("ViewPoint").attribute("Guid", guid).add("Viewpoint", viewFile);
            fresh.put(guid, entry.add("Snapshot", snapshotFile).add("Index", Integer.toString(fresh.size())));
        }
        List<Xml> kept = sift(topic, fresh.keySet());
        for (String name : files.keySet()) {
            vacate(topic, name, kept);
        }
        topic.files().putAll(files);
        topic.markup().addAll(List.copyOf(fresh.values())).addAll(kept);
    }

    /** Takes every viewpoint off the topic, and returns those that are people's, or that people drew on or discussed. */
    static List<Xml> sift(Topic topic, Set<String> fresh) {
        Set<String> discussed = new HashSet<>();
        for (Xml comment : topic.comments()) {
            discussed.add(comment.child("Viewpoint").attribute("Guid"));
        }
        List<Xml> kept = new ArrayList<>();
        Set<String> obsolete = new HashSet<>();
        for (Xml viewpoint : topic.viewpoints()) {
            topic.markup().children().remove(viewpoint);
            String guid = viewpoint.attribute("Guid");
            byte[] snapshot = topic.files().get(viewpoint.textOf("Snapshot"));
            if (Guids.isOurs(guid) && snapshot != null && ((Guids.hash(snapshot) ^ Guids.tag(guid)) & MASK) != 0) {
                kept.add(handOver(topic, viewpoint, Guids.theirs(guid + Guids.hash(snapshot))));
            } else if (!Guids.isOurs(guid) || (discussed.contains(guid) && !fresh.contains(guid))) {
                kept.add(viewpoint);
            } else {
                obsolete.addAll(filesOf(viewpoint));
            }
        }
        Map<String, Xml> distinct = new LinkedHashMap<>();
        for (Xml viewpoint : kept) {
            if (distinct.putIfAbsent(viewpoint.attribute("Guid"), viewpoint.set("Index", "")) != null) {
                obsolete.addAll(filesOf(viewpoint));
            }
        }
        for (Xml viewpoint : distinct.values()) {
            obsolete.removeAll(filesOf(viewpoint));
        }
        topic.files().keySet().removeAll(obsolete);
        return List.copyOf(distinct.values());
    }

    private static List<String> filesOf(Xml viewpoint) {
        return List.of(viewpoint.textOf("Viewpoint"), viewpoint.textOf("Snapshot"));
    }

    /** Makes one of our viewpoints a person's, under a GUID of its own. */
    private static Xml handOver(Topic topic, Xml viewpoint, String guid) {
        String former = viewpoint.attribute("Guid");
        for (Xml comment : topic.comments()) {
            if (comment.child("Viewpoint").attribute("Guid").equals(former)) {
                comment.child("Viewpoint").attribute("Guid", guid);
            }
        }
        // Latin-1 maps bytes one to one, so the rest of the file is unharmed in any encoding.
        topic.files()
                .computeIfPresent(
                        viewpoint.textOf("Viewpoint"),
                        (name, bytes) -> new String(bytes, StandardCharsets.ISO_8859_1)
                                .replace(former, guid)
                                .getBytes(StandardCharsets.ISO_8859_1));
        return viewpoint.attribute("Guid", guid);
    }

    /** Moves a file away from a name that viewers expect the current picture under. */
    private static void vacate(Topic topic, String name, List<Xml> kept) {
        byte[] bytes = topic.files().remove(name);
        if (bytes == null) {
            return;
        }
        String moved = Integer.toHexString(Guids.hash(bytes)) + "-" + name;
        topic.files().put(moved, bytes);
        for (Xml viewpoint : kept) {
            for (Xml field : viewpoint.children()) {
                if (field.text().equals(name)) {
                    field.text(moved);
                }
            }
        }
    }

    /** Returns whether the topic's title and description are still those that we wrote. */
    static boolean vouchForWording(Topic topic) {
        for (Xml viewpoint : topic.viewpoints()) {
            String guid = viewpoint.attribute("Guid");
            if (Guids.isOurs(guid) && Guids.tag(guid) >> BITS == wordingOf(topic)) {
                return true;
            }
        }
        return false;
    }

    /** Returns a fingerprint of the title and description that ignores what viewers do to white space. */
    static int wordingOf(Topic topic) {
        String text = topic.markup().textOf("Title") + topic.markup().textOf("Description");
        StringBuilder visible = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > ' ' && c != '?' && c < Character.MIN_SURROGATE) {
                visible.append(c);
            }
        }
        return (int) Guids.hash(visible.toString()) & MASK;
    }
}
