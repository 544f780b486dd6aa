package org.wallcheck.check.internal.bcf;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.wallcheck.check.internal.xml.Xml;

/** The values that a viewer offers in its lists: extensions.xsd in BCF 2.1, extensions.xml in 3.0. */
final class Vocabulary {
    static final String SCHEMA_FILE = "extensions.xsd";
    static final String LIST_FILE = "extensions.xml";

    private static final String XSD = "http://www.w3.org/2001/XMLSchema";

    /** In the order of the 3.0 schema. */
    private enum Kind {
        TYPE("TopicTypes", "TopicType", "TopicType"),
        STATUS("TopicStatuses", "TopicStatus", "TopicStatus"),
        PRIORITY("Priorities", "Priority", "Priority"),
        LABEL("TopicLabels", "TopicLabel", "TopicLabel"),
        USER("Users", "User", "UserIdType"),
        SNIPPET("SnippetTypes", "SnippetType", "SnippetType"),
        STAGE("Stages", "Stage", "Stage");

        private final String list;
        private final String item;
        private final String type;

        Kind(String list, String item, String type) {
            this.list = list;
            this.item = item;
            this.type = type;
        }
    }

    private final Map<Kind, Set<String>> values = new EnumMap<>(Kind.class);

    Vocabulary() {
        add(Kind.STATUS, History.OPEN);
        add(Kind.STATUS, History.CLOSED);
    }

    /** Adds the values of an earlier file's list, of either version. */
    void addListed(Xml root) {
        for (Kind kind : Kind.values()) {
            root.child(kind.list).children().forEach(item -> add(kind, item.text()));
            for (Xml type : root.descendants("simpleType")) {
                if (type.attribute("name").equals(kind.type)) {
                    type.descendants("enumeration").forEach(item -> add(kind, item.attribute("value")));
                }
            }
        }
    }

    void addAll(Vocabulary other) {
        other.values.forEach((kind, listed) -> listed.forEach(value -> add(kind, value)));
    }

    void addUsedBy(Topic topic) {
        Xml markup = topic.markup();
        add(Kind.TYPE, markup.attribute("TopicType"));
        add(Kind.STATUS, topic.status());
        add(Kind.PRIORITY, markup.textOf("Priority"));
        add(Kind.STAGE, markup.textOf("Stage"));
        add(Kind.SNIPPET, markup.child("BimSnippet").attribute("SnippetType"));
        for (Xml label : markup.children("Label")) {
            add(Kind.LABEL, label.text());
        }
        for (String field : List.of("CreationAuthor", "ModifiedAuthor", "AssignedTo", "Author")) {
            for (Xml user : markup.descendants(field)) {
                add(Kind.USER, user.text());
            }
        }
    }

    private void add(Kind kind, String value) {
        if (!value.isBlank()) {
            values.computeIfAbsent(kind, any -> new TreeSet<>()).add(value);
        }
    }

    void writeTo(Map<String, byte[]> files, Dialect dialect) {
        Xml lists = new Xml("Extensions");
        Xml redefined = new Xml("redefine").attribute("schemaLocation", "markup.xsd");
        for (Map.Entry<Kind, Set<String>> entry : values.entrySet()) {
            Kind kind = entry.getKey();
            Xml list = new Xml(kind.list);
            Xml restriction = new Xml("xs:restriction").attribute("base", kind.type);
            for (String value : entry.getValue()) {
                list.add(kind.item, value);
                restriction.add(new Xml("xs:enumeration").attribute("value", value));
            }
            lists.add(list);
            // The 2.1 markup schema has no such type to narrow.
            if (kind != Kind.SNIPPET) {
                redefined.add(
                        new Xml("xs:simpleType").attribute("name", kind.type).add(restriction));
            }
        }
        if (dialect == Dialect.V3_0) {
            files.put(LIST_FILE, lists.bytes());
        } else {
            files.put(
                    SCHEMA_FILE,
                    new Xml("xs:schema")
                            .attribute("xmlns:xs", XSD)
                            .add(redefined.named("xs:redefine"))
                            .bytes());
        }
    }
}
