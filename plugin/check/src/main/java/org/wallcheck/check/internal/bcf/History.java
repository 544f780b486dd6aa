package org.wallcheck.check.internal.bcf;

import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Opens, updates, closes and reopens our topics, noting each change in a comment. What people set stays as they set it. */
final class History {
    static final String OPEN = "Open";
    static final String CLOSED = "Closed";

    private static final String AUTHOR = "Wallcheck";
    private static final String GONE = "Closed: the check no longer finds this.";
    private static final String BACK = "Reopened: the check finds this again.";
    private static final String STILL = "Reopened: the check still finds this.";
    private static final Set<String> SETTLED = Set.of("closed", "resolved", "done", "fixed", "solved");

    private final String now;

    History(String now) {
        this.now = now;
    }

    /** Returns whether we closed the topic and nobody has opened it since. */
    static boolean isOver(Topic topic) {
        return isSettled(topic) && wasClosedByUs(topic);
    }

    /** Returns whether our last word on the topic was to close it, whatever people have done with it since. */
    static boolean wasClosedByUs(Topic topic) {
        boolean gone = false;
        for (Xml comment : topic.comments()) {
            String text = comment.textOf("Comment").strip();
            gone = text.startsWith(GONE) || (gone && !text.equals(BACK));
        }
        return gone;
    }

    static boolean isSettled(Topic topic) {
        return SETTLED.contains(topic.status().strip().toLowerCase(Locale.ROOT));
    }

    Topic open(String guid, Cause cause) {
        Xml markup = new Xml("Topic")
                .attribute("Guid", guid)
                .attribute("TopicType", cause.grade().type())
                .attribute("TopicStatus", OPEN)
                .add("Priority", cause.grade().priority())
                .add("CreationDate", now)
                .add("CreationAuthor", AUTHOR);
        Topic topic = new Topic(markup, new TreeMap<>());
        describe(topic, cause);
        return topic;
    }

    /**
     * Brings a topic up to date with a cause that is there, still or again.
     *
     * @param grown whether it concerns more elements than before
     */
    void update(Topic topic, Cause cause, boolean grown) {
        String title = topic.markup().textOf("Title");
        String description = topic.markup().textOf("Description");
        boolean ours = Viewpoints.vouchForWording(topic);
        int before = Viewpoints.wordingOf(topic);
        describe(topic, cause);
        if (before != Viewpoints.wordingOf(topic)) {
            touch(topic);
            if (!ours) {
                comment(topic, "The title and text were brought up to date. They read:\n" + title + "\n" + description);
            }
        }
        // An engineer may accept a warning. A failure or an unchecked wall is over only when the check says so.
        boolean accepted = cause.grade() == Cause.Grade.WARNING && !grown;
        if (wasClosedByUs(topic) || (isSettled(topic) && !accepted)) {
            comment(topic, wasClosedByUs(topic) ? BACK : STILL);
            topic.markup().attribute("TopicStatus", isSettled(topic) ? OPEN : topic.status());
        } else if (grown) {
            comment(
                    topic,
                    "This now concerns more elements: " + cause.elements().size() + ".");
        }
    }

    /** Closes a topic whose cause is gone, naming a new topic on the same elements if there is one. */
    void close(Topic topic, @Nullable Cause successor) {
        topic.markup().attribute("TopicStatus", CLOSED);
        comment(topic, successor == null ? GONE : GONE + " See now: " + Wording.title(successor));
    }

    private static void describe(Topic topic, Cause cause) {
        Xml markup = topic.markup();
        Set<String> labels = Wording.labels(cause);
        for (Xml label : markup.children("Label")) {
            markup.children().remove(label);
            if (!Wording.followsTheModel(label.text())) {
                labels.add(label.text());
            }
        }
        for (String label : labels) {
            markup.add("Label", label);
        }
        markup.set("Title", Wording.title(cause)).set("Description", Wording.description(cause));
    }

    private void comment(Topic topic, String text) {
        String guid = Guids.ours(topic.guid() + now + topic.comments().size() + text, 0);
        topic.markup()
                .add(new Xml("Comment")
                        .attribute("Guid", guid)
                        .add("Date", now)
                        .add("Author", AUTHOR)
                        .add("Comment", text));
        touch(topic);
    }

    private void touch(Topic topic) {
        topic.markup().set("ModifiedDate", now).set("ModifiedAuthor", AUTHOR);
    }
}
