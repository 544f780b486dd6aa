package org.wallcheck.bimserver.internal.client;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SDeserializerPluginConfiguration;
import org.bimserver.interfaces.objects.SLongCheckinActionState;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.revision.Faults;
import org.wallcheck.bimserver.internal.revision.WriteBack;

/** Commits a model to a project. */
public final class CheckIn {
    private static final Pattern SCHEMA = Pattern.compile("FILE_SCHEMA\\s*\\(\\s*\\(\\s*'([^']*)'");
    private static final int LONGEST_HEADER = 1 << 16;
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Path model;
    private final String schema;

    /** Reads the model's header, so that a file which the server cannot store is refused before anything is sent. */
    public CheckIn(Path model) throws Refusal {
        this.model = model;
        Matcher named;
        try (InputStream in = open()) {
            named = SCHEMA.matcher(new String(in.readNBytes(LONGEST_HEADER), StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new Refusal(model + " cannot be read" + (Files.exists(model) ? ": " + Faults.cause(e) : ""));
        }
        if (!named.find()) {
            throw new Refusal(model + " is not an IFC file");
        }
        schema = switch (named.group(1).toUpperCase(Locale.ROOT)) {
            case "IFC2X3" -> "ifc2x3tc1";
            case "IFC4" -> "ifc4";
            default ->
                throw new Refusal(model + " is " + named.group(1) + ", and BIMserver stores only IFC2X3 and IFC4");
        };
    }

    /** Returns the server's name of the model's schema. */
    public String schema() {
        return schema;
    }

    /** Returns the new revision. */
    public SRevision to(RemoteServer server, SProject project, String comment)
            throws ServiceException, IOException, Refusal, InterruptedException {
        if (!schema.equalsIgnoreCase(project.getSchema())) {
            throw new Refusal(
                    "\"" + project.getName() + "\" stores " + project.getSchema() + ", and " + model + " is " + schema);
        }
        long poid = project.getOid();
        SDeserializerPluginConfiguration reader = server.api().getSuggestedDeserializerForExtension("ifc", poid);
        if (reader == null) {
            throw new Refusal("The server has no deserializer for IFC: install its IfcPlugins bundle");
        }
        long before = server.api().getProjectByPoid(poid).getLastRevisionId();
        String name = ResultFolder.safeName(String.valueOf(model.getFileName())).replaceFirst("\\.[^.]*$", "") + ".ifc";
        SLongCheckinActionState state;
        try (InputStream in = open()) {
            state = server.client().checkinSync(poid, comment, reader.getOid(), false, Files.size(model), name, in);
        }
        if (state.getState() == SActionState.AS_ERROR) {
            throw new Refusal("The server refused " + model + ": " + String.join("; ", state.getErrors()));
        }
        return await(server, poid, before);
    }

    /** The call may return before the revision is there, and the service's copy may follow it at once. */
    private SRevision await(RemoteServer server, long poid, long before)
            throws ServiceException, Refusal, InterruptedException {
        long me = server.account().getOid();
        Instant deadline = Instant.now().plus(PATIENCE);
        do {
            for (long roid : server.api().getProjectByPoid(poid).getRevisions()) {
                SRevision revision = roid > before ? server.api().getRevision(roid) : null;
                if (revision != null && revision.getUserId() == me && !WriteBack.made(revision)) {
                    return revision;
                }
            }
            Thread.sleep(200);
        } while (Instant.now().isBefore(deadline));
        throw new Refusal("The server took " + model + " but shows no new revision: see its log");
    }

    /** Opens the IFC text, which in an .ifczip is its first .ifc entry. */
    private InputStream open() throws IOException {
        if (!String.valueOf(model.getFileName()).toLowerCase(Locale.ROOT).endsWith("zip")) {
            return Files.newInputStream(model);
        }
        ZipInputStream zip = new ZipInputStream(Files.newInputStream(model), StandardCharsets.ISO_8859_1);
        ZipEntry entry = zip.getNextEntry();
        while (entry != null && !entry.getName().toLowerCase(Locale.ROOT).endsWith(".ifc")) {
            entry = zip.getNextEntry();
        }
        return zip;
    }
}
