package org.wallcheck.app.internal.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.Input;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Proposal;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;

/**
 * As much of a result as the page shows, so that kept jobs cost little memory.
 *
 * @param elsewhere the marks of the walls that are designed elsewhere, by their reference
 * @param files the outputs, without the questions' pictures
 */
record Results(
        Verdict verdict,
        Map<Status, Integer> walls,
        Map<String, List<String>> elsewhere,
        List<Asked> questions,
        @Nullable Designed design,
        List<Path> files) {

    /** The settings of all rounds so far, with which the command gives the same result. */
    static final String SETTINGS = "settings.toml";

    /** A question, with the marks of its walls. */
    record Asked(
            Question question, List<String> marks, @Nullable Path picture) {}

    /** A proposal without its proof. */
    record Designed(
            List<Proposal.Line> specification,
            List<Proposal.Line> changes,
            @Nullable List<Proposal.Alternative> alternatives) {}

    /** Runs a submission's check or design, and writes its outputs into a folder. */
    static Results of(Submission submission, Path folder, UnaryOperator<Request.Builder> watched)
            throws IOException, WallcheckException {
        Round round = submission.round();
        Request.Builder request =
                watched.apply(submission.request()).outputFolder(folder).questionPictures(round.keep());
        Outcome outcome;
        Designed design = null;
        if (round.design() == Round.Design.NONE) {
            outcome = Wallcheck.check(request.build());
        } else {
            boolean compare = round.design() == Round.Design.COMPARE;
            Proposal proposal = Wallcheck.design(request.build(), compare);
            outcome = proposal.proof();
            design = new Designed(
                    proposal.specification(), proposal.changes(), compare ? proposal.alternatives() : null);
            request.settings(Input.of(Proposal.SETTINGS, proposal.settings()));
        }

        List<Path> files = new ArrayList<>(outcome.files());
        List<Asked> questions = new ArrayList<>();
        for (Question question : outcome.questions()) {
            Path picture = folder.resolve(Outcome.pictureName(question));
            List<String> marks = question.elements().stream()
                    .map(outcome::mark)
                    .filter(mark -> !mark.isEmpty())
                    .toList();
            files.removeIf(file -> file.endsWith(picture.getFileName()));
            questions.add(new Asked(question, marks, round.keep() ? picture : null));
        }
        if (round.keep()) {
            files.add(Files.writeString(folder.resolve(SETTINGS), Wallcheck.mergedSettings(request.build())));
        }

        Map<Status, Integer> walls = new EnumMap<>(Status.class);
        Map<String, List<String>> elsewhere = new LinkedHashMap<>();
        outcome.result().walls().forEach(wall -> walls.merge(wall.status(), 1, Integer::sum));
        outcome.designedElsewhere()
                .forEach((reference, ids) ->
                        elsewhere.put(reference, ids.stream().map(outcome::mark).toList()));
        return new Results(outcome.verdict(), walls, elsewhere, questions, design, files);
    }

    /** Returns the output or the picture of a name. Only names are compared, so no path can be smuggled in. */
    Optional<Path> file(String name) {
        return Stream.concat(
                        files.stream(), questions.stream().map(Asked::picture).filter(Objects::nonNull))
                .filter(file -> file.getFileName().toString().equals(name))
                .findFirst();
    }
}
