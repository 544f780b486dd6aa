package org.wallcheck.check.internal.bcf;

import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.xml.Xml;

/** Opens, updates, closes and reopens our topics, noting each change in a comment. What people set stays as they set it. */
final class History {
    static final String OPEN = "Open";
    static final String CLOSED = "Closed";

    private static final String AUTHOR = "Wallcheck";
    private static final String GONE = "Closed: the check no longer finds this.";
    private static final String BACK = "Reopened: the check finds this again.";
    private static final String STILL = "Reopened: the check still finds this.";
    private static final String MOVED = "Closed: this goes on in another topic.";

    /** No list holds every word that closes a topic, so any status but these counts as closed. */
    private static final Set<String> UNDER_WAY = Set.of("""
            open,opened,reopened,re-opened,new,active,assigned,in progress,inprogress,in review,under review,\
            pending,waiting,on hold,to do,todo,offen,neu,aktiv,zugewiesen,in bearbeitung,in arbeit,in prüfung,\
            avoin,uusi,käynnissä,kesken,työn alla,otwarte,otwarty,nowe,nowy,aktywne,w toku,w trakcie,\
            otevřeno,otevřený,nový,probíhá,v řešení,ouvert,nouveau,en cours,abierto,abierta,en curso,en progreso,\
            aperto,in corso,nieuw,actief,in behandeling,öppen,pågår,åpen,åben""".split(","));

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
            gone = text.startsWith(GONE) || text.startsWith(MOVED) || (gone && !text.equals(BACK));
        }
        return gone;
    }

    static boolean isSettled(Topic topic) {
        return !UNDER_WAY.contains(
                topic.status().strip().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    Topic open(String guid, Issue issue) {
        Xml markup = new Xml("Topic")
                .attribute("Guid", guid)
                .attribute("TopicType", issue.grade().type())
                .attribute("TopicStatus", OPEN)
                .add("Priority", issue.grade().priority())
                .add("CreationDate", now)
                .add("CreationAuthor", AUTHOR);
        Topic topic = new Topic(markup, new TreeMap<>());
        describe(topic, issue);
        return topic;
    }

    /**
     * Brings a topic up to date with an issue that is there, still or again.
     *
     * @param grown whether it concerns more elements than before
     */
    void update(Topic topic, Issue issue, boolean grown) {
        String title = topic.markup().textOf("Title");
        String description = topic.markup().textOf("Description");
        boolean ours = Viewpoints.vouchForWording(topic);
        int before = Viewpoints.wordingOf(topic);
        describe(topic, issue);
        if (!ours && before != Viewpoints.wordingOf(topic)) {
            comment(topic, "The title and text were brought up to date. They read:\n" + title + "\n" + description);
        }
        // An engineer may accept a warning. A failure or an unchecked wall is over only when the check says so.
        boolean accepted = issue.grade() == Issue.Grade.WARNING && !grown;
        if (wasClosedByUs(topic) || (isSettled(topic) && !accepted)) {
            comment(
                    topic,
                    wasClosedByUs(topic)
                            ? BACK
                            : STILL + " Its status was \"" + topic.status().strip() + "\".");
            topic.markup().attribute("TopicStatus", isSettled(topic) ? OPEN : topic.status());
        } else if (grown) {
            comment(
                    topic,
                    "This now concerns more elements: " + issue.elements().size() + ".");
        }
    }

    /** Closes a topic whose issue is gone, naming a new topic on the same elements if there is one. */
    void close(Topic topic, @Nullable Issue successor) {
        topic.markup().attribute("TopicStatus", CLOSED);
        comment(topic, successor == null ? GONE : GONE + " See now: " + Wording.title(successor));
    }

    /** Closes a topic whose walls another one now covers. */
    void handOn(Topic topic, Issue heir) {
        topic.markup().attribute("TopicStatus", CLOSED);
        comment(topic, MOVED + " See now: " + Wording.title(heir));
    }

    private static void describe(Topic topic, Issue issue) {
        Xml markup = topic.markup();
        Set<String> labels = Wording.labels(issue);
        for (Xml label : markup.children("Label")) {
            markup.children().remove(label);
            if (!Wording.followsTheModel(label.text())) {
                labels.add(label.text());
            }
        }
        for (String label : labels) {
            markup.add("Label", label);
        }
        markup.set("Title", Wording.title(issue)).set("Description", Wording.description(issue));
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

    void touch(Topic topic) {
        topic.markup().set("ModifiedDate", now).set("ModifiedAuthor", AUTHOR);
    }
}
