package org.wallcheck.bimserver.internal.revision;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SExtendedDataSchema;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.shared.exceptions.ServerException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.result.Verdict;

/** Our extended data on a server's revisions, known by a title that begins with the product's name. */
public final class Results {
    static final String PRODUCT = "Wallcheck";
    static final String NOT_CHECKED = "NOT CHECKED: ";

    private static final Pattern OWN = Pattern.compile(PRODUCT + " (PASS|FAIL|INCOMPLETE): .*", Pattern.DOTALL);
    private static final int ATTEMPTS = 4;

    /** A revision's finished checks and the BCF files that people attached to it, each the oldest first. */
    public record Attached(List<Run> runs, List<SExtendedData> reviews) {
        /** Returns the check that counts, which is the last. */
        public Optional<Run> last() {
            return runs.isEmpty() ? Optional.empty() : Optional.of(runs.get(runs.size() - 1));
        }
    }

    private final ServiceInterface server;
    private final Map<Long, String> schemaNames = new HashMap<>();

    public Results(ServiceInterface server) {
        this.server = server;
    }

    /** Returns what is attached to a revision, the oldest first. */
    public List<SExtendedData> of(long roid) throws ServiceException {
        return server.getAllExtendedDataOfRevision(roid).stream()
                .filter(data -> data.getTitle() != null && data.getTitle().startsWith(PRODUCT))
                .sorted(Comparator.comparingLong(SExtendedData::getOid))
                .toList();
    }

    /**
     * Sorts a revision's attachments. A check attaches its report first and its issues last, so one that was cut off
     * does not count. All its files carry its duration, which tells apart two checks that attached at the same time.
     */
    public Attached on(long roid) throws ServiceException {
        List<Run> runs = new ArrayList<>();
        List<SExtendedData> reviews = new ArrayList<>();
        Map<Long, List<SExtendedData>> open = new HashMap<>();
        for (SExtendedData data : of(roid)) {
            Kind kind = kindOf(data);
            Matcher own = OWN.matcher(data.getTitle());
            long duration = data.getTimeToGenerate();
            if (kind == Kind.REPORT) {
                open.put(duration, new ArrayList<>());
            }
            List<SExtendedData> files = own.matches() ? open.get(duration) : null;
            if (kind == Kind.MESSAGE && data.getTitle().startsWith(PRODUCT + " " + NOT_CHECKED)) {
                runs.add(new Run(null, data, List.of(data)));
            } else if (kind != null && files != null) {
                files.add(data);
                if (kind == Kind.ISSUES) {
                    runs.add(new Run(Verdict.valueOf(own.group(1)), data, files));
                    open.remove(duration);
                }
            } else if (kind == Kind.ISSUES) {
                reviews.add(data);
            } else if (kind == Kind.MESSAGE) {
                addNote(runs, data);
            }
        }
        return new Attached(runs, reviews);
    }

    /** The note on a write-back follows the issues. */
    private static void addNote(List<Run> runs, SExtendedData note) {
        runs.stream()
                .filter(run -> run.verdict() != null && run.closing().getTimeToGenerate() == note.getTimeToGenerate())
                .reduce((earlier, later) -> later)
                .ifPresent(run -> run.files().add(note));
    }

    public boolean isChecked(long roid) throws ServiceException {
        return on(roid).last().isPresent();
    }

    public @Nullable Kind kindOf(SExtendedData data) throws ServiceException {
        long schema = data.getSchemaId();
        if (schema != Services.NONE && !schemaNames.containsKey(schema)) {
            schemaNames.put(schema, server.getExtendedDataSchemaById(schema).getName());
        }
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.schema().equals(schemaNames.get(schema)))
                .findFirst()
                .orElse(null);
    }

    public SFile file(SExtendedData data) throws ServiceException {
        return server.getFile(data.getFileId());
    }

    /** Attaches one file of a check that took so many milliseconds. */
    void attach(long roid, Kind kind, String title, String fileName, byte[] content, long duration)
            throws ServiceException {
        SFile file = new SFile();
        file.setFilename(fileName);
        file.setMime(kind.contentType());
        file.setData(content);
        file.setSize(content.length);
        link(roid, title, schema(kind), server.uploadFile(file), duration);
    }

    /** Attaches a reviewer's BCF file, for the next check to merge. */
    public void attachReview(long roid, String fileName, byte[] bcf) throws ServiceException {
        attach(roid, Kind.ISSUES, PRODUCT + " review: " + fileName, fileName, bcf, 0);
    }

    /** Says on a revision why it has no verdict. */
    public void attachNotChecked(long roid, String cause) throws ServiceException {
        String title = shortened(
                PRODUCT + " " + NOT_CHECKED + cause.lines().findFirst().orElse(""));
        attach(roid, Kind.MESSAGE, title, Kind.MESSAGE_FILE, (cause + "\n").getBytes(StandardCharsets.UTF_8), 0);
    }

    private static String shortened(String title) {
        int longest = 200;
        return title.substring(0, Math.min(longest, title.length()));
    }

    /** Shows a revision's last check on another too, without storing the files again. */
    public void share(long from, long to) throws ServiceException {
        Optional<Run> run = on(from).last();
        if (run.isEmpty() || on(to).last().filter(run.get()::isSameAs).isPresent()) {
            return;
        }
        for (SExtendedData data : run.get().files()) {
            link(to, data.getTitle(), data.getSchemaId(), data.getFileId(), data.getTimeToGenerate());
        }
    }

    private void link(long roid, String title, long schema, long file, long duration) throws ServiceException {
        SExtendedData data = new SExtendedData();
        data.setTitle(title);
        data.setSchemaId(schema);
        data.setFileId(file);
        data.setTimeToGenerate(duration);
        for (int attempt = 1; ; attempt++) {
            try {
                server.addExtendedDataToRevision(roid, data);
                return;
            } catch (ServerException e) {
                // Every attachment also changes its schema's record, so two on any projects can collide.
                if (attempt == ATTEMPTS || !Faults.says(e, "Concurrent modification")) {
                    throw e;
                }
            }
        }
    }

    private long schema(Kind kind) throws ServiceException {
        try {
            return server.getExtendedDataSchemaByName(kind.schema()).getOid();
        } catch (UserException absent) {
            SExtendedDataSchema schema = new SExtendedDataSchema();
            schema.setName(kind.schema());
            schema.setContentType(kind.contentType());
            schema.setDescription(kind == Kind.ISSUES ? "BIM Collaboration Format" : PRODUCT + " " + kind.noun());
            return server.addExtendedDataSchema(schema);
        }
    }
}
