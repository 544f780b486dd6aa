package org.wallcheck.bimserver.internal.service;

import java.time.Instant;
import java.util.Date;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SLongActionState;
import org.bimserver.interfaces.objects.SProgressTopicType;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.NotificationRegistryInterface;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wallcheck.bimserver.internal.revision.Services;

/** Shows a check on its revision's progress topic. */
final class ProgressTopic {
    private static final Logger LOG = LoggerFactory.getLogger(ProgressTopic.class);

    private final NotificationRegistryInterface registry;
    private final long topic;
    private final Date start = Date.from(Instant.now());

    ProgressTopic(LocalServer server, long poid, long roid) throws ServiceException {
        registry = server.session().get(NotificationRegistryInterface.class);
        topic = registry.registerProgressOnRevisionTopic(
                SProgressTopicType.RUNNING_SERVICE, poid, roid, "Running " + Services.NAME);
        percent(0);
    }

    void percent(int done) {
        show(SActionState.STARTED, done);
    }

    void end(SActionState how) {
        show(how, 100);
    }

    private void show(SActionState stage, int done) {
        SLongActionState state = new SLongActionState();
        state.setTitle(Services.NAME);
        state.setState(stage);
        state.setProgress(done);
        state.setStart(start);
        try {
            if (stage != SActionState.STARTED) {
                state.setEnd(Date.from(Instant.now()));
            }
            registry.updateProgressTopic(topic, state);
            if (stage != SActionState.STARTED) {
                registry.unregisterProgressTopic(topic);
            }
        } catch (ServiceException e) {
            LOG.warn("Wallcheck cannot show its progress", e);
        }
    }
}
