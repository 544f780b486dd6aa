package org.wallcheck.check.internal.bcf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wallcheck.check.internal.xml.Xml;

/** The BCF files that reviewers sent back. Each may be a copy of any earlier file, and any may be damaged. */
public final class Reviews {
    private record Review(String name, byte[] zip) {}

    private final List<Review> reviews = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();

    /** Adds a file. Where two change the same field, the later one wins. */
    public void add(String name, byte[] zip) {
        reviews.add(new Review(name, zip));
    }

    /** Returns the name and the fault of each file that was left out of the merge. */
    public List<String> unread() {
        return List.copyOf(unread);
    }

    /** Returns the previous file with all that the reviewers added. Merging a file a second time changes nothing. */
    Previous mergedInto(Previous previous, Dialect dialect, String now) {
        Map<String, Topic> topics = new LinkedHashMap<>();
        previous.topics().forEach(topic -> topics.put(topic.guid(), topic));
        Map<String, List<Xml>> views = new HashMap<>(previous.views());
        Map<String, byte[]> others = new TreeMap<>(previous.others());
        Xml project = previous.project();
        for (Review review : reviews) {
            Previous copy;
            Map<String, String> renamed;
            try {
                copy = Previous.read(review.zip(), dialect, now);
                renamed = ReviewFiles.addShared(copy.others(), others);
            } catch (IOException e) {
                unread.add(review.name() + ": " + String.valueOf(e.getMessage()).replace(Archive.UNUSABLE, ""));
                continue;
            }
            int fingerprint = Guids.hash(review.zip());
            for (Topic reviewed : copy.topics()) {
                ReviewFiles.repoint(reviewed, renamed);
                Topic topic = topics.putIfAbsent(reviewed.guid(), reviewed);
                if (topic != null) {
                    new TopicMerge(topic, reviewed, review.name(), fingerprint, now).run();
                }
            }
            copy.views().forEach(views::putIfAbsent);
            previous.vocabulary().addAll(copy.vocabulary());
            project = project.isEmpty() ? copy.project() : project;
        }
        return new Previous(List.copyOf(topics.values()), views, project, previous.vocabulary(), others);
    }
}
