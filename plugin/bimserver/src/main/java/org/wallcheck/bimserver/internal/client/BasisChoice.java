package org.wallcheck.bimserver.internal.client;

import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.revision.Basis;

/** Decides what a project is checked with. It is asked for each revision, since the installed settings may change. */
@FunctionalInterface
public interface BasisChoice {
    Basis of(RemoteServer server, long poid) throws ServiceException, Refusal;
}
