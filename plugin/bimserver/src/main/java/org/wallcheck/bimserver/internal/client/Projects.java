package org.wallcheck.bimserver.internal.client;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.jspecify.annotations.Nullable;

/** Finds projects and revisions by the names that people know them by. */
public final class Projects {
    private static final int MOST_LISTED = 12;

    private Projects() {}

    /** Returns the projects that the account can see, by their paths of names, such as Tower/Structure. */
    public static Map<String, SProject> byPath(ServiceInterface server) throws ServiceException {
        Map<Long, SProject> visible = new HashMap<>();
        for (SProject project : server.getAllProjects(false, true)) {
            visible.put(project.getOid(), project);
        }
        Map<String, SProject> byPath = new TreeMap<>();
        visible.values().forEach(project -> byPath.put(path(project, visible), project));
        return byPath;
    }

    public static String names(List<SProject> projects) {
        return projects.stream().map(SProject::getName).collect(Collectors.joining(", "));
    }

    /** Returns the project with this name or path, and makes it, with any missing above it, if there is none. */
    public static SProject namedOrNew(ServiceInterface server, String name, String schema)
            throws ServiceException, Refusal {
        Map<String, SProject> byPath = byPath(server);
        if (byPath.containsKey(name)
                || byPath.values().stream()
                        .anyMatch(project -> project.getName().equals(name))) {
            return named(server, name);
        }
        int slash = name.lastIndexOf('/');
        if (slash < 0) {
            return server.addProject(name, schema);
        }
        SProject parent = namedOrNew(server, name.substring(0, slash), schema);
        return server.addProjectAsSubProject(name.substring(slash + 1), parent.getOid(), schema);
    }

    /** Returns the project with this name or path. */
    public static SProject named(ServiceInterface server, String name) throws ServiceException, Refusal {
        Map<String, SProject> byPath = byPath(server);
        if (byPath.containsKey(name)) {
            return byPath.get(name);
        }
        Map<String, SProject> matches = new TreeMap<>(byPath);
        matches.values().removeIf(project -> !project.getName().equals(name));
        if (matches.size() == 1) {
            return matches.values().iterator().next();
        }
        throw new Refusal(
                matches.isEmpty()
                        ? "No project is named \"" + name + "\". This account can see: " + some(byPath.keySet())
                        : "Several projects are named \"" + name + "\". Choose one of: " + some(matches.keySet()));
    }

    private static String path(SProject project, Map<Long, SProject> visible) {
        SProject parent = visible.get(project.getParentId());
        return (parent == null ? "" : path(parent, visible) + "/") + project.getName();
    }

    private static String some(Set<String> names) {
        return names.isEmpty()
                ? "none"
                : names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                        + (names.size() > MOST_LISTED ? ", …" : "");
    }

    /** Returns the revision with this number or tag, or the latest. */
    public static SRevision revision(ServiceInterface server, SProject project, @Nullable String name)
            throws ServiceException, Refusal {
        if (project.getLastRevisionId() == -1) {
            throw new Refusal("Project \"" + project.getName() + "\" has no revision yet");
        }
        SRevision latest = server.getRevision(project.getLastRevisionId());
        if (name == null) {
            return latest;
        }
        List<SRevision> all = server.getAllRevisionsOfProject(project.getOid());
        return all.stream()
                .filter(revision -> name.equals(String.valueOf(revision.getId())))
                .findFirst()
                .or(() -> all.stream()
                        .filter(revision -> name.equals(revision.getTag()))
                        .max(Comparator.comparingLong(SRevision::getOid)))
                .orElseThrow(() -> new Refusal("Project \"" + project.getName() + "\" has no revision " + name
                        + "; its latest is " + latest.getId()));
    }
}
