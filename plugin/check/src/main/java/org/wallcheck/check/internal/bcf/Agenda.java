package org.wallcheck.check.internal.bcf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.wallcheck.check.internal.bcf.Issue.Case;
import org.wallcheck.check.internal.bcf.Issue.Grade;
import org.wallcheck.check.internal.run.Causes;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.result.Question;

/** Decides which issues get a topic of their own: those that ask for a change of the model. */
final class Agenda {
    private Agenda() {}

    /**
     * Returns the issues that become topics. Unchecked walls join the finding that explains them, and all that is the
     * engineer's to answer becomes one issue, the last.
     *
     * @param discussed whether an issue has an open topic already, which it then keeps
     */
    static List<Issue> of(List<Issue> issues, List<Question> asked, Predicate<Issue> discussed) {
        List<Issue> agenda = new ArrayList<>();
        List<Case> forTheEngineer = new ArrayList<>();
        for (Issue issue : issues) {
            if (changesTheModel(issue) || discussed.test(issue)) {
                agenda.add(issue);
            } else {
                forTheEngineer.addAll(issue.cases());
            }
        }
        for (Issue issue : List.copyOf(agenda)) {
            if (issue.grade() == Grade.UNCHECKED && !discussed.test(issue)) {
                joinItsFinding(issue, agenda);
            }
        }
        agenda.sort(Comparator.comparing(Issue::grade));
        if (!forTheEngineer.isEmpty()) {
            boolean unchecked = forTheEngineer.stream().anyMatch(place -> place.finding() == null);
            agenda.add(
                    new Issue(unchecked ? Grade.UNCHECKED : Grade.WARNING, Issue.QUESTIONS, "", forTheEngineer, asked));
        }
        return agenda;
    }

    private static boolean changesTheModel(Issue issue) {
        Cause cause = issue.chief().cause();
        return cause == null
                || issue.grade() == Grade.FAULT
                || issue.grade() == Grade.FAILURE
                || Causes.changesTheModel(cause);
    }

    private static void joinItsFinding(Issue unchecked, List<Issue> agenda) {
        for (int i = 0; i < agenda.size(); i++) {
            Issue finding = agenda.get(i);
            if (finding.chief().finding() != null && explains(finding, unchecked)) {
                List<Case> cases = new ArrayList<>(finding.cases());
                cases.addAll(unchecked.cases());
                Grade grade = finding.grade() == Grade.FAULT ? Grade.FAULT : Grade.UNCHECKED;
                agenda.set(i, new Issue(grade, finding.what(), finding.like(), cases, List.of()));
                agenda.removeIf(other -> other.what().equals(unchecked.what()));
                return;
            }
        }
    }

    /** Returns whether a finding asks for the same remedy, and names each wall or something that its doubt blames. */
    private static boolean explains(Issue finding, Issue unchecked) {
        Resolution remedy = Objects.requireNonNull(finding.chief().cause()).resolution();
        Set<Identity> named = new HashSet<>(finding.elements());
        return unchecked.cases().stream().allMatch(place -> {
            Cause cause = Objects.requireNonNull(place.cause());
            return Causes.root(cause).resolution().equals(remedy)
                    && (named.contains(place.id()) || !Collections.disjoint(named, cause.elements()));
        });
    }
}
