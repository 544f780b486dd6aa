package org.wallcheck.bimserver.internal.client;

import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SUser;
import org.bimserver.interfaces.objects.SUserType;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.revision.Services;

/** What an account may change. BIMserver itself lets any account remove plugins and other projects' services. */
public final class Rights {
    private Rights() {}

    static boolean isAdministrator(SUser account) {
        return account.getUserType() == SUserType.ADMIN;
    }

    /** Only an administrator sees every project, and so can keep every project's settings. */
    static void requireAdministrator(RemoteServer server, String deed) throws ServiceException, Refusal {
        SUser account = server.account();
        if (!isAdministrator(account)) {
            throw new Refusal("Only an administrator may " + deed + ", and " + account.getUsername()
                    + " is not one. Nothing was changed");
        }
    }

    /** Requires the right to commit to a project, which is given on it or on one above. */
    public static void requireMember(RemoteServer server, SProject project) throws ServiceException, Refusal {
        SUser account = server.account();
        boolean member = isAdministrator(account);
        for (long poid = project.getOid(); !member && poid != Services.NONE; ) {
            SProject above = server.api().getProjectByPoid(poid);
            member = account.getUserType() == SUserType.USER
                    && above.getHasAuthorizedUsers().contains(account.getOid());
            poid = above.getParentId();
        }
        if (!member) {
            throw new Refusal(account.getUsername() + " has no right to change \"" + project.getName() + "\"");
        }
    }
}
