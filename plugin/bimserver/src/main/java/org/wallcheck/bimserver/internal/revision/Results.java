package org.wallcheck.bimserver.internal.revision;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SExtendedDataSchema;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.jspecify.annotations.Nullable;

/** Our extended data on a server's revisions, known by a title that begins with the product's name. */
public final class Results {
    static final String PRODUCT = "Wallcheck";

    private final ServiceInterface server;
    private final Map<Long, String> schemaNames = new HashMap<>();

    public Results(BimServerClientInterface client) {
        server = client.getServiceInterface();
    }

    /** Returns what is attached to a revision, the oldest first. */
    public List<SExtendedData> of(long roid) throws ServiceException {
        return server.getAllExtendedDataOfRevision(roid).stream()
                .filter(data -> data.getTitle() != null && data.getTitle().startsWith(PRODUCT))
                .sorted(Comparator.comparingLong(SExtendedData::getOid))
                .toList();
    }

    /** The issues are attached last, so a check that was cut off half way does not count. */
    public boolean isChecked(long roid) throws ServiceException {
        return last(roid, Kind.ISSUES) != null || last(roid, Kind.MESSAGE) != null;
    }

    private @Nullable SExtendedData last(long roid, Kind kind) throws ServiceException {
        SExtendedData last = null;
        for (SExtendedData data : of(roid)) {
            long schema = data.getSchemaId();
            if (schema != -1 && !schemaNames.containsKey(schema)) {
                schemaNames.put(schema, server.getExtendedDataSchemaById(schema).getName());
            }
            last = kind.schema().equals(schemaNames.get(schema)) ? data : last;
        }
        return last;
    }

    /** Returns the newest BCF file on the first of these revisions that has one. */
    byte @Nullable [] latestIssues(List<Long> roids) throws ServiceException {
        for (long roid : roids) {
            SExtendedData issues = last(roid, Kind.ISSUES);
            if (issues != null) {
                return file(issues).getData();
            }
        }
        return null;
    }

    public SFile file(SExtendedData data) throws ServiceException {
        return server.getFile(data.getFileId());
    }

    void attach(long roid, Kind kind, String title, String fileName, byte[] content) throws ServiceException {
        SFile file = new SFile();
        file.setFilename(fileName);
        file.setMime(kind.contentType());
        file.setData(content);
        file.setSize(content.length);
        link(roid, title, schema(kind), server.uploadFile(file));
    }

    void attachMessage(long roid, String title, String text) throws ServiceException {
        attach(roid, Kind.MESSAGE, title, "message.txt", (text + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Shows one revision's results on another too, without storing the files again. */
    public void share(long from, long to) throws ServiceException {
        for (SExtendedData data : of(from)) {
            link(to, data.getTitle(), data.getSchemaId(), data.getFileId());
        }
    }

    private void link(long roid, String title, long schema, long file) throws ServiceException {
        SExtendedData data = new SExtendedData();
        data.setTitle(title);
        data.setSchemaId(schema);
        data.setFileId(file);
        server.addExtendedDataToRevision(roid, data);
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
