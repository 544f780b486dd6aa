package org.wallcheck.bimserver.internal.revision;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SUser;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.Input;
import org.wallcheck.check.Outcome;

/**
 * What a check carries on: the last check's BCF file, and the reviews that are not in it yet.
 *
 * @param previous null if no check came before
 * @param reviews in the order of their upload
 */
record EarlierIssues(@Nullable Input previous, List<Input> reviews) {
    /** Allows for the time that a check spends attaching. A review that is merged twice changes nothing. */
    private static final Duration OVERLAP = Duration.ofMinutes(10);

    /** Gathers them from this revision and all before it, in every project of the building. */
    static EarlierIssues of(Server server, History history, long roid) throws ServiceException {
        Results results = new Results(server.api());
        TreeMap<Long, Long> newest = new TreeMap<>();
        for (SProject project : history.projects()) {
            newest.putAll(server.newestAttachments(project));
        }
        newest.tailMap(Collections.max(history.twins(roid)), false).clear();

        List<SExtendedData> reviews = new ArrayList<>();
        Run last = null;
        Instant since = Instant.EPOCH;
        // The last check saw none of the reviews on revisions after its own.
        while (last == null && !newest.isEmpty()) {
            long candidate = newest.pollLastEntry().getKey();
            Results.Attached attached = results.on(candidate);
            List<Run> runs = attached.runs().isEmpty() ? List.of() : verdicts(results, history.twins(candidate));
            if (!runs.isEmpty()) {
                last = runs.get(0);
                since = last.began().minus(OVERLAP);
            }
            reviews.addAll(addedSince(since, attached.reviews()));
        }
        // Attachments are numbered in the order of their upload, so the search ends at the first revision without news.
        List<Long> byNews = new ArrayList<>(newest.keySet());
        byNews.sort(Comparator.<Long, Long>comparing(newest::get).reversed());
        for (long earlier : byNews) {
            if (addedSince(since, server.api().getAllExtendedDataOfRevision(earlier))
                    .isEmpty()) {
                break;
            }
            reviews.addAll(addedSince(since, results.on(earlier).reviews()));
        }

        reviews.sort(Comparator.comparingLong(SExtendedData::getOid));
        List<Input> inputs = new ArrayList<>();
        Set<Long> files = new HashSet<>();
        for (SExtendedData review : reviews) {
            if (files.add(review.getFileId())) {
                SFile file = results.file(review);
                inputs.add(Input.of(name(server.api(), review, file), content(file)));
            }
        }
        return new EarlierIssues(
                last == null ? null : Input.of(Outcome.ISSUES, content(results.file(last.closing()))), inputs);
    }

    /** Returns the checks that gave a verdict: the newest first, and of one that was shared, the original first. */
    private static List<Run> verdicts(Results results, List<Long> roids) throws ServiceException {
        List<Run> runs = new ArrayList<>();
        for (long roid : roids) {
            runs.addAll(results.on(roid).runs());
        }
        runs.removeIf(run -> run.verdict() == null);
        runs.sort(
                Comparator.<Run>comparingLong(run -> -run.closing().getFileId()).thenComparing(Run::began));
        return runs;
    }

    private static List<SExtendedData> addedSince(Instant since, List<SExtendedData> attachments) {
        return attachments.stream()
                .filter(data ->
                        data.getAdded() == null || !data.getAdded().toInstant().isBefore(since))
                .toList();
    }

    /** Reviewers tend to keep the name issues.bcf, so the name also says who attached the file, and where. */
    private static String name(ServiceInterface server, SExtendedData review, SFile file) throws ServiceException {
        SUser user = server.getUserByUoid(review.getUserId());
        return Objects.requireNonNullElse(file.getFilename(), review.getTitle())
                + (user == null ? "" : " from " + user.getName())
                + " on revision " + server.getRevision(review.getRevisionId()).getId();
    }

    private static byte[] content(SFile file) {
        return Objects.requireNonNullElse(file.getData(), new byte[0]);
    }
}
