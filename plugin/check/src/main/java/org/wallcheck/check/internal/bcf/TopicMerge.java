package org.wallcheck.check.internal.bcf;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.check.internal.xml.Xml;

/**
 * Carries what one reviewer did to a topic into its present state.
 *
 * <p>A field that differs was either edited by the reviewer, or changed here after the reviewer's copy was made. So each
 * change is noted in a comment, whose GUID holds the field and a fingerprint of its former value. The first such note
 * that a copy lacks tells what the field was when the copy was made.
 */
final class TopicMerge {
    private static final String AUTHOR = "Wallcheck";
    private static final int VALUE_BITS = 24;
    /** The part of a GUID that comes from its name alone, without the tag. */
    private static final int NAME_LENGTH = 18;

    /** The codes are stored in GUIDs, and must stay as they are. */
    private enum Field {
        STATUS(33, "TopicStatus", "status"),
        TYPE(34, "TopicType", "type"),
        PRIORITY(35, "Priority", "priority"),
        ASSIGNEE(36, "AssignedTo", "assignee"),
        DUE_DATE(37, "DueDate", "due date"),
        STAGE(38, "Stage", "stage"),
        TITLE(39, "Title", "title"),
        TEXT(40, "Description", "text");

        private final int code;
        private final String key;
        private final String noun;

        Field(int code, String key, String noun) {
            this.code = code;
            this.key = key;
            this.noun = noun;
        }

        String of(Topic topic) {
            return (isAttribute()
                            ? topic.markup().attribute(key)
                            : topic.markup().textOf(key))
                    .strip();
        }

        void set(Topic topic, String value) {
            if (isAttribute()) {
                topic.markup().attribute(key, value);
            } else {
                topic.markup().set(key, value);
            }
        }

        private boolean isAttribute() {
            return this == STATUS || this == TYPE;
        }

        int tag(String value) {
            return code << VALUE_BITS | ((int) Guids.hash(value) & ((1 << VALUE_BITS) - 1));
        }
    }

    private final Topic topic;
    private final Topic reviewed;
    private final String source;
    private final int fingerprint;
    private final String now;
    /** The tags of our own comments that came after the reviewer's copy was made, the oldest first. */
    private final List<Integer> missed;

    /**
     * Prepares to change the first topic.
     *
     * @param source the review's name
     * @param fingerprint tells this review from any other
     */
    TopicMerge(Topic topic, Topic reviewed, String source, int fingerprint, String now) {
        this.topic = topic;
        this.reviewed = reviewed;
        this.source = source;
        this.fingerprint = fingerprint;
        this.now = now;
        Set<String> seen = guids(reviewed.comments());
        missed = topic.comments().stream()
                .map(comment -> comment.attribute("Guid"))
                .filter(guid -> Guids.isOurs(guid) && !seen.contains(guid))
                .map(Guids::tag)
                .toList();
    }

    void run() {
        int before = topic.markup().fingerprint();
        boolean ours = Guids.isOurs(topic.guid());
        if (ours) {
            keepEditedWording();
        }
        // Viewpoints come first, since a comment follows one that was drawn on to its new GUID.
        addViewpointsAndFiles();
        addComments();
        addListItems();
        for (Field field : Field.values()) {
            if (!(ours && (field == Field.TITLE || field == Field.TEXT)) && wasEdited(field)) {
                take(field);
            }
        }
        if (topic.markup().fingerprint() != before) {
            // Some servers take a topic in only if its date is newer.
            topic.markup().set("ModifiedDate", now).set("ModifiedAuthor", AUTHOR);
        }
    }

    /** The check writes the title and text of its own topics, so a reviewer's version becomes a comment. */
    private void keepEditedWording() {
        if (!Viewpoints.vouchForWording(reviewed) && Viewpoints.wordingOf(reviewed) != Viewpoints.wordingOf(topic)) {
            String wording = Field.TITLE.of(reviewed) + "\n" + Field.TEXT.of(reviewed);
            note(wording, Field.TEXT.tag(""), "In " + source + ", the title and text read:\n" + wording);
        }
    }

    private void addViewpointsAndFiles() {
        Set<String> present = guids(topic.viewpoints());
        for (Xml viewpoint : Viewpoints.sift(reviewed, present)) {
            if (present.contains(viewpoint.attribute("Guid"))) {
                reviewed.files().remove(viewpoint.textOf("Viewpoint"));
                reviewed.files().remove(viewpoint.textOf("Snapshot"));
            } else {
                reviewed.markup().add(viewpoint);
            }
        }
        ReviewFiles.repoint(reviewed, ReviewFiles.add(reviewed.files(), topic.files()));
        topic.markup().addAll(reviewed.viewpoints());
    }

    private void addComments() {
        Map<String, Xml> present = new HashMap<>();
        topic.comments().forEach(comment -> present.put(comment.attribute("Guid"), comment));
        for (Xml comment : reviewed.comments()) {
            String guid = comment.attribute("Guid");
            Xml known = present.putIfAbsent(guid, comment);
            if (known == null) {
                topic.markup().add(comment);
            } else if (!Guids.isOurs(guid) && !textOf(known).equals(textOf(comment))) {
                int order = modified(comment).compareTo(modified(known));
                String other = Guids.theirs(guid + textOf(comment));
                if (order > 0) {
                    List<Xml> all = topic.markup().children();
                    all.set(all.indexOf(known), comment);
                    present.put(guid, comment);
                } else if (order == 0 && present.putIfAbsent(other, comment) == null) {
                    // Nothing tells which text is the later one, so both stay.
                    topic.markup().add(comment.attribute("Guid", other));
                }
            }
        }
    }

    private void addListItems() {
        for (String list : List.of("Label", "ReferenceLink", "RelatedTopic", "DocumentReference")) {
            Set<String> present = new HashSet<>();
            topic.markup().children(list).forEach(item -> present.add(targetOf(item)));
            for (Xml item : reviewed.markup().children(list)) {
                boolean computed =
                        list.equals("Label") && Guids.isOurs(topic.guid()) && Wording.followsTheModel(item.text());
                if (!computed && present.add(targetOf(item))) {
                    boolean clashes = guids(topic.markup().children(list)).contains(item.attribute("Guid"))
                            && !item.attribute("Guid").isEmpty();
                    topic.markup().add(clashes ? item.attribute("Guid", Guids.theirs(targetOf(item))) : item);
                }
            }
        }
        if (topic.markup().children("BimSnippet").isEmpty()) {
            topic.markup().add(reviewed.markup().child("BimSnippet"));
        }
    }

    private boolean wasEdited(Field field) {
        String value = field.of(reviewed);
        // Viewers drop the fields that they do not show, but all of them show the assignee.
        if (value.equals(field.of(topic)) || (value.isEmpty() && field != Field.ASSIGNEE)) {
            return false;
        }
        // Whether a topic is open is the check's to say, if it has spoken since the copy was made.
        if (field == Field.STATUS
                && missed.stream().anyMatch(tag -> tag >> VALUE_BITS < Field.STATUS.code)
                && (History.isOver(topic) || History.isSettled(reviewed) || value.equals(History.OPEN))) {
            return false;
        }
        return missed.stream()
                .filter(tag -> tag >> VALUE_BITS == field.code)
                .findFirst()
                .map(tag -> tag != field.tag(value))
                .orElse(true);
    }

    private void take(Field field) {
        String former = field.of(topic);
        String value = field.of(reviewed);
        String text = "In " + source + ", the " + field.noun + " was changed from " + quoted(former) + " to "
                + quoted(value) + ".";
        if (note(field.key + fingerprint, field.tag(former), text)) {
            field.set(topic, value);
        }
    }

    /** Adds a comment, unless one of that name is there from an earlier merge. Returns whether it did. */
    private boolean note(String name, int tag, String text) {
        String guid = Guids.ours(topic.guid() + name, tag);
        if (guids(topic.comments()).stream().anyMatch(other -> other.regionMatches(0, guid, 0, NAME_LENGTH))) {
            return false;
        }
        topic.markup()
                .add(new Xml("Comment")
                        .attribute("Guid", guid)
                        .add("Date", now)
                        .add("Author", AUTHOR)
                        .add("Comment", text));
        return true;
    }

    private static String quoted(String value) {
        return value.isEmpty() ? "none" : "\"" + value + "\"";
    }

    private static String textOf(Xml comment) {
        return comment.textOf("Comment").strip().replaceAll("\\s+", " ");
    }

    private static String targetOf(Xml item) {
        return item.name().equals("DocumentReference")
                ? item.textOf("ReferencedDocument") + item.textOf("DocumentGuid") + item.textOf("Url")
                : item.text().strip() + item.attribute("Guid");
    }

    /** Returns when a comment was edited. A time without a zone is taken as UTC. */
    private static Instant modified(Xml comment) {
        String date = comment.textOf("ModifiedDate");
        try {
            return OffsetDateTime.parse(date.matches(".*(Z|[+-]\\d\\d:\\d\\d)") ? date : date + "Z")
                    .toInstant();
        } catch (DateTimeParseException never) {
            return Instant.MIN;
        }
    }

    private static Set<String> guids(List<Xml> items) {
        Set<String> guids = new HashSet<>();
        items.forEach(item -> guids.add(item.attribute("Guid")));
        return guids;
    }
}
