package org.wallcheck.bimserver.internal.client;

import java.io.IOException;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.revision.Basis;
import org.wallcheck.bimserver.internal.revision.Results;
import org.wallcheck.bimserver.internal.revision.RevisionCheck;

/** Checks a revision on this machine, and leaves the results where the plugin would. */
public final class ClientCheck {
    private ClientCheck() {}

    public static RevisionCheck.Ending run(RemoteServer server, Basis basis, long roid)
            throws ServiceException, IOException {
        RevisionCheck.Ending ending = new RevisionCheck(server, basis, roid, percent -> {}).run();
        Results results = new Results(server.api());
        for (long twin : basis.building().twins(roid)) {
            results.share(roid, twin);
        }
        return ending;
    }

    /** Returns the line that says which settings and which projects are used. */
    public static String describe(Basis basis) {
        return "Using " + basis.settings() + " (" + basis.parameters().describe() + ") for the building of "
                + Projects.names(basis.building().projects());
    }
}
