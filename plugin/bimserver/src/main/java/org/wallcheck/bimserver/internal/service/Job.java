package org.wallcheck.bimserver.internal.service;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.shared.exceptions.ServiceException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wallcheck.bimserver.internal.revision.Basis;
import org.wallcheck.bimserver.internal.revision.Faults;
import org.wallcheck.bimserver.internal.revision.History;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Results;
import org.wallcheck.bimserver.internal.revision.RevisionCheck;
import org.wallcheck.bimserver.internal.revision.Services;
import org.wallcheck.bimserver.internal.revision.WriteBack;

/** One revision that the server has told a service of. It ends with a result or a message on the revision. */
final class Job implements RevisionCheck.Observer {
    private static final Logger LOG = LoggerFactory.getLogger(Job.class);

    private final LocalServer server;
    private final long roid;
    private final long soid;
    private final Parameters parameters;
    private final ProgressTopic progress;
    private volatile boolean attaching;

    Job(LocalServer server, long poid, long roid, long soid, Parameters parameters) throws ServiceException {
        this.server = server;
        this.roid = roid;
        this.soid = soid;
        this.parameters = parameters;
        progress = new ProgressTopic(server, poid, roid);
    }

    /** Returns whether a result with these settings is still to come from this job. */
    boolean willCheckWith(Parameters others) {
        return !attaching && parameters.isSameAs(others);
    }

    @Override
    public void percent(int done) {
        progress.percent(done);
    }

    @Override
    public boolean wantsResult() throws ServiceException {
        attaching = true;
        return server.api().getService(soid) != null;
    }

    void run() {
        try {
            check();
            progress.end(SActionState.FINISHED);
        } catch (ServiceException | IOException | RuntimeException | VirtualMachineError | LinkageError e) {
            LOG.error("Wallcheck could not finish the revision with oid {}", roid, e);
            report(e);
            progress.end(SActionState.AS_ERROR);
        }
    }

    private void check() throws ServiceException, IOException {
        SService service = server.api().getService(soid);
        if (service == null) {
            LOG.info("Wallcheck leaves the revision with oid {}, since its service was detached", roid);
            return;
        }
        Services services = new Services(server);
        History building = services.building(service);
        SRevision origin = building.origin(roid);
        if (WriteBack.made(origin)) {
            return;
        }
        Results results = new Results(server.api());
        if (origin.getOid() != roid && results.isChecked(origin.getOid())) {
            attaching = true;
            results.share(origin.getOid(), roid);
            return;
        }
        Basis basis = new Basis(building, parameters, Basis.INSTALLED);
        RevisionCheck.Ending ending = new RevisionCheck(server, basis, roid, this).run();
        LOG.info("Wallcheck, {} with {}: {}", building.describe(roid), basis.settings(), ending.summary());
        if (origin.getOid() == roid) {
            // The server tells only the subproject of a commit, and lets a service write only to the revision it was
            // told of.
            List<SService> chain = services.chain(service);
            for (SService above : chain.subList(1, chain.size())) {
                OptionalLong generated = building.generatedFor(origin, above.getProjectId());
                if (generated.isPresent()) {
                    server.api().triggerNewRevision(generated.getAsLong(), above.getOid());
                }
            }
        }
    }

    private void report(Throwable fault) {
        try {
            Results results = new Results(server.api());
            if (wantsResult() && !results.isChecked(roid)) {
                results.attachNotChecked(roid, Faults.explain(fault));
            }
        } catch (ServiceException | RuntimeException | LinkageError e) {
            LOG.error("Wallcheck could not attach that either; it tries again at the server's next start", e);
        }
    }
}
