package org.wallcheck.bimserver.internal.client;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.wallcheck.bimserver.internal.revision.History;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Results;
import org.wallcheck.bimserver.internal.revision.RevisionCheck;
import org.wallcheck.bimserver.internal.revision.WriteBack;

/**
 * Checks a project's revisions as they come. It asks rather than listens, and what is done is read from the attachments,
 * so nothing is missed while the server, the network or the watch itself is down.
 */
public final class Watch {
    private final Connection connection;
    private final long poid;
    private final Parameters parameters;
    private final Consumer<String> say;
    private final Set<Long> done = new HashSet<>();

    public Watch(Connection connection, long poid, Parameters parameters, Consumer<String> say) {
        this.connection = connection;
        this.poid = poid;
        this.parameters = parameters;
        this.say = say;
    }

    /** Goes on until the thread is interrupted or the account is refused. */
    public void run(BimServerClientInterface first, Duration interval)
            throws ServiceException, Refusal, InterruptedException {
        passOverThePast(first);
        say.accept("Watching for new revisions; stop with Ctrl+C");
        BimServerClientInterface client = first;
        String trouble = "";
        while (true) {
            try {
                if (!trouble.isEmpty()) {
                    client = connection.logIn();
                }
                catchUp(client);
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
    private void passOverThePast(BimServerClientInterface client) throws ServiceException {
        List<Long> roids = revisions(client);
        Results results = new Results(client);
        for (int i = 0; i + 1 < roids.size() && !results.isChecked(roids.get(i)); i++) {
            done.add(roids.get(i));
        }
    }

    private void catchUp(BimServerClientInterface client) throws ServiceException, IOException {
        ServiceInterface server = client.getServiceInterface();
        for (long roid : revisions(client)) {
            if (!done.contains(roid) && !new Results(client).isChecked(roid)) {
                History history = new History(server, poid);
                if (!WriteBack.made(history.origin(roid))) {
                    RevisionCheck.Ending ending =
                            new RevisionCheck(client, history, parameters, percent -> {}).run(roid);
                    say.accept("Revision " + server.getRevision(roid).getId() + ": " + ending.summary());
                }
            }
            done.add(roid);
        }
    }

    private List<Long> revisions(BimServerClientInterface client) throws ServiceException {
        return client.getServiceInterface().getProjectByPoid(poid).getRevisions().stream()
                .sorted()
                .toList();
    }
}
