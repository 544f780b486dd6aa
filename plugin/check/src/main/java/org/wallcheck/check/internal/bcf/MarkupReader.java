package org.wallcheck.check.internal.bcf;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wallcheck.check.internal.xml.Xml;

/** Turns a markup of any version, as a viewer may have saved it, into a topic that is valid in the version being written. */
final class MarkupReader {
    private static final String NOBODY = "unknown";
    /** ISO 8601 as tools write it: the date, the minute, the seconds, and the offset's hours and minutes. */
    private static final Pattern DATE_TIME = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d)(:\\d\\d(?:[.,]\\d+)?)?)? ?(?:(Z|[+-]\\d\\d):?(\\d\\d)?)?");

    private final Dialect dialect;
    private final String now;

    MarkupReader(Dialect dialect, String now) {
        this.dialect = dialect;
        this.now = now;
    }

    /** Returns the flat form that {@link Topic} describes, less its document references. */
    Xml read(Xml root, String guid) {
        Xml source = root.child("Topic");
        Xml topic = new Xml("Topic")
                .attribute("Guid", guid)
                .attribute("ServerAssignedId", source.attribute("ServerAssignedId"))
                .attribute("TopicType", or(source.attribute("TopicType"), "Issue"))
                .attribute("TopicStatus", or(source.attribute("TopicStatus"), "Open"))
                .add("Title", or(source.textOf("Title"), "Untitled"))
                .add("Index", index(source))
                .add("CreationDate", or(date(source, "CreationDate"), now))
                .add("CreationAuthor", or(source.textOf("CreationAuthor"), NOBODY))
                .add("ModifiedDate", date(source, "ModifiedDate"))
                .add("DueDate", date(source, "DueDate"))
                .add(snippet(source.child("BimSnippet")));
        for (String field : List.of("Priority", "ModifiedAuthor", "AssignedTo", "Stage", "Description")) {
            topic.add(field, source.textOf(field));
        }
        for (Xml file : root.child("Header").descendants("File")) {
            topic.add(file(file));
        }
        for (Xml link : source.descendants("ReferenceLink")) {
            topic.add("ReferenceLink", link.text());
        }
        for (Xml labels : source.children("Labels")) {
            topic.add("Label", labels.text());
            labels.children().forEach(label -> topic.add("Label", label.text()));
        }
        for (Xml related : source.descendants("RelatedTopic")) {
            topic.add(reference(related));
        }
        // BCF 2.0 names each item in the plural.
        for (Xml related : source.children("RelatedTopics")) {
            topic.add(reference(related.named("RelatedTopic")));
        }
        for (Xml comment : root.descendants("Comment")) {
            topic.add(comment(comment, guid + " comment " + topic.children().size()));
        }
        for (Xml viewpoints : root.descendants("Viewpoints")) {
            List<Xml> items = viewpoints.children("ViewPoint");
            for (Xml item : items.isEmpty() && !viewpoints.isEmpty() ? List.of(viewpoints) : items) {
                topic.add(
                        viewpoint(item, guid + " viewpoint " + topic.children().size()));
            }
        }
        return topic;
    }

    private Xml file(Xml source) {
        Xml file = new Xml("File");
        for (String key : List.of("IfcProject", "IfcSpatialStructureElement")) {
            file.attribute(key, Guids.isGlobalId(source.attribute(key)) ? source.attribute(key) : "");
        }
        return file.attribute(dialect.external(), Dialect.externalOf(source))
                .add("Filename", source.textOf("Filename"))
                .add("Date", date(source, "Date"))
                .add("Reference", source.textOf("Reference"));
    }

    private Xml snippet(Xml source) {
        Xml snippet = new Xml("BimSnippet");
        return source.textOf("Reference").isBlank()
                ? snippet
                : snippet.attribute("SnippetType", or(source.attribute("SnippetType"), NOBODY))
                        .attribute(dialect.external(), Dialect.externalOf(source))
                        .add("Reference", source.textOf("Reference"))
                        .add("ReferenceSchema", or(source.textOf("ReferenceSchema"), NOBODY));
    }

    private Xml comment(Xml source, String name) {
        Xml comment = new Xml("Comment")
                .attribute("Guid", Guids.valid(source.attribute("Guid"), name))
                .add("Date", or(date(source, "Date"), now))
                .add("Author", or(source.textOf("Author"), NOBODY))
                .add("Comment", source.textOf("Comment"));
        // A comment that is only a viewpoint has an empty text in 2.1 and none in 3.0.
        if (dialect == Dialect.V2_1 && source.textOf("Comment").isBlank()) {
            comment.children().add(new Xml("Comment"));
        }
        return comment.add(reference(source.child("Viewpoint")))
                .add("ModifiedDate", date(source, "ModifiedDate"))
                .add("ModifiedAuthor", source.textOf("ModifiedAuthor"));
    }

    private static Xml viewpoint(Xml source, String name) {
        return new Xml("ViewPoint")
                .attribute("Guid", Guids.valid(source.attribute("Guid"), name))
                .add("Viewpoint", source.textOf("Viewpoint").strip())
                .add("Snapshot", source.textOf("Snapshot").strip())
                .add("Index", index(source));
    }

    private static Xml reference(Xml source) {
        String guid = source.attribute("Guid");
        return new Xml(source.name()).attribute("Guid", guid.isBlank() ? "" : Guids.valid(guid, ""));
    }

    private static String index(Xml source) {
        String index = source.textOf("Index").strip();
        return index.matches("-?\\d{1,9}") ? index : "";
    }

    private static String date(Xml source, String field) {
        Matcher date = DATE_TIME.matcher(source.textOf(field).strip().toUpperCase(Locale.ROOT));
        if (!date.matches()) {
            return "";
        }
        String zone = Objects.requireNonNullElse(date.group(4), "");
        return date.group(1) + "T" + Objects.requireNonNullElse(date.group(2), "00:00")
                + Objects.requireNonNullElse(date.group(3), ":00").replace(',', '.')
                + (zone.length() > 1 ? zone + ":" + Objects.requireNonNullElse(date.group(5), "00") : zone);
    }

    private static String or(String value, String otherwise) {
        return value.isBlank() ? otherwise : value;
    }
}
