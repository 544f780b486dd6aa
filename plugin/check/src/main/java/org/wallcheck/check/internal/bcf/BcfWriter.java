package org.wallcheck.check.internal.bcf;

import java.io.IOException;
import java.io.OutputStream;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.IssueCounts;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.check.internal.xml.Xml;
import org.wallcheck.ifc.IfcModel;

/** Writes a check's issues as a BCF file. */
public final class BcfWriter {
    private final CheckedBuilding checked;
    private final Dialect dialect;
    private final Previous previous;
    private final History history;
    private final TopicIds ids;
    private final Map<String, Topic> topics = new LinkedHashMap<>();

    private BcfWriter(CheckedBuilding checked, Dialect dialect, byte @Nullable [] earlier, Reviews reviews)
            throws IOException {
        this.checked = checked;
        this.dialect = dialect;
        String now = checked.time().truncatedTo(ChronoUnit.SECONDS).toString();
        previous = reviews.mergedInto(
                earlier == null ? Previous.none() : Previous.read(earlier, dialect, now), dialect, now);
        history = new History(now);
        ids = new TopicIds(checked, previous.project().attribute("ProjectId"));
    }

    /**
     * Writes one topic for each issue, and leaves the stream open.
     *
     * @param version 2.1 or 3.0
     * @param previous an earlier file of either version, whose topics and discussion are carried over
     * @param reviews are merged into it first
     * @throws IOException with the cause, and before anything is written, if the previous file cannot be used
     */
    public static IssueCounts write(
            CheckedBuilding checked, String version, byte @Nullable [] previous, Reviews reviews, OutputStream out)
            throws IOException {
        BcfWriter writer = new BcfWriter(checked, Dialect.of(version), previous, reviews);
        IssueCounts counts = writer.collectTopics();
        Archive.write(writer.files(), out);
        return counts;
    }

    private IssueCounts collectTopics() {
        List<Issue> byCause = Issues.of(checked.result(), checked.marks());
        Pictures pictures = new Pictures(byCause.isEmpty() ? List.of() : checked.elements());
        Matching matching = new Matching(previous, pictures, ids);
        matching.match(byCause);
        List<Issue> issues = Agenda.of(byCause, checked.advice().questions(), matching::isDiscussed);
        matching.match(issues);
        List<List<Pictures.Picture>> drawn = pictures.of(issues);
        List<Issue> added = new ArrayList<>();
        for (int i = 0; i < issues.size(); i++) {
            Issue issue = issues.get(i);
            Topic earlier = matching.topicOf(issue);
            if (earlier == null || History.isOver(earlier)) {
                added.add(issue);
            }
            Topic topic = earlier == null ? history.open(ids.of(issue), issue) : earlier;
            int before = topic.layOut(dialect).fingerprint();
            if (earlier != null) {
                history.update(topic, issue, matching.hasGrown(topic, issue));
            }
            nameTheModels(topic);
            Viewpoints.replace(topic, drawn.get(i), dialect);
            // Some servers take a topic in only if its ModifiedDate is newer than theirs.
            if (topic.layOut(dialect).fingerprint() != before) {
                history.touch(topic);
            }
            topics.put(topic.guid(), topic);
        }
        int resolved = closeTheRest(matching, issues, added);
        for (Topic topic : previous.topics()) {
            topics.putIfAbsent(topic.guid(), topic);
        }
        return new IssueCounts(added.size(), issues.size() - added.size(), resolved);
    }

    private int closeTheRest(Matching matching, List<Issue> issues, List<Issue> added) {
        int resolved = 0;
        for (Topic topic : matching.unmatched()) {
            if (History.wasClosedByUs(topic)) {
                continue;
            }
            Optional<Issue> heir = issues.stream()
                    .filter(issue -> matching.goesOnIn(topic, issue))
                    .findFirst();
            if (heir.isPresent()) {
                history.handOn(topic, heir.get());
            } else {
                history.close(
                        topic,
                        added.stream()
                                .filter(issue -> matching.sharesAPlace(topic, issue))
                                .findFirst()
                                .orElse(null));
                resolved++;
            }
        }
        return resolved;
    }

    private void nameTheModels(Topic topic) {
        topic.markup().children().removeAll(topic.markup().children("File"));
        for (IfcModel model : checked.models()) {
            topic.markup()
                    .add(new Xml("File")
                            .attribute("IfcProject", Guids.isGlobalId(model.projectGuid()) ? model.projectGuid() : "")
                            .attribute(dialect.external(), "true")
                            .add("Filename", model.source().fileName()));
        }
    }

    private Map<String, byte[]> files() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        boolean old = dialect == Dialect.V2_1;
        Xml version = new Xml("Version").attribute("VersionId", dialect.id());
        files.put(
                Archive.VERSION_FILE,
                MarkList.appendedTo(
                        version.add("DetailedVersion", old ? dialect.id() : "").bytes(), checked));

        String id = previous.project().attribute("ProjectId");
        String name = previous.project().textOf("Name");
        Xml project = new Xml("Project")
                .attribute("ProjectId", id.isBlank() ? ids.project() : id)
                .add("Name", name.isBlank() ? checked.projectName() : name);
        Xml info = new Xml(old ? "ProjectExtension" : "ProjectInfo").add(project);
        files.put(
                Previous.PROJECT_FILE,
                info.add("ExtensionSchema", old ? Vocabulary.SCHEMA_FILE : "").bytes());

        for (Topic topic : topics.values()) {
            previous.vocabulary().addUsedBy(topic);
        }
        previous.vocabulary().writeTo(files, dialect);
        for (Topic topic : topics.values()) {
            files.put(
                    topic.guid() + "/" + Previous.MARKUP_FILE,
                    topic.layOut(dialect).bytes());
            for (Map.Entry<String, byte[]> file : topic.files().entrySet()) {
                files.put(topic.guid() + "/" + file.getKey(), file.getValue());
            }
        }

        for (Map.Entry<String, byte[]> file : previous.others().entrySet()) {
            files.putIfAbsent(file.getKey(), file.getValue());
        }
        return files;
    }
}
