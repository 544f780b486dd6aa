package org.wallcheck.bimserver.internal.revision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.shared.exceptions.ServiceException;

/** The revisions that a service should have checked and has not, as after a stop with commits waiting. */
public final class Backlog {
    private static final Pattern FROM = Pattern.compile("from=(\\d{1,18})");
    /** Checks go in order, so no gap lies behind this many revisions in a row that have results. */
    private static final int SETTLED = 20;

    private Backlog() {}

    /** Returns the value for a service's token field that makes it answer for this revision and all later ones. */
    public static String from(long roid) {
        return "from=" + Math.max(0, roid);
    }

    /** Returns the oids of the revisions of the service's own project, the oldest first. */
    public static List<Long> of(Server server, SService service) throws ServiceException {
        History history = new Services(server).building(service);
        Results results = new Results(server.api());
        List<Long> roids = History.newestFirst(
                server.api().getProjectByPoid(service.getProjectId()).getRevisions(), Long.MAX_VALUE);
        Matcher mark = FROM.matcher(Objects.requireNonNullElse(service.getToken(), ""));
        // A service that was attached in another way does not say since when. Its last result stands in for that.
        boolean marked = mark.matches();
        long from = marked ? Long.parseLong(mark.group(1)) : 0;
        List<Long> missing = new ArrayList<>();
        int inARow = 0;
        for (long roid : roids) {
            if (roid < from || inARow == (marked ? SETTLED : 1)) {
                break;
            }
            if (results.isChecked(roid)) {
                inARow++;
            } else if (!WriteBack.made(history.origin(roid))) {
                missing.add(roid);
                inARow = 0;
            }
        }
        if (!marked && inARow == 0 && missing.size() > 1) {
            return List.of(missing.get(0));
        }
        Collections.reverse(missing);
        return missing;
    }
}
