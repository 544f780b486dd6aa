package org.wallcheck.bimserver.internal.cli;

import java.util.Optional;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.client.BasisChoice;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.revision.Basis;
import org.wallcheck.bimserver.internal.revision.History;
import org.wallcheck.bimserver.internal.revision.Services;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Chooses the settings and the building of a check on this machine: the service's, unless told otherwise. */
final class BasisOptions implements BasisChoice {
    @Mixin
    private CheckOptions options = new CheckOptions();

    @Option(names = "--alone", description = "Leave out the projects above and beside this subproject.")
    private boolean alone;

    void validate() throws Refusal {
        options.validate();
    }

    @Override
    public Basis of(RemoteServer server, long poid) throws ServiceException, Refusal {
        Services services = new Services(server);
        Optional<SService> service = services.governing(poid);
        History building =
                alone || service.isEmpty() ? new History(server.api(), poid) : services.building(service.get());
        return options.basis(services, service, building);
    }
}
