package org.wallcheck.bimserver.internal.revision;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SExtendedDataSchema;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.ServiceInterface;

/** One project's revisions and attachments in memory, with a clock that a test can move by days. */
final class Shelf implements Server {
    static final long PROJECT = 1;

    private final TreeMap<Long, List<SExtendedData>> revisions = new TreeMap<>();
    private final List<String> files = new ArrayList<>();
    private Instant now = Instant.parse("2026-01-01T00:00:00Z");

    void pass(Duration time) {
        now = now.plus(time);
    }

    long commit() {
        long roid = revisions.size() + 1L;
        revisions.put(roid, new ArrayList<>());
        return roid;
    }

    void attach(long roid, Kind kind, String title, String fileName, long duration) {
        SExtendedData data = new SExtendedData();
        data.setOid(files.size());
        data.setFileId(files.size());
        data.setRevisionId(roid);
        data.setSchemaId(kind.ordinal());
        data.setTitle("Wallcheck " + title);
        data.setAdded(Date.from(now));
        data.setTimeToGenerate(duration);
        files.add(fileName);
        revisions.get(roid).add(data);
    }

    void check(long roid, Duration took) {
        attach(roid, Kind.REPORT, "FAIL: report", "report.html", took.toMillis());
        attach(roid, Kind.ISSUES, "FAIL: issues", "issues.bcf", took.toMillis());
    }

    void review(long roid, String fileName) {
        attach(roid, Kind.ISSUES, "review", fileName, 0);
    }

    @Override
    public ServiceInterface api() {
        return (ServiceInterface) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ServiceInterface.class},
                (proxy, method, args) -> answer(method.getName(), (Long) args[0]));
    }

    private Object answer(String method, long oid) {
        switch (method) {
            case "getAllExtendedDataOfRevision":
                return revisions.get(oid);
            case "getExtendedDataSchemaById":
                SExtendedDataSchema schema = new SExtendedDataSchema();
                schema.setName(Kind.values()[(int) oid].schema());
                return schema;
            case "getFile":
                SFile file = new SFile();
                file.setFilename(files.get((int) oid));
                return file;
            case "getProjectByPoid":
                SProject project = new SProject();
                project.setOid(PROJECT);
                project.setRevisions(List.copyOf(revisions.keySet()));
                project.setConcreteRevisions(project.getRevisions());
                return project;
            case "getRevision":
                SRevision revision = new SRevision();
                revision.setOid(oid);
                revision.setId((int) oid);
                revision.setProjectId(PROJECT);
                revision.setLastConcreteRevisionId(oid);
                return revision;
            case "getUserByUoid":
                return null;
            default:
                throw new UnsupportedOperationException(method);
        }
    }

    @Override
    public Map<Long, Long> newestAttachments(SProject project) {
        Map<Long, Long> newest = new HashMap<>();
        revisions.forEach((roid, attached) -> attached.forEach(data -> newest.put(roid, data.getOid())));
        return newest;
    }

    @Override
    public PluginInterface plugins() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void save(long topic, Path file) {
        throw new UnsupportedOperationException();
    }
}
