package org.wallcheck.check;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wallcheck.check.internal.bcf.BcfWriter;
import org.wallcheck.check.internal.bcf.MarkList;
import org.wallcheck.check.internal.bcf.Reviews;
import org.wallcheck.check.internal.design.Proposer;
import org.wallcheck.check.internal.output.DraftSettings;
import org.wallcheck.check.internal.output.FoundationCsv;
import org.wallcheck.check.internal.output.JunitXml;
import org.wallcheck.check.internal.output.OutputSet;
import org.wallcheck.check.internal.output.ResultJson;
import org.wallcheck.check.internal.output.ResultSets;
import org.wallcheck.check.internal.questions.QuestionPictures;
import org.wallcheck.check.internal.report.HtmlReport;
import org.wallcheck.check.internal.run.Checked;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.check.internal.settings.MergedSettings;
import org.wallcheck.check.internal.settings.SettingsReader;
import org.wallcheck.check.internal.settings.Values;
import org.wallcheck.engine.result.Question;

/** Takes one request through the stages. */
final class Run {
    private static final Logger LOG = LoggerFactory.getLogger(Run.class);

    private final Request request;
    private final Destinations destinations;
    private final byte @Nullable [] previous;
    private final Reviews reviews = new Reviews();
    private final Reading reading;

    /** Reads the inputs. It takes the names of the files that will join a check's in the output folder. */
    private Run(Request request, List<String> further) throws WallcheckException {
        this.request = request;
        destinations = new Destinations(request, further);
        previous = request.previousIssues == null ? null : request.previousIssues.read();
        for (Input review : request.reviews) {
            reviews.add(review.name(), review.read());
        }
        reading = new Reading(request, MarkList.read(previous));
    }

    static Outcome check(Request request) throws WallcheckException {
        Run run = new Run(request, List.of());
        return run.write(run.reading.check(), Map.of());
    }

    static Proposal design(Request request, boolean compare) throws WallcheckException {
        Run run = new Run(request, List.of(Proposal.SETTINGS, Proposal.SCHEDULE, Proposal.COMPARISON));
        run.reading.begin(Stage.MAPPING);
        run.reading.begin(Stage.CHECKING);
        Proposer proposer = Proposer.design(run.reading, compare);
        Map<String, String> files = proposer.files(compare);
        return new Proposal(
                run.write(proposer.proof(), files),
                Objects.requireNonNull(files.get(Proposal.SETTINGS)),
                proposer.specification(),
                proposer.changes(),
                proposer.alternatives());
    }

    static String draftSettings(Request request) throws WallcheckException {
        Checked checked = new Reading(request, Map.of()).check();
        CheckedBuilding building = checked.building();
        return DraftSettings.of(
                checked.mapped(),
                building.basis(),
                building.result(),
                building.advice().questions());
    }

    static String explain(Request request, String wall) throws WallcheckException {
        return WallStory.of(new Reading(request, Map.of()).check().building(), wall);
    }

    static String mergedSettings(Request request) throws WallcheckException {
        SettingsReader reader = new SettingsReader(request.trustedSettings);
        MergedSettings merged = new MergedSettings();
        for (Input input : request.settings) {
            byte[] content = input.read();
            reader.read(input.name(), content);
            merged.add(content);
        }
        if (request.system != null) {
            merged.defaultSystem(Values.system(request.system));
        }
        return merged.text();
    }

    /** Takes the content of further files by their names. */
    private Outcome write(Checked checked, Map<String, String> further) throws WallcheckException {
        reading.begin(Stage.WRITING);
        CheckedBuilding building = checked.building();
        OutputSet outputs = new OutputSet();
        AtomicReference<IssueCounts> issues = new AtomicReference<>(new IssueCounts(0, 0, 0));
        Path folder = request.outputFolder;
        if (folder != null) {
            further.forEach((name, text) ->
                    outputs.add(folder.resolve(name), out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
            if (request.questionPictures) {
                QuestionPictures pictures = new QuestionPictures(building);
                for (Question question : building.advice().questions()) {
                    outputs.add(
                            folder.resolve(Outcome.pictureName(question)), out -> out.write(pictures.png(question)));
                }
            }
            outputs.add(folder.resolve(Outcome.REPORT), out -> HtmlReport.write(building, checked.mapped(), out));
            outputs.add(
                    folder.resolve(Outcome.ISSUES),
                    out -> issues.set(BcfWriter.write(building, request.bcfVersion.number(), previous, reviews, out)));
            for (int i = 0; i < building.models().size(); i++) {
                int file = i;
                outputs.add(
                        destinations.checkedModels().get(file),
                        out -> ResultSets.write(building, file, checked.mapped(), out));
            }
            outputs.add(folder.resolve(Outcome.FOUNDATION_LOADS), out -> FoundationCsv.write(building, out));
            outputs.add(folder.resolve(Outcome.RESULT), out -> ResultJson.write(building, checked.mapped(), out));
        }
        if (request.junitFile != null) {
            outputs.add(request.junitFile, out -> JunitXml.write(building, out));
        }
        List<Path> files = outputs.write();
        LOG.info("{}; wrote {}", building.result().verdict(), files);
        return new Outcome(
                building.result(),
                building.advice().questions(),
                building.marks(),
                Objects.requireNonNull(issues.get()),
                files,
                destinations.checkedModels(),
                reviews.unread());
    }
}
