package org.wallcheck.bimserver.internal.cli;

import org.bimserver.interfaces.objects.SRevision;
import org.wallcheck.bimserver.internal.client.Refusal;
import org.wallcheck.bimserver.internal.revision.Run;
import org.wallcheck.engine.result.Verdict;

/** The exit codes of {@code wallcheck check}. */
final class ExitCode {
    static final int UNUSABLE = 2;

    private ExitCode() {}

    static int of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> 0;
            case FAIL -> 1;
            case INCOMPLETE -> 3;
        };
    }

    /** Returns a check's verdict, or refuses with the reason why there is none. */
    static Verdict verdict(SRevision revision, Run run) throws Refusal {
        Verdict verdict = run.verdict();
        if (verdict == null) {
            throw new Refusal(line(revision, run));
        }
        return verdict;
    }

    static String line(SRevision revision, Run run) {
        return "Revision " + revision.getId() + ": " + run.summary();
    }
}
