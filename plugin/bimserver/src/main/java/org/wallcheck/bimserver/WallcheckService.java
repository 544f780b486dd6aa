package org.wallcheck.bimserver;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.models.store.ObjectDefinition;
import org.bimserver.models.store.ServiceDescriptor;
import org.bimserver.plugins.services.AbstractService;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.wallcheck.bimserver.internal.revision.Attachment;
import org.wallcheck.bimserver.internal.revision.History;
import org.wallcheck.bimserver.internal.revision.Kind;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Results;
import org.wallcheck.bimserver.internal.revision.RevisionCheck;
import org.wallcheck.bimserver.internal.revision.WriteBack;

/** Checks each new revision of the projects that it is attached to. Servers store this class's name. */
public final class WallcheckService extends AbstractService {
    // The server starts a thread for every commit. Taking turns bounds the memory, and lets each see the last one's
    // topics.
    private static final Lock TURN = new ReentrantLock(true);

    /** Is called by the server. */
    public WallcheckService() {}

    @Override
    public ObjectDefinition getUserSettingsDefinition() {
        return Parameters.definition();
    }

    @Override
    public ProgressType getProgressType() {
        return ProgressType.KNOWN;
    }

    @Override
    public void addRequiredRights(ServiceDescriptor descriptor) {
        descriptor.setWriteRevision(true);
        descriptor.setWriteExtendedData(Kind.ISSUES.schema());
    }

    @Override
    public void newRevision(
            RunningService running,
            BimServerClientInterface client,
            long poid,
            long roid,
            String userToken,
            long soid,
            SObjectType settings)
            throws ServiceException, IOException {
        ServiceInterface server = client.getServiceInterface();
        List<SService> chain = Attachment.chain(server, soid);
        TURN.lock();
        try {
            History history = new History(server, chain.get(chain.size() - 1).getProjectId());
            SRevision origin = history.origin(roid);
            if (WriteBack.made(origin)) {
                return;
            }
            Results results = new Results(client);
            if (origin.getOid() != roid && results.isChecked(origin.getOid())) {
                results.share(origin.getOid(), roid);
                return;
            }
            new RevisionCheck(client, history, Parameters.of(settings), running::updateProgress).run(roid);
            // The server tells only the subproject of a commit, and lets a service write only to the revision it was
            // told of.
            for (SService above : chain.subList(1, chain.size())) {
                OptionalLong generated = history.generatedFor(origin, above.getProjectId());
                if (origin.getOid() == roid && generated.isPresent()) {
                    server.triggerNewRevision(generated.getAsLong(), above.getOid());
                }
            }
        } finally {
            TURN.unlock();
        }
    }
}
