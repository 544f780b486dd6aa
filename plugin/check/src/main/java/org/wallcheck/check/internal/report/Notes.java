package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Finding;

/** Findings, unchecked elements and assumptions, each beside the settings that bear on it. */
final class Notes {
    private static final int OPEN_PER_RULE = 6;

    private Notes() {}

    static List<Finding> ofSeverity(List<Finding> findings, Finding.Severity severity) {
        List<Finding> matching = new ArrayList<>();
        for (Finding finding : findings) {
            if (finding.severity() == severity) {
                matching.add(finding);
            }
        }
        return matching;
    }

    static void findings(List<Finding> findings, Html html) {
        if (findings.isEmpty()) {
            html.note("There are no findings.");
        }
        for (Finding.Severity severity : Finding.Severity.values()) {
            Map<String, List<Finding>> byRule = new LinkedHashMap<>();
            for (Finding finding : ofSeverity(findings, severity)) {
                byRule.computeIfAbsent(finding.rule(), rule -> new ArrayList<>())
                        .add(finding);
            }
            for (List<Finding> alike : byRule.values()) {
                findingsOfOneRule(alike, html);
            }
        }
    }

    static void unchecked(List<Unchecked> causes, Html html) {
        if (causes.isEmpty()) {
            html.note("Every element was read, and no load-bearing wall was left unchecked.");
        }
        for (Unchecked cause : causes) {
            html.raw("<div class=\"item\"><div><h3><span class=\"chip unchecked\">Not checked</span> ")
                    .text(cause.subject())
                    .raw("</h3>")
                    .raw("<p class=\"sentence\">")
                    .text(cause.reason())
                    .raw("</p>")
                    .links(cause.elements())
                    .raw("</div><div>")
                    .note(cause.remedy().advice())
                    .settings(cause.remedy().lines())
                    .raw("</div></div>");
        }
    }

    static void assumptions(List<Assumption> assumptions, Html html) {
        if (assumptions.isEmpty()) {
            html.note("Nothing was assumed.");
        }
        for (Assumption assumption : assumptions) {
            html.raw("<div class=\"item\"><div><h3>")
                    .text(assumption.subject() + ": ")
                    .tag("em", assumption.value())
                    .raw("</h3>")
                    .raw("<small class=\"sentence\">")
                    .text(assumption.origin())
                    .raw("</small>")
                    .links(assumption.elements())
                    .raw("</div><div>")
                    .settings(assumption.setting())
                    .raw("</div></div>");
        }
    }

    private static void findingsOfOneRule(List<Finding> alike, Html html) {
        Finding first = alike.get(0);
        html.raw("<div class=\"finding\"><h3>")
                .raw(
                        switch (first.severity()) {
                            case ERROR -> "<span class=\"chip fail\">Fault</span> ";
                            case WARNING -> "<span class=\"chip unchecked\">Warning</span> ";
                            case INFO -> "<span class=\"chip idle\">Advice</span> ";
                        })
                .tag("code", first.rule())
                .raw("</h3><ul>");
        for (int i = 0; i < alike.size(); i++) {
            if (i == OPEN_PER_RULE) {
                html.raw("</ul><details><summary>" + (alike.size() - i) + " more of this kind</summary><ul>");
            }
            html.raw("<li>")
                    .text(alike.get(i).message())
                    .links(alike.get(i).elements())
                    .raw("</li>");
        }
        html.raw(alike.size() > OPEN_PER_RULE ? "</ul></details></div>" : "</ul></div>");
    }
}
