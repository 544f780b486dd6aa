package org.wallcheck.check.internal.bcf;

import java.io.IOException;
import java.io.OutputStream;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.IssueCounts;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.ifc.IfcModel;

/** Writes a check's issues as a BCF file. */
public final class BcfWriter {
    private final CheckedBuilding checked;
    private final Dialect dialect;
    private final Previous previous;
    private final History history;
    private final Map<String, Topic> topics = new LinkedHashMap<>();

    private BcfWriter(CheckedBuilding checked, Dialect dialect, byte @Nullable [] earlier, Reviews reviews)
            throws IOException {
        this.checked = checked;
        this.dialect = dialect;
        String now = checked.time().truncatedTo(ChronoUnit.SECONDS).toString();
        previous = reviews.mergedInto(
                earlier == null ? Previous.none() : Previous.read(earlier, dialect, now), dialect, now);
        history = new History(now);
    }

    /**
     * Writes one topic for each cause, and leaves the stream open.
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
        List<Cause> causes = Causes.of(checked.result());
        Pictures pictures = new Pictures(causes.isEmpty() ? List.of() : checked.elements());
        List<String> guids = new ArrayList<>();
        for (Cause cause : causes) {
            guids.add(Guids.ours(projectName() + "\n" + cause.what() + "\n" + cause.like(), cause.tag()));
        }
        Matching matching = new Matching(previous, pictures);
        List<@Nullable Topic> earlier = matching.match(causes, guids);
        List<List<Pictures.Picture>> drawn = pictures.of(causes);
        List<Cause> added = new ArrayList<>();
        for (int i = 0; i < causes.size(); i++) {
            Cause cause = causes.get(i);
            Topic topic = earlier.get(i);
            if (topic == null || History.isOver(topic)) {
                added.add(cause);
            }
            if (topic == null) {
                topic = history.open(guids.get(i), cause);
            } else {
                history.update(topic, cause, matching.hasGrown(topic, cause));
            }
            nameTheModels(topic);
            Viewpoints.replace(topic, drawn.get(i), dialect);
            topics.put(topic.guid(), topic);
        }
        int resolved = closeTheRest(matching, added);
        for (Topic topic : previous.topics()) {
            topics.putIfAbsent(topic.guid(), topic);
        }
        return new IssueCounts(added.size(), causes.size() - added.size(), resolved);
    }

    private int closeTheRest(Matching matching, List<Cause> added) {
        int closed = 0;
        for (Topic topic : matching.unmatched()) {
            if (!History.wasClosedByUs(topic)) {
                Cause successor = null;
                for (Cause cause : added) {
                    successor = successor == null && matching.sharesAPlace(topic, cause) ? cause : successor;
                }
                history.close(topic, successor);
                closed++;
            }
        }
        return closed;
    }

    /** The IfcProject's name outlasts file names and GlobalIds. */
    private String projectName() {
        TreeSet<String> names = new TreeSet<>();
        for (IfcModel model : checked.models()) {
            names.add(model.projectName());
        }
        return names.isEmpty() ? "" : names.first();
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
                version.add("DetailedVersion", old ? dialect.id() : "").bytes());

        String id = previous.project().attribute("ProjectId");
        String name = previous.project().textOf("Name");
        Xml project = new Xml("Project")
                .attribute("ProjectId", id.isBlank() ? Guids.ours(projectName(), 0) : id)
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
        files.put(MarkList.FILE, MarkList.of(checked));
        for (Map.Entry<String, byte[]> file : previous.others().entrySet()) {
            files.putIfAbsent(file.getKey(), file.getValue());
        }
        return files;
    }
}
