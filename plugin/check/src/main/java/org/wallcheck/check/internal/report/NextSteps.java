package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;

/** What to do next, most urgent first. */
final class NextSteps {
    private static final int CHANGES_SHOWN = 5;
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
        // Members of one wall that the same change mends share a line.
        Map<String, List<Row>> changes = new LinkedHashMap<>();
        int listed = 0;
        for (Row row : failing) {
            Fix fix = row.fix();
            String change = row.wall().id().key() + (fix == null ? "" : " " + fix.description());
            if (changes.size() < CHANGES_SHOWN || changes.containsKey(change)) {
                changes.computeIfAbsent(change, key -> new ArrayList<>()).add(row);
                listed++;
            }
        }
        html.raw("<li><b>Change " + Html.count(failing.size(), "failing member") + ".</b>");
        if (listed < failing.size()) {
            html.raw(" These are the worst; the <a href=\"#members\">member table</a> has them all.");
        }
        html.beginTable(4, "Member", "What fails", "Utilisation", "What would fix it");
        for (List<Row> alike : changes.values()) {
            html.raw("<tr><td>");
            members(alike, html);
            html.raw("</td><td>");
            failure(alike.get(0), html);
            html.raw("</td><td>");
            fix(alike.get(0), html);
            html.raw("</td></tr>");
        }
        html.endTable().raw("</li>");
    }

    private static void members(List<Row> alike, Html html) {
        Row worst = alike.get(0);
        Member first = worst.member();
        html.link(worst.wall().id(), first)
                .tag("small", first == null ? worst.wall().id().storey() : first.storey());
        List<String> others = new ArrayList<>();
        for (Row row : alike.subList(1, alike.size())) {
            Member member = row.member();
            others.add(member == null ? "the wall as a whole" : member.id());
        }
        if (!others.isEmpty()) {
            html.tag("small", "Also " + String.join(", ", others));
        }
    }

    private static void failure(Row row, Html html) {
        Check check = row.governing();
        if (check == null || check.status() != Status.FAIL) {
            html.text(Objects.requireNonNullElse(row.reason(), ""));
        } else {
            String figures = Formula.number(check.demand(), 2) + " against " + Formula.number(check.resistance(), 2);
            html.text(check.title() + ": " + figures + " " + check.unit()).tag("small", check.clause());
            if (check.reason() != null) {
                html.tag("small", check.reason());
            }
        }
        // A limit can fail while the strength is ample, and that utilisation would mislead.
        String outcome = row.rank() > 1 ? Html.utilisation(row.utilisation()) : "Fails";
        html.raw("</td><td><span class=\"chip fail\">" + outcome + "</span>");
    }

    private static void fix(Row row, Html html) {
        Fix fix = row.fix();
        if (fix == null) {
            html.raw("–");
            return;
        }
        html.raw("<p class=\"sentence\">").text(fix.description());
        if (fix.utilisation() != null) {
            html.text(" (utilisation then " + Html.utilisation(fix.utilisation()) + ")");
        }
        html.raw("</p>").settings(SettingsLines.forWall(row.wall().id(), fix.settings()));
    }
}
