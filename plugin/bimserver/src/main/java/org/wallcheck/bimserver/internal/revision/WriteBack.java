package org.wallcheck.bimserver.internal.revision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.activation.DataHandler;
import javax.activation.FileDataSource;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SDeserializerPluginConfiguration;
import org.bimserver.interfaces.objects.SLongCheckinActionState;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.bimserver.utils.ByteArrayDataSource;
import org.wallcheck.engine.result.Verdict;

/** Checks a model with its result property sets in as a new revision. */
public final class WriteBack {
    private static final String COMMENT = Results.PRODUCT + " property sets for revision ";

    private WriteBack() {}

    /** Returns whether a revision is such a copy, which must not set off another check. */
    public static boolean made(SRevision revision) {
        return revision.getComment() != null && marks(revision.getComment());
    }

    /** Returns whether a revision with this comment is taken for such a copy. */
    public static boolean marks(String comment) {
        return comment.strip().startsWith(COMMENT);
    }

    /** Returns why the file was not checked in, if it was not. */
    static Optional<String> checkIn(ServiceInterface server, History.Part part, Path file, Verdict verdict)
            throws ServiceException, IOException {
        String overtaken = "someone committed a newer revision in the meantime";
        if (!isLatest(server, part)) {
            return Optional.of(overtaken);
        }
        long poid = part.project().getOid();
        SDeserializerPluginConfiguration deserializer = server.getSuggestedDeserializerForExtension("ifc", poid);
        if (deserializer == null) {
            return Optional.of("the server has no deserializer for IFC");
        }
        long size = Files.size(file);
        // This takes the project's check-in lock, so no commit can come between the second look and ours.
        long topic = server.initiateCheckin(poid, deserializer.getOid());
        boolean latest = false;
        try {
            latest = isLatest(server, part);
        } finally {
            if (!latest) {
                release(server, topic, poid);
            }
        }
        if (!latest) {
            return Optional.of(overtaken);
        }
        String comment = COMMENT + part.revision().getId() + ": " + verdict;
        DataHandler data = new DataHandler(new FileDataSource(file.toFile()));
        SLongCheckinActionState state = server.checkinInitiatedSync(
                topic, poid, comment, deserializer.getOid(), size, String.valueOf(file.getFileName()), data, false);
        return state.getState() == SActionState.AS_ERROR
                ? Optional.of("the server refused them: " + String.join("; ", state.getErrors()))
                : Optional.empty();
    }

    private static boolean isLatest(ServiceInterface server, History.Part part) throws ServiceException {
        SRevision last = History.alone(server, part.project().getOid()).lastCommit();
        return last != null && last.getOid() == part.revision().getOid();
    }

    /** The API has no call that gives the lock up, but a check-in that names no deserializer ends so and changes nothing. */
    private static void release(ServiceInterface server, long topic, long poid) throws ServiceException {
        try {
            DataHandler nothing = new DataHandler(new ByteArrayDataSource("none.ifc", new byte[0]));
            server.checkinInitiatedSync(topic, poid, "", -1L, 0L, "none.ifc", nothing, false);
        } catch (ServiceException refusal) {
            if (Faults.isUnreachable(refusal)) {
                throw refusal;
            }
        }
    }
}
