package org.wallcheck.check.internal.bcf;

import java.util.List;
import java.util.Map;
import org.wallcheck.check.internal.xml.Xml;

/**
 * A topic in a form that serves both versions.
 *
 * @param markup a Topic element whose children are single fields and list items under their BCF 3.0 names, in any order
 * @param files the other files of its folder, by name
 */
record Topic(Xml markup, Map<String, byte[]> files) {
    private static final List<String> FIELDS = List.of(
            "CreationDate",
            "CreationAuthor",
            "ModifiedDate",
            "ModifiedAuthor",
            "DueDate",
            "AssignedTo",
            "Stage",
            "Description");

    String guid() {
        return markup.attribute("Guid");
    }

    String status() {
        return markup.attribute("TopicStatus");
    }

    List<Xml> viewpoints() {
        return markup.children("ViewPoint");
    }

    List<Xml> comments() {
        return markup.children("Comment");
    }

    /** Returns the content of markup.bcf. */
    Xml layOut(Dialect dialect) {
        boolean nested = dialect == Dialect.V3_0;
        Xml topic = new Xml("Topic")
                .attribute("Guid", guid())
                .attribute("ServerAssignedId", nested ? markup.attribute("ServerAssignedId") : "")
                .attribute("TopicType", markup.attribute("TopicType"))
                .attribute("TopicStatus", status());
        Xml header = new Xml("Header");
        list(header, "File", nested, "File");
        list(topic, "ReferenceLink", nested, "ReferenceLink");
        topic.add(markup.child("Title")).add(markup.child("Priority")).add(markup.child("Index"));
        list(topic, "Label", nested, "Labels");
        for (String field : FIELDS) {
            topic.add(markup.child(field));
        }
        topic.add(markup.child("BimSnippet"));
        list(topic, "DocumentReference", nested, "DocumentReference");
        list(topic, "RelatedTopic", nested, "RelatedTopic");
        Xml root = new Xml("Markup").add(header).add(topic);
        list(nested ? topic : root, "Comment", nested, "Comment");
        if (nested) {
            topic.add(new Xml("Viewpoints").addAll(viewpoints()));
        } else {
            list(root, "ViewPoint", false, "Viewpoints");
        }
        return root;
    }

    /** BCF 3.0 wraps a list in its plural; 2.1 repeats the item. */
    private void list(Xml parent, String item, boolean nested, String repeated) {
        if (nested) {
            parent.add(new Xml(item + "s").addAll(markup.children(item)));
            return;
        }
        for (Xml child : markup.children(item)) {
            parent.add(child.named(repeated));
        }
    }
}
