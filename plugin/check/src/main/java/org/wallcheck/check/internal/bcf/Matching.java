package org.wallcheck.check.internal.bcf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds each cause's topic in the previous file. */
final class Matching {
    private final Previous previous;
    private final Pictures pictures;
    private final Map<String, Topic> unmatched = new LinkedHashMap<>();
    private final Map<String, Set<String>> selected = new HashMap<>();

    Matching(Previous previous, Pictures pictures) {
        this.previous = previous;
        this.pictures = pictures;
        for (Topic topic : previous.topics()) {
            if (Guids.isOurs(topic.guid())) {
                unmatched.put(topic.guid(), topic);
                selected.put(topic.guid(), selectedBy(topic));
            }
        }
    }

    /**
     * Returns, for each cause and its GUID, its earlier topic or null. Failing the GUID, it is one with the same broken rule
     * on the same elements or in the same place: the wall was thickened, say, and still fails.
     */
    List<@Nullable Topic> match(List<Cause> causes, List<String> guids) {
        List<@Nullable Topic> topics = new ArrayList<>();
        for (String guid : guids) {
            topics.add(unmatched.remove(guid));
        }
        for (int i = 0; i < causes.size(); i++) {
            if (topics.get(i) == null) {
                Topic similar = similarTo(causes.get(i));
                topics.set(i, similar == null ? null : unmatched.remove(similar.guid()));
            }
        }
        return topics;
    }

    private @Nullable Topic similarTo(Cause cause) {
        Topic best = null;
        for (Topic topic : unmatched.values()) {
            if (Guids.tag(topic.guid()) == cause.tag()
                    && sharesAPlace(topic, cause)
                    && (best == null || History.isOver(best))) {
                best = topic;
            }
        }
        return best;
    }

    /** Returns our topics that no cause has claimed. */
    Collection<Topic> unmatched() {
        return unmatched.values();
    }

    boolean sharesAPlace(Topic topic, Cause cause) {
        if (!Collections.disjoint(pictures.globalIds(cause), selected.getOrDefault(topic.guid(), Set.of()))) {
            return true;
        }
        for (Xml view : previous.views().getOrDefault(topic.guid(), List.of())) {
            if (pictures.outlines(view, cause)) {
                return true;
            }
        }
        return false;
    }

    /** Counts rather than compares, since some exporters give every wall a new GlobalId each time. */
    boolean hasGrown(Topic topic, Cause cause) {
        int before = selected.getOrDefault(topic.guid(), Set.of()).size();
        return before > 0 && pictures.globalIds(cause).size() > before;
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
