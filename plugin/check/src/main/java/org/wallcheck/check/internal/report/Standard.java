package org.wallcheck.check.internal.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.WallResult;

/**
 * A standard or guide, in the edition that the checks follow.
 *
 * @param cited how a clause names it; "*" for one on which every result rests
 */
record Standard(String cited, String edition, String title) {
    /** Returns those of standards.txt that a result rests on or cites. */
    static List<Standard> usedBy(Result result) {
        Set<String> clauses = new HashSet<>();
        for (WallResult wall : result.walls()) {
            wall.checks().forEach(check -> clauses.add(check.clause()));
            for (Member member : wall.members()) {
                member.checks().forEach(check -> clauses.add(check.clause()));
                member.figures().forEach(figure -> clauses.add(figure.clause()));
            }
        }
        result.slabs().forEach(slab -> slab.figures().forEach(figure -> clauses.add(figure.clause())));
        result.assumptions().forEach(assumption -> clauses.add(assumption.origin()));
        String citations = "*" + String.join("\n", clauses);
        return Templates.resource("standards.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\\|", -1))
                .map(fields -> new Standard(fields[0].strip(), fields[1].strip(), fields[2].strip()))
                .filter(standard -> citations.contains(standard.cited()))
                .toList();
    }
}
