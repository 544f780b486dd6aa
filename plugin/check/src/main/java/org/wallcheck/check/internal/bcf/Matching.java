package org.wallcheck.check.internal.bcf;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.xml.Xml;

/** Finds each issue's topic in the previous file. */
final class Matching {
    private final Previous previous;
    private final Pictures pictures;
    private final TopicIds ids;
    private final Map<List<String>, Topic> matched = new HashMap<>();
    private final Map<String, Topic> unmatched = new LinkedHashMap<>();
    private final Map<String, Set<String>> selected = new HashMap<>();

    Matching(Previous previous, Pictures pictures, TopicIds ids) {
        this.ids = ids;
        this.previous = previous;
        this.pictures = pictures;
        for (Topic topic : previous.topics()) {
            if (Guids.isOurs(topic.guid())) {
                unmatched.put(topic.guid(), topic);
                selected.put(topic.guid(), selectedBy(topic));
            }
        }
    }

    /** Finds the topics of those issues that have none yet, by the surest sign first. */
    void match(List<Issue> issues) {
        claim(issues, issue -> unmatched.get(ids.of(issue)));
        claim(issues, issue -> unmatched.get(ids.former(issue)));
        claim(issues, this::similarTo);
        claim(issues, this::labelledFor);
        claim(issues, this::wordedFor);
    }

    @Nullable
    Topic topicOf(Issue issue) {
        return matched.get(List.of(issue.what(), issue.like()));
    }

    /** Returns whether an issue has a topic of its own that we have not closed. */
    boolean isDiscussed(Issue issue) {
        Topic topic = topicOf(issue);
        return topic != null && !History.isOver(topic);
    }

    private void claim(List<Issue> issues, Function<Issue, @Nullable Topic> finder) {
        for (Issue issue : issues) {
            Topic topic = topicOf(issue) == null ? finder.apply(issue) : null;
            if (topic != null) {
                unmatched.remove(topic.guid());
                matched.put(List.of(issue.what(), issue.like()), topic);
            }
        }
    }

    /** Returns a topic with the same broken rule on the same elements or in the same place: a wall was thickened, say. */
    private @Nullable Topic similarTo(Issue issue) {
        Topic best = null;
        for (Topic topic : unmatched.values()) {
            if (Guids.tag(topic.guid()) == issue.tag()
                    && (issue.isQuestions() || sharesAPlace(topic, issue))
                    && (best == null || History.isOver(best))) {
                best = topic;
            }
        }
        return best;
    }

    /** Returns a topic of version 0.1 that an earlier check has matched to this cause. */
    private @Nullable Topic labelledFor(Issue issue) {
        return unmatched.values().stream()
                .filter(topic -> isOfItsKind(topic, issue) && labels(topic).contains(Wording.CAUSE + issue.code()))
                .findFirst()
                .orElse(null);
    }

    /** Version 0.1 keyed a topic on words that may since have changed: it goes to the cause on most of its walls. */
    private @Nullable Topic wordedFor(Issue issue) {
        Topic best = null;
        long most = -1;
        for (Topic topic : unmatched.values()) {
            if (isWorded(topic, issue) && sharesAPlace(topic, issue)) {
                Set<String> walls = selected.getOrDefault(topic.guid(), Set.of());
                long shared = pictures.globalIds(issue).stream()
                        .filter(walls::contains)
                        .count();
                if (shared > most) {
                    most = shared;
                    best = topic;
                }
            }
        }
        return best;
    }

    private static boolean isWorded(Topic topic, Issue issue) {
        return isOfItsKind(topic, issue)
                && !History.wasClosedByUs(topic)
                && labels(topic).stream().noneMatch(Wording::namesACause);
    }

    private static boolean isOfItsKind(Topic topic, Issue issue) {
        return !Guids.isKeyedOnCause(topic.guid()) && !issue.code().isEmpty() && hasItsGrade(topic, issue);
    }

    private static boolean hasItsGrade(Topic topic, Issue issue) {
        return labels(topic).contains(issue.grade().label())
                || topic.markup().attribute("TopicType").equals(issue.grade().type());
    }

    /** Returns whether a topic of version 0.1 is left over only because one issue now covers it and others. */
    boolean goesOnIn(Topic topic, Issue issue) {
        return !Guids.isKeyedOnCause(topic.guid())
                && issue.grade() == Issue.Grade.UNCHECKED
                && hasItsGrade(topic, issue)
                && sharesAPlace(topic, issue);
    }

    private static List<String> labels(Topic topic) {
        return topic.markup().children("Label").stream().map(Xml::text).toList();
    }

    /** Returns our topics that no issue has claimed. */
    Collection<Topic> unmatched() {
        return unmatched.values();
    }

    boolean sharesAPlace(Topic topic, Issue issue) {
        if (!Collections.disjoint(pictures.globalIds(issue), selected.getOrDefault(topic.guid(), Set.of()))) {
            return true;
        }
        for (Xml view : previous.views().getOrDefault(topic.guid(), List.of())) {
            if (pictures.outlines(view, issue)) {
                return true;
            }
        }
        return false;
    }

    /** Counts rather than compares, since some exporters give every wall a new GlobalId each time. */
    boolean hasGrown(Topic topic, Issue issue) {
        int before = selected.getOrDefault(topic.guid(), Set.of()).size();
        return before > 0 && pictures.globalIds(issue).size() > before;
    }

    /** Returns the elements of the first two viewpoints, which are ours. */
    private Set<String> selectedBy(Topic topic) {
        Set<String> ids = new HashSet<>();
        List<Xml> views = previous.views().getOrDefault(topic.guid(), List.of());
        for (Xml view : views.subList(0, Math.min(2, views.size()))) {
            Xml components = view.child("Components");
            for (String list : List.of("Selection", "Coloring")) {
                for (Xml component : components.child(list).descendants("Component")) {
                    ids.add(component.attribute("IfcGuid") + component.textOf("AuthoringToolId"));
                }
            }
        }
        return ids;
    }
}
