package org.wallcheck.check.internal.report;

import java.util.List;
import java.util.Locale;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.ifc.IfcModel;

/** The title block and the verdict. */
final class Summary {
    private Summary() {}

    static String title(CheckedBuilding checked) {
        return name(checked) + ": " + checked.result().verdict() + " · Wallcheck";
    }

    static void heading(CheckedBuilding checked, Html html) {
        html.tag("h1", name(checked)).raw("<p class=\"meta\">");
        for (IfcModel model : checked.models()) {
            html.tag("span", model.source().fileName() + " (" + model.schema() + ")");
        }
        String time = checked.time().toString();
        html.tag("span", "National annex " + checked.basis().annex())
                .tag("span", time.substring(0, 10) + " " + time.substring(11, 16) + " UTC")
                .tag("span", "Wallcheck " + checked.version())
                .raw("</p>");
    }

    static void verdict(Result result, List<Row> rows, Html html) {
        String kind = result.verdict().name().toLowerCase(Locale.ROOT);
        html.raw("<div class=\"verdict " + kind + "\"><strong id=\"verdict-word\">" + result.verdict() + "</strong>")
                .tag("p", sentence(result))
                .raw("</div><dl class=\"tiles\">");
        tile(html, "fail", "Walls that fail", Long.toString(walls(result, Status.FAIL)));
        tile(html, "unchecked", "Walls not checked", Long.toString(walls(result, Status.NOT_CHECKED)));
        tile(html, "pass", "Walls that pass", Long.toString(walls(result, Status.PASS)));
        tile(html, "idle", "Not load-bearing", Long.toString(walls(result, Status.NOT_APPLICABLE)));
        Row highest = null;
        for (Row row : rows) {
            if (row.rank() > (highest == null ? -1 : highest.rank())) {
                highest = row;
            }
        }
        tile(html, "plain", "Highest utilisation", Html.utilisation(highest == null ? null : highest.utilisation()));
        tile(
                html,
                "plain",
                "Load to the ground, kN",
                Formula.number(result.equilibrium().grounded().total(), 0));
        html.raw("</dl>");
    }

    static long walls(Result result, Status status) {
        long count = 0;
        for (WallResult wall : result.walls()) {
            count += wall.status() == status ? 1 : 0;
        }
        return count;
    }

    private static String sentence(Result result) {
        long failing = walls(result, Status.FAIL);
        long unchecked = walls(result, Status.NOT_CHECKED);
        long bearing = failing + unchecked + walls(result, Status.PASS);
        String ofAll = " of " + Html.count(bearing, "load-bearing wall");
        int faults = Notes.ofSeverity(result.findings(), Finding.Severity.ERROR).size();
        return switch (result.verdict()) {
            case PASS -> "Every load-bearing wall was checked and holds, under the assumptions listed below.";
            case FAIL ->
                ((failing > 0 ? failing + ofAll + (failing == 1 ? " fails. " : " fail. ") : "")
                                + (faults > 0
                                        ? "The building has " + Html.count(faults, "fault") + " to resolve. "
                                        : "")
                                + (unchecked > 0 ? Html.count(unchecked, "wall") + " could not be checked." : ""))
                        .strip();
            case INCOMPLETE -> {
                if (bearing == 0) {
                    yield "No load-bearing wall was found, so nothing was checked.";
                }
                yield "Nothing fails, but " + (unchecked > 0 ? unchecked + ofAll : "part of the building")
                        + " could not be checked.";
            }
        };
    }

    private static void tile(Html html, String kind, String label, String value) {
        html.raw("<div class=\"" + kind + "\">")
                .tag("dt", label)
                .tag("dd", value)
                .raw("</div>");
    }

    private static String name(CheckedBuilding checked) {
        return checked.projectName().isBlank() ? "Unnamed project" : checked.projectName();
    }
}
