package org.wallcheck.bimserver.internal.client;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.revision.Basis;
import org.wallcheck.bimserver.internal.revision.History;
import org.wallcheck.bimserver.internal.revision.Results;
import org.wallcheck.bimserver.internal.revision.RevisionCheck;
import org.wallcheck.bimserver.internal.revision.Services;
import org.wallcheck.bimserver.internal.revision.WriteBack;

/**
 * Checks a project's revisions as they come. It asks rather than listens, and what is done is read from the attachments,
 * so nothing is missed while the server, the network or the watch itself is down.
 */
public final class Watch {
    private final Connection connection;
    private final long poid;
    private final BasisChoice choice;
    private final Consumer<String> say;
    private final Set<Long> done = new HashSet<>();
    private String used = "";

    public Watch(Connection connection, long poid, BasisChoice choice, Consumer<String> say) {
        this.connection = connection;
        this.poid = poid;
        this.choice = choice;
        this.say = say;
    }

    /** Goes on until the thread is interrupted or the account is refused. */
    public void run(RemoteServer first, Duration interval) throws ServiceException, Refusal, InterruptedException {
        passOverThePast(first);
        basis(first);
        say.accept("Watching for new revisions; stop with Ctrl+C");
        RemoteServer server = first;
        String trouble = "";
        while (true) {
            try {
                if (!trouble.isEmpty()) {
                    server = connection.logIn();
                }
                catchUp(server);
                if (!trouble.isEmpty()) {
                    say.accept("The server is back");
                }
                trouble = "";
            } catch (ServiceException | IOException | RuntimeException e) {
                // A server that is stopping also answers with what makes the library throw unchecked exceptions.
                String explained = connection.explain(e);
                if (!explained.equals(trouble)) {
                    say.accept(explained + "; trying again");
                }
                trouble = explained;
            }
            Thread.sleep(interval.toMillis());
        }
    }

    /** The past is what came before the first revision that was ever checked, or else before the latest. */
    private void passOverThePast(RemoteServer server) throws ServiceException {
        SProject project = server.api().getProjectByPoid(poid);
        if (project.getLastRevisionId() == Services.NONE) {
            return;
        }
        long latest = new History(server.api(), poid)
                .subject(server.api().getRevision(project.getLastRevisionId()))
                .getOid();
        Set<Long> withAttachments = server.newestAttachments(project).keySet();
        Results results = new Results(server.api());
        for (long roid : revisions(server)) {
            if (roid >= latest || (withAttachments.contains(roid) && results.isChecked(roid))) {
                return;
            }
            done.add(roid);
        }
    }

    private void catchUp(RemoteServer server) throws ServiceException, IOException, Refusal {
        Results results = new Results(server.api());
        for (long roid : revisions(server)) {
            if (!done.contains(roid) && !results.isChecked(roid)) {
                Basis basis = basis(server);
                if (!WriteBack.made(basis.building().origin(roid))) {
                    RevisionCheck.Ending ending = ClientCheck.run(server, basis, roid);
                    say.accept("Revision " + server.api().getRevision(roid).getId() + ": " + ending.summary());
                }
            }
            done.add(roid);
        }
    }

    /** Returns what applies now, and says so if that has changed. */
    private Basis basis(RemoteServer server) throws ServiceException, Refusal {
        Basis basis = choice.of(server, poid);
        String line = ClientCheck.describe(basis);
        if (!line.equals(used)) {
            say.accept(line);
        }
        used = line;
        return basis;
    }

    private List<Long> revisions(RemoteServer server) throws ServiceException {
        return server.api().getProjectByPoid(poid).getRevisions().stream()
                .sorted()
                .toList();
    }
}
