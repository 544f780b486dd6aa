package org.wallcheck.check.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.check.internal.run.Marks;
import org.wallcheck.check.internal.xml.Xml;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.engine.result.WallResult;

/** Writes the verdicts as JUnit XML: a test for each wall and each fault. It is green exactly when the verdict is PASS. */
public final class JunitXml {
    private JunitXml() {}

    /** The outcome is the element that says so, or empty for a pass. */
    private record Case(String group, String name, String outcome, String message, String detail) {}

    public static void write(CheckedBuilding checked, OutputStream out) throws IOException {
        Result result = checked.result();
        List<Case> cases = new ArrayList<>();
        for (WallResult wall : result.walls()) {
            cases.add(of(wall, checked.marks()));
        }
        for (Finding finding : result.findings()) {
            if (finding.severity() == Finding.Severity.ERROR) {
                String chief = finding.elements().isEmpty()
                        ? ""
                        : " " + name(finding.elements().get(0));
                cases.add(
                        new Case("findings", finding.rule() + chief, "failure", finding.message(), finding.message()));
            }
        }
        if (result.verdict() != Verdict.PASS && count(cases, "failure") + count(cases, "error") == 0) {
            String message = "No load-bearing wall could be checked";
            cases.add(new Case("building", "verdict", "error", message, message));
        }
        Xml suite = counted("testsuite", checked.projectName(), cases)
                .attribute("skipped", String.valueOf(count(cases, "skipped")))
                .attribute("time", "0");
        cases.forEach(test -> suite.add(element(test)));
        out.write(counted("testsuites", "Wallcheck", cases).add(suite).bytes());
    }

    private static Xml counted(String element, String name, List<Case> cases) {
        return new Xml(element)
                .attribute("name", name)
                .attribute("tests", String.valueOf(cases.size()))
                .attribute("failures", String.valueOf(count(cases, "failure")))
                .attribute("errors", String.valueOf(count(cases, "error")));
    }

    private static Xml element(Case test) {
        Xml element = new Xml("testcase")
                .attribute("classname", test.group())
                .attribute("name", test.name())
                .attribute("time", "0");
        // An element with no text at all would be left out.
        String message = test.message().isBlank() ? test.outcome() : test.message();
        return test.outcome().isEmpty()
                ? element
                : element.add(
                        new Xml(test.outcome()).attribute("message", message).text(test.detail()));
    }

    private static Case of(WallResult wall, Marks marks) {
        String outcome =
                switch (wall.status()) {
                    case PASS -> "";
                    case FAIL -> "failure";
                    case NOT_CHECKED -> "error";
                    case NOT_APPLICABLE, DESIGNED_ELSEWHERE -> "skipped";
                };
        String message = marks.text(wall.cause());
        StringBuilder detail = new StringBuilder();
        if (wall.status() == Status.FAIL) {
            Governing governing = Governing.of(wall);
            message = message.isEmpty() && governing != null ? governing.text() : message;
            for (Member member : wall.members()) {
                Governing failing = member.status() == Status.FAIL ? Governing.of(member) : null;
                Fix fix = member.fix();
                if (failing != null) {
                    detail.append(failing.text())
                            .append(fix == null ? "" : (fix.found() ? ". Fix: " : ". ") + fix.description())
                            .append('\n');
                }
            }
        }
        String storey = wall.id().storey();
        return new Case(storey.isBlank() ? "walls" : storey, name(wall.id()), outcome, message, detail.toString());
    }

    private static String name(Identity id) {
        return (id.name() + " [" + id.guid() + "]").strip();
    }

    private static long count(List<Case> cases, String outcome) {
        return cases.stream().filter(test -> test.outcome().equals(outcome)).count();
    }
}
