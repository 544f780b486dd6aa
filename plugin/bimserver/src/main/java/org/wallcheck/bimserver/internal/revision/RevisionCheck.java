package org.wallcheck.bimserver.internal.revision;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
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
    /**
     * How a check ended.
     *
     * @param verdict null if the model could not be checked
     * @param summary one line for a person
     */
    public record Ending(@Nullable Verdict verdict, String summary) {}

    /** Follows a check. */
    @FunctionalInterface
    public interface Observer {
        void percent(int done);

        /** Is asked before anything is attached, since the service may have been detached or replaced meanwhile. */
        default boolean wantsResult() throws ServiceException {
            return true;
        }
    }

    private static final Ending GIVEN_UP = new Ending(null, "given up, since its service was detached");

    private final Server server;
    private final Basis basis;
    private final long roid;
    private final Observer observer;
    private final Results results;
    /** In milliseconds, until the first file was attached. */
    private long duration;

    public RevisionCheck(Server server, Basis basis, long roid, Observer observer) {
        this.server = server;
        this.basis = basis;
        this.roid = roid;
        this.observer = observer;
        results = new Results(server.api());
    }

    /** Throws only where the server cannot be reached or takes no attachment, so that the caller may try again. */
    public Ending run() throws ServiceException, IOException {
        String cause;
        try (Scratch scratch = Scratch.create()) {
            return check(scratch.path());
        } catch (ServiceException | IOException e) {
            if (Faults.isUnreachable(e)) {
                throw e;
            }
            cause = Faults.explain(e);
        } catch (WallcheckException | RuntimeException | VirtualMachineError | LinkageError e) {
            // Left uncaught, any Error puts the whole server into its error state.
            cause = Faults.explain(e);
        }
        if (!observer.wantsResult()) {
            return GIVEN_UP;
        }
        results.attachNotChecked(roid, cause);
        return new Ending(null, Results.NOT_CHECKED + cause);
    }

    private Ending check(Path folder) throws ServiceException, IOException, WallcheckException {
        long start = System.nanoTime();
        observer.percent(5);
        List<History.Part> parts = basis.building().parts(roid);
        // In the order of the projects, so that the result does not depend on who committed last.
        List<History.Part> ordered = new ArrayList<>(parts);
        ordered.sort(Comparator.comparingLong(part -> part.project().getOid()));
        Path out = folder.resolve("out");
        Request.Builder request = request(out);
        for (Path model : Download.of(server, ordered, folder)) {
            request.model(Input.of(String.valueOf(model.getFileName()), Files.readAllBytes(model)));
        }
        Outcome outcome = calculate(request, EarlierIssues.of(server, basis.building(), roid));
        observer.percent(85);
        if (!observer.wantsResult()) {
            return GIVEN_UP;
        }
        duration = Math.max(1, Duration.ofNanos(System.nanoTime() - start).toMillis());
        attach(outcome, out);
        String summary = outcome.verdict() + elsewhere(outcome) + ", issues: " + issues(outcome);
        if (basis.parameters().writeBack() && !WriteBack.made(parts.get(0).revision())) {
            observer.percent(95);
            Path checked = outcome.checkedModels().get(ordered.indexOf(parts.get(0)));
            summary += "; " + writeBack(parts.get(0), checked, outcome.verdict());
        }
        return new Ending(outcome.verdict(), summary);
    }

    /** Returns all that the plugin, {@code check} and {@code watch} ask of a check, short of its inputs. */
    private Request.Builder request(Path out) throws WallcheckException {
        return basis.parameters().request().outputFolder(out).progress(stage -> observer.percent(percentAt(stage)));
    }

    private static Outcome calculate(Request.Builder request, EarlierIssues earlier) throws WallcheckException {
        earlier.reviews().forEach(request::review);
        Input previous = earlier.previous();
        try {
            return Wallcheck.check(request.previousIssues(previous).build());
        } catch (WallcheckException e) {
            if (previous == null || !Faults.says(e, "previous BCF")) {
                throw e;
            }
            // As a review it is named and left out, and does not stop every later revision from being checked.
            return Wallcheck.check(request.previousIssues(null).review(previous).build());
        }
    }

    private static int percentAt(Stage stage) {
        return switch (stage) {
            case READING -> 25;
            case MAPPING -> 40;
            case CHECKING -> 50;
            case WRITING -> 70;
        };
    }

    private static String elsewhere(Outcome outcome) {
        StringJoiner references = new StringJoiner("; ", " (walls designed elsewhere: ", ")").setEmptyValue("");
        outcome.designedElsewhere().forEach((reference, walls) -> references.add(walls.size() + " by " + reference));
        return references.toString();
    }

    private static String issues(Outcome outcome) {
        IssueCounts counts = outcome.issues();
        return counts.added() + " new, " + counts.remaining() + " remaining, " + counts.resolved() + " resolved"
                + outcome.unreadReviews().stream()
                        .map(review -> "; unusable review " + review)
                        .collect(Collectors.joining());
    }

    private void attach(Outcome outcome, Path out) throws ServiceException, IOException {
        Verdict verdict = outcome.verdict();
        attach(verdict, Kind.REPORT, elsewhere(outcome), out.resolve(Outcome.REPORT));
        String used = basis.settings() + "; " + basis.building().describe(roid);
        attach(verdict, Kind.RESULT, " (" + used + ")", out.resolve(Outcome.RESULT));
        attach(verdict, Kind.LOADS, "", out.resolve(Outcome.FOUNDATION_LOADS));
        for (Path model : outcome.checkedModels()) {
            attach(verdict, Kind.MODEL, " " + model.getFileName(), model);
        }
        if (!outcome.unreadReviews().isEmpty()) {
            note(
                    verdict,
                    "reviews that could not be read",
                    Kind.UNREAD_FILE,
                    String.join("\n", outcome.unreadReviews()));
        }
        attach(verdict, Kind.ISSUES, " (" + issues(outcome) + ")", out.resolve(Outcome.ISSUES));
    }

    private void attach(Verdict verdict, Kind kind, String detail, Path file) throws ServiceException, IOException {
        String name = String.valueOf(file.getFileName());
        results.attach(roid, kind, title(verdict, kind.noun() + detail), name, Files.readAllBytes(file), duration);
    }

    private void note(Verdict verdict, String subject, String fileName, String text) throws ServiceException {
        byte[] content = (text + "\n").getBytes(StandardCharsets.UTF_8);
        results.attach(roid, Kind.MESSAGE, title(verdict, subject), fileName, content, duration);
    }

    private static String title(Verdict verdict, String subject) {
        return Results.PRODUCT + " " + verdict + ": " + subject;
    }

    private String writeBack(History.Part part, Path checked, Verdict verdict) throws ServiceException, IOException {
        Optional<String> obstacle;
        try {
            obstacle = WriteBack.checkIn(server.api(), part, checked, verdict);
        } catch (ServiceException e) {
            obstacle = Optional.of(Faults.cause(e));
        }
        if (obstacle.isEmpty()) {
            return "property sets checked in";
        }
        String note = "property sets not checked in: " + obstacle.get();
        note(verdict, "property sets not checked in", Kind.MESSAGE_FILE, note);
        return note;
    }
}
