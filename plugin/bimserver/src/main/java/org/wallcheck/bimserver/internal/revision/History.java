package org.wallcheck.bimserver.internal.revision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.bimserver.interfaces.objects.SObjectState;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.jspecify.annotations.Nullable;

/**
 * The revisions of a project and its subprojects, as they stood when this was made. A server numbers all revisions from
 * one counter, so their oids give their order. It answers a commit to a subproject with a generated revision on each
 * project above, which holds no model of its own.
 */
public final class History {
    /** One project's model at some time. */
    record Part(SProject project, SRevision revision) {}

    private final ServiceInterface server;
    private final List<SProject> projects;

    public History(ServiceInterface server, long poid) throws ServiceException {
        this.server = server;
        projects = tree(server, poid);
    }

    /** Returns a project and then all that are below it, less those that were deleted. */
    public static List<SProject> tree(ServiceInterface server, long poid) throws ServiceException {
        List<SProject> projects = new ArrayList<>(List.of(server.getProjectByPoid(poid)));
        for (int i = 0; i < projects.size(); i++) {
            for (long child : projects.get(i).getSubProjects()) {
                try {
                    SProject project = server.getProjectByPoid(child);
                    if (project.getState() == SObjectState.ACTIVE) {
                        projects.add(project);
                    }
                } catch (UserException e) {
                    // Only an administrator is shown a deleted project.
                    if (!String.valueOf(e.getMessage()).contains("has been deleted")) {
                        throw e;
                    }
                }
            }
        }
        return projects;
    }

    /** Returns the models that made up the building at a revision, the one committed last first. */
    List<Part> parts(long roid) throws ServiceException {
        List<Part> parts = new ArrayList<>();
        for (SProject project : projects) {
            SRevision own = lastOwn(server, project, roid);
            if (own != null) {
                parts.add(new Part(project, own));
            }
        }
        parts.sort(Comparator.comparingLong(part -> -part.revision().getOid()));
        return parts;
    }

    /** Returns the commit that a revision stands for: itself, unless it was generated. */
    public SRevision origin(long roid) throws ServiceException {
        List<Part> parts = parts(roid);
        return parts.isEmpty() ? server.getRevision(roid) : parts.get(0).revision();
    }

    /** Returns the revision that a commit gave rise to on a project above its own. */
    public OptionalLong generatedFor(SRevision commit, long poid) throws ServiceException {
        for (long roid : newestFirst(server.getProjectByPoid(poid).getRevisions(), Long.MAX_VALUE)) {
            if (roid > commit.getOid()
                    && server.getRevision(roid).getLastConcreteRevisionId() == commit.getLastConcreteRevisionId()) {
                return OptionalLong.of(roid);
            }
        }
        return OptionalLong.empty();
    }

    /** Returns the revisions of all the projects up to this one, the newest first. */
    List<Long> upTo(long roid) {
        return newestFirst(
                projects.stream()
                        .flatMap(project -> project.getRevisions().stream())
                        .toList(),
                roid);
    }

    static @Nullable SRevision lastOwn(ServiceInterface server, SProject project, long latest) throws ServiceException {
        if (!project.getConcreteRevisions().isEmpty()) {
            for (long roid : newestFirst(project.getRevisions(), latest)) {
                SRevision revision = server.getRevision(roid);
                if (project.getConcreteRevisions().contains(revision.getLastConcreteRevisionId())) {
                    return revision;
                }
            }
        }
        return null;
    }

    private static List<Long> newestFirst(List<Long> roids, long latest) {
        return roids.stream()
                .filter(roid -> roid <= latest)
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
