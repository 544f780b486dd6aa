package org.wallcheck.bimserver.internal.revision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.Input;
import org.wallcheck.check.IssueCounts;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Request;
import org.wallcheck.check.Stage;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Verdict;

/** Checks the building as it stood at one revision, and attaches the results or the reason why there are none. */
public final class RevisionCheck {
    private static final int LONGEST_TITLE = 200;

    /**
     * How a check ended.
     *
     * @param verdict null if the model could not be checked
     * @param summary one line for a person
     */
    public record Ending(@Nullable Verdict verdict, String summary) {}

    private final BimServerClientInterface client;
    private final History history;
    private final Parameters parameters;
    private final IntConsumer percent;
    private final Results results;

    public RevisionCheck(BimServerClientInterface client, History history, Parameters parameters, IntConsumer percent) {
        this.client = client;
        this.history = history;
        this.parameters = parameters;
        this.percent = percent;
        results = new Results(client);
    }

    /** Throws only where the server cannot be reached or takes no attachment, so that the caller may try again. */
    public Ending run(long roid) throws ServiceException, IOException {
        String cause;
        try (Scratch scratch = Scratch.create()) {
            return check(roid, scratch.path());
        } catch (WallcheckException e) {
            cause = String.valueOf(e.getMessage());
        } catch (ServiceException | IOException e) {
            if (Faults.isUnreachable(e)) {
                throw e;
            }
            cause = (e instanceof IOException ? "A temporary file failed: " : "The server refused a call: ")
                    + Faults.cause(e);
        } catch (OutOfMemoryError e) {
            // Left uncaught, any Error puts the whole server into its error state.
            cause = "The Java heap is too small for this model: raise -Xmx";
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            cause = "Wallcheck met a fault of its own: " + e + " at "
                    + Arrays.stream(e.getStackTrace()).limit(3).toList();
        }
        String summary = "NOT CHECKED: " + cause;
        String title = Results.PRODUCT + " " + summary.lines().findFirst().orElse("");
        results.attachMessage(roid, title.substring(0, Math.min(LONGEST_TITLE, title.length())), cause);
        return new Ending(null, summary);
    }

    private Ending check(long roid, Path folder) throws ServiceException, IOException, WallcheckException {
        percent.accept(5);
        List<History.Part> parts = history.parts(roid);
        // In the order of the projects, so that the result does not depend on who committed last.
        List<History.Part> ordered = new ArrayList<>(parts);
        ordered.sort(Comparator.comparingLong(part -> part.project().getOid()));
        Request.Builder request = parameters
                .request()
                .outputFolder(folder.resolve("out"))
                .progress(stage -> percent.accept(percentAt(stage)));
        for (Path model : Download.of(client, ordered, folder)) {
            request.model(Input.of(String.valueOf(model.getFileName()), Files.readAllBytes(model)));
        }
        byte[] previous = results.latestIssues(history.upTo(roid));
        String remark = "";
        Outcome outcome;
        try {
            outcome =
                    Wallcheck.check(request.previousIssues(previous == null ? null : Input.of(Outcome.ISSUES, previous))
                            .build());
        } catch (WallcheckException e) {
            // A damaged upload must not stop every later revision from being checked.
            if (previous == null || !String.valueOf(e.getMessage()).contains("previous BCF")) {
                throw e;
            }
            outcome = Wallcheck.check(request.previousIssues(null).build());
            remark = "; the previous BCF file was unusable";
        }
        percent.accept(85);
        IssueCounts counts = outcome.issues();
        String issues = counts.added() + " new, " + counts.remaining() + " remaining, " + counts.resolved()
                + " resolved" + remark;
        attach(roid, outcome, issues, folder.resolve("out"));
        String summary = outcome.verdict() + ", issues: " + issues;
        if (parameters.writeBack() && !WriteBack.made(parts.get(0).revision())) {
            percent.accept(95);
            Path checked = outcome.checkedModels().get(ordered.indexOf(parts.get(0)));
            summary += "; " + writeBack(roid, parts.get(0), checked, outcome.verdict());
        }
        return new Ending(outcome.verdict(), summary);
    }

    private static int percentAt(Stage stage) {
        return switch (stage) {
            case READING -> 25;
            case MAPPING -> 40;
            case CHECKING -> 50;
            case WRITING -> 70;
        };
    }

    private void attach(long roid, Outcome outcome, String issues, Path out) throws ServiceException, IOException {
        Map<Path, Kind> files = new LinkedHashMap<>();
        files.put(out.resolve(Outcome.REPORT), Kind.REPORT);
        files.put(out.resolve(Outcome.RESULT), Kind.RESULT);
        files.put(out.resolve(Outcome.FOUNDATION_LOADS), Kind.LOADS);
        outcome.checkedModels().forEach(model -> files.put(model, Kind.MODEL));
        files.put(out.resolve(Outcome.ISSUES), Kind.ISSUES);
        for (Map.Entry<Path, Kind> file : files.entrySet()) {
            Kind kind = file.getValue();
            String name = String.valueOf(file.getKey().getFileName());
            String detail = kind == Kind.ISSUES ? " (" + issues + ")" : kind == Kind.MODEL ? " " + name : "";
            String title = Results.PRODUCT + " " + outcome.verdict() + ": " + kind.noun() + detail;
            results.attach(roid, kind, title, name, Files.readAllBytes(file.getKey()));
        }
    }

    private String writeBack(long roid, History.Part part, Path checked, Verdict verdict)
            throws ServiceException, IOException {
        Optional<String> obstacle;
        try {
            obstacle = WriteBack.checkIn(client.getServiceInterface(), part, checked, verdict);
        } catch (ServiceException e) {
            obstacle = Optional.of(Faults.cause(e));
        }
        if (obstacle.isEmpty()) {
            return "property sets checked in";
        }
        String note = "property sets not checked in: " + obstacle.get();
        results.attachMessage(roid, Results.PRODUCT + " " + verdict + ": property sets not checked in", note);
        return note;
    }
}
