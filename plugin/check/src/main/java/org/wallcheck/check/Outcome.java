package org.wallcheck.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wallcheck.check.internal.run.Marks;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.engine.result.WallResult;

/** What a check found, and the files that it wrote. */
public final class Outcome {
    /** The names of the files in the output folder, beside each model's MODEL-checked.ifc. */
    public static final String RESULT = "result.json";

    public static final String REPORT = "report.html";
    public static final String ISSUES = "issues.bcf";
    public static final String FOUNDATION_LOADS = "foundation-loads.csv";

    private final Result result;
    private final List<Question> questions;
    private final Marks marks;
    private final IssueCounts issues;
    private final List<Path> files;
    private final List<Path> checkedModels;
    private final List<String> unreadReviews;

    Outcome(
            Result result,
            List<Question> questions,
            Marks marks,
            IssueCounts issues,
            List<Path> files,
            List<Path> checkedModels,
            List<String> unreadReviews) {
        this.result = result;
        this.questions = questions;
        this.marks = marks;
        this.issues = issues;
        this.files = List.copyOf(files);
        this.checkedModels = List.copyOf(checkedModels);
        this.unreadReviews = List.copyOf(unreadReviews);
    }

    public Verdict verdict() {
        return result.verdict();
    }

    public Result result() {
        return result;
    }

    /** Returns what stands between the result and a verdict: at most twelve, the one that decides most walls first. */
    public List<Question> questions() {
        return questions;
    }

    /** Returns the walls that are designed elsewhere, by their reference. Whatever shows the verdict should list them. */
    public Map<String, List<Identity>> designedElsewhere() {
        Map<String, List<Identity>> byReference = new LinkedHashMap<>();
        for (WallResult wall : result.walls()) {
            if (wall.status() == Status.DESIGNED_ELSEWHERE) {
                String reference = Objects.requireNonNull(wall.wall()).options().text(Keys.DESIGNED_ELSEWHERE, "");
                byReference.computeIfAbsent(reference, any -> new ArrayList<>()).add(wall.id());
            }
        }
        return byReference;
    }

    /** Returns the name of a question's picture in the output folder, where the request asked for pictures. */
    public static String pictureName(Question question) {
        return "question-" + question.id() + ".png";
    }

    /** Returns a wall's mark, such as W1-K7, as every output gives it; empty for any other element. */
    public String mark(Identity element) {
        return marks.of(element);
    }

    /** Returns how the BCF topics compare with the previous ones; all zero if no outputs were asked for. */
    public IssueCounts issues() {
        return issues;
    }

    /** Returns the name and the fault of each review that could not be merged into the issues. */
    public List<String> unreadReviews() {
        return unreadReviews;
    }

    /** Returns every file that was written. */
    public List<Path> files() {
        return files;
    }

    /** Returns each model's checked copy, in the order of the request. */
    public List<Path> checkedModels() {
        return checkedModels;
    }
}
