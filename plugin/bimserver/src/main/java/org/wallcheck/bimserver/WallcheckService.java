package org.wallcheck.bimserver;

import java.io.IOException;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.models.log.AccessMethod;
import org.bimserver.models.store.ObjectDefinition;
import org.bimserver.models.store.ServiceDescriptor;
import org.bimserver.models.store.StoreFactory;
import org.bimserver.models.store.Trigger;
import org.bimserver.plugins.PluginConfiguration;
import org.bimserver.plugins.services.AbstractService;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServerException;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.revision.Kind;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.service.Checker;

/** Checks each new revision of the projects that it is attached to. Servers store this class's name. */
public final class WallcheckService extends AbstractService {
    private @Nullable Checker checker;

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

    /** The inherited handler first calls the server's site address, and where that fails the service never hears. */
    @Override
    public void register(long uoid, SInternalServicePluginConfiguration configuration, PluginConfiguration settings) {
        ServiceDescriptor descriptor = StoreFactory.eINSTANCE.createServiceDescriptor();
        descriptor.setProviderName("BIMserver");
        descriptor.setIdentifier(Long.toString(configuration.getOid()));
        descriptor.setName(configuration.getName());
        descriptor.setDescription(configuration.getDescription());
        descriptor.setNotificationProtocol(AccessMethod.INTERNAL);
        descriptor.setTrigger(Trigger.NEW_REVISION);
        descriptor.setReadRevision(true);
        addRequiredRights(descriptor);
        registerNewRevisionHandler(
                uoid,
                descriptor,
                (client, poid, roid, userToken, soid, stored) -> queue(client, poid, roid, soid, stored));
        checker().activatedFor(uoid);
    }

    /** Queues the revision's check. */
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
        queue(client, poid, roid, soid, settings);
    }

    private void queue(BimServerClientInterface client, long poid, long roid, long soid, SObjectType settings)
            throws ServerException {
        try {
            checker().add(client.getToken(), poid, roid, soid, Parameters.of(settings));
        } catch (ServiceException e) {
            throw new ServerException("Wallcheck cannot take on the revision with oid " + roid, e);
        }
    }

    private synchronized Checker checker() {
        if (checker == null) {
            checker = new Checker(getPluginContext().getServiceFactory());
        }
        return checker;
    }
}
