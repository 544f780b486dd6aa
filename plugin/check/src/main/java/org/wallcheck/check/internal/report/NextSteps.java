package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;

/** What to do next, most urgent first. */
final class NextSteps {
    private static final int FAILURES_SHOWN = 8;
    private static final int FAULTS_SHOWN = 3;

    private NextSteps() {}

    static void write(Result result, List<Row> rows, Html html) {
        html.raw("<ol class=\"steps\">");
        faults(Notes.ofSeverity(result.findings(), Finding.Severity.ERROR), html);
        failures(rows, html);
        long unchecked = Summary.walls(result, Status.NOT_CHECKED);
        if (unchecked > 0) {
            step(
                    html,
                    "unchecked",
                    "Settle " + Html.count(unchecked, "wall") + " that could not be checked",
                    "The cause is given for each, with the settings that would resolve it.");
        }
        if (Summary.walls(result, Status.NOT_APPLICABLE) == result.walls().size()) {
            html.raw(
                            "<li><b>Say which walls bear.</b> If the building has load-bearing walls, name them in the settings.")
                    .settings(SettingsLines.ALL_WALLS_BEAR)
                    .raw("</li>");
        }
        int warnings =
                Notes.ofSeverity(result.findings(), Finding.Severity.WARNING).size();
        if (warnings > 0) {
            step(html, "findings", "Review " + Html.count(warnings, "warning"), "These need an engineer’s judgement.");
        }
        if (!result.assumptions().isEmpty()) {
            step(
                    html,
                    "assumptions",
                    "Confirm " + Html.count(result.assumptions().size(), "assumption"),
                    "The verdict rests on values that neither the model nor the settings gave.");
        }
        step(
                html,
                "scope",
                "Have the responsible engineer review and sign",
                "Earthquake, global wind and the design of slabs, beams and foundations are not covered.");
        html.raw("</ol>");
    }

    private static void step(Html html, String section, String action, String why) {
        html.raw("<li><b><a href=\"#" + section + "\">")
                .text(action)
                .raw("</a>.</b> ")
                .text(why)
                .raw("</li>");
    }

    private static void faults(List<Finding> faults, Html html) {
        if (faults.isEmpty()) {
            return;
        }
        html.raw("<li><b><a href=\"#findings\">Resolve " + Html.count(faults.size(), "fault") + "</a>.</b><ul>");
        for (Finding fault : faults.subList(0, Math.min(FAULTS_SHOWN, faults.size()))) {
            html.raw("<li>").text(fault.message()).links(fault.elements()).raw("</li>");
        }
        html.raw("</ul></li>");
    }

    private static void failures(List<Row> rows, Html html) {
        List<Row> failing = new ArrayList<>();
        for (Row row : rows) {
            if (row.status() == Status.FAIL) {
                failing.add(row);
            }
        }
        if (failing.isEmpty()) {
            return;
        }
        failing.sort(Comparator.comparingDouble(Row::rank).reversed());
        html.raw("<li><b>Change " + Html.count(failing.size(), "failing member") + ".</b>");
        if (failing.size() > FAILURES_SHOWN) {
            html.raw(" These are the worst " + FAILURES_SHOWN
                    + "; the <a href=\"#members\">member table</a> has them all.");
        }
        html.beginTable(4, "Member", "What fails", "Utilisation", "What would fix it");
        for (Row row : failing.subList(0, Math.min(FAILURES_SHOWN, failing.size()))) {
            failure(row, html);
        }
        html.endTable().raw("</li>");
    }

    private static void failure(Row row, Html html) {
        Member member = row.member();
        Check check = row.governing();
        String reason = row.reason();
        html.raw("<tr><td>").link(row.wall().id(), member);
        html.tag("small", member == null ? row.wall().id().storey() : member.storey())
                .raw("</td><td>");
        if (check != null) {
            html.text(check.title() + ": " + Formula.number(check.demand(), 2) + " against "
                    + Formula.number(check.resistance(), 2) + " " + check.unit());
            html.tag("small", check.clause());
        }
        if (reason != null) {
            html.tag(check == null ? "span" : "small", reason);
        }
        html.raw("</td><td><span class=\"chip fail\">"
                + (row.utilisation() == null ? "Fails" : Html.utilisation(row.utilisation())) + "</span></td><td>");
        Fix fix = member == null ? null : member.fix();
        if (fix == null) {
            html.raw("–");
        } else {
            html.text(fix.description());
            if (fix.utilisation() != null) {
                html.tag("small", "Utilisation after the change: " + Html.utilisation(fix.utilisation()));
            }
            html.settings(SettingsLines.forWall(row.wall().id(), fix.settings()));
        }
        html.raw("</td></tr>");
    }
}
