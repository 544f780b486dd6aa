package org.wallcheck.bimserver.internal.revision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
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
    private final Map<Long, SRevision> revisions = new HashMap<>();

    public History(ServiceInterface server, long poid) throws ServiceException {
        this(server, tree(server, poid));
    }

    private History(ServiceInterface server, List<SProject> projects) {
        this.server = server;
        this.projects = projects;
    }

    /** Returns the history of one project without those below it. */
    static History alone(ServiceInterface server, long poid) throws ServiceException {
        return new History(server, List.of(server.getProjectByPoid(poid)));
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
                    if (!Faults.says(e, "has been deleted")) {
                        throw e;
                    }
                }
            }
        }
        return projects;
    }

    /** Returns the projects, the highest first. */
    public List<SProject> projects() {
        return projects;
    }

    /** Returns the models that made up the building at a revision, the one committed last first. */
    List<Part> parts(long roid) throws ServiceException {
        List<Part> parts = new ArrayList<>();
        for (SProject project : projects) {
            SRevision own = lastOwn(project, roid);
            if (own != null) {
                parts.add(new Part(project, own));
            }
        }
        parts.sort(Comparator.comparingLong(part -> -part.revision().getOid()));
        return parts;
    }

    /** Names those models, as in "Architecture revision 3, Structure revision 1". */
    public String describe(long roid) throws ServiceException {
        return parts(roid).stream()
                .sorted(Comparator.comparingLong(part -> part.project().getOid()))
                .map(part -> part.project().getName() + " revision "
                        + part.revision().getId())
                .collect(Collectors.joining(", "));
    }

    /** Returns the commit that a revision stands for: itself, unless it was generated. */
    public SRevision origin(long roid) throws ServiceException {
        SRevision revision = revision(roid);
        for (SProject project : projects) {
            if (project.getConcreteRevisions().contains(revision.getLastConcreteRevisionId())) {
                return Objects.requireNonNullElse(lastOwn(project, roid), revision);
            }
        }
        return revision;
    }

    /**
     * Returns the revision whose results count for this one: itself or, for a copy that write-back made, the last of
     * its project that a person committed. Every command goes by this.
     */
    public SRevision subject(SRevision revision) throws ServiceException {
        for (SProject project : projects) {
            if (project.getOid() == revision.getProjectId()) {
                for (long roid : newestFirst(project.getRevisions(), revision.getOid())) {
                    if (!WriteBack.made(origin(roid))) {
                        return revision(roid);
                    }
                }
            }
        }
        return revision;
    }

    /** Returns the revision that a commit gave rise to on a project above its own. */
    public OptionalLong generatedFor(SRevision commit, long poid) throws ServiceException {
        List<Long> later = server.getProjectByPoid(poid).getRevisions().stream()
                .filter(roid -> roid > commit.getOid())
                .sorted()
                .toList();
        for (long roid : later) {
            if (revision(roid).getLastConcreteRevisionId() == commit.getLastConcreteRevisionId()) {
                return OptionalLong.of(roid);
            }
        }
        return OptionalLong.empty();
    }

    /** Returns the revisions that show the same building as this one: its commit, and those generated for that. */
    public List<Long> twins(long roid) throws ServiceException {
        SRevision commit = origin(roid);
        List<Long> twins = new ArrayList<>(List.of(commit.getOid()));
        long child = commit.getProjectId();
        for (int i = projects.size() - 1; i > 0; i--) {
            if (projects.get(i).getOid() == child) {
                child = projects.get(i).getParentId();
                generatedFor(commit, child).ifPresent(twins::add);
            }
        }
        return twins;
    }

    /** Returns the last revision with a model that a person committed to the highest project itself. */
    @Nullable
    SRevision lastCommit() throws ServiceException {
        SRevision last = lastOwn(projects.get(0), Long.MAX_VALUE);
        while (last != null && WriteBack.made(last)) {
            last = lastOwn(projects.get(0), last.getOid() - 1);
        }
        return last;
    }

    private @Nullable SRevision lastOwn(SProject project, long latest) throws ServiceException {
        if (!project.getConcreteRevisions().isEmpty()) {
            for (long roid : newestFirst(project.getRevisions(), latest)) {
                if (project.getConcreteRevisions().contains(revision(roid).getLastConcreteRevisionId())) {
                    return revision(roid);
                }
            }
        }
        return null;
    }

    private SRevision revision(long roid) throws ServiceException {
        SRevision revision = revisions.get(roid);
        if (revision == null) {
            revision = server.getRevision(roid);
            revisions.put(roid, revision);
        }
        return revision;
    }

    public static List<Long> newestFirst(List<Long> roids, long latest) {
        return roids.stream()
                .filter(roid -> roid <= latest)
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
