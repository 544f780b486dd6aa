package org.wallcheck.check.internal.report;

import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.result.Equilibrium;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Load;

/** The loads and choices that the check ran with, and the proof that no load was lost. */
final class DesignBasis {
    private DesignBasis() {}

    static void write(CheckedBuilding checked, Html html) {
        Basis basis = checked.basis();
        Double imposed = basis.imposed();
        Double partitions = basis.partitions();
        html.raw("<dl class=\"facts\">");
        fact(html, "National annex", basis.annex());
        basis.national().values().forEach((key, value) -> fact(html, "National choice " + key, value.toString()));
        fact(
                html,
                "Imposed load",
                imposed != null
                        ? pressure(imposed)
                        : pressure(basis.category().imposed()) + ", category " + basis.category());
        fact(
                html,
                "Its reduction over storeys",
                switch (basis.reduction()) {
                    case NONE -> "none";
                    case EN1991 -> "EN 1991-1-1 6.3.1.2";
                    case STOREY_COUNT -> "by storey count, α = 0.3 + 0.6/√m";
                });
        fact(
                html,
                "Partition allowance",
                partitions != null ? pressure(partitions) : "only where the model draws none");
        fact(html, "Floor finishes", pressure(basis.finishes()));
        fact(html, "Roof finishes", pressure(basis.roofFinishes()));
        fact(html, "Snow on the ground", pressure(basis.snow()));
        fact(html, "Wind on external walls", pressure(basis.wind()));
        fact(
                html,
                "Backfill",
                Formula.number(basis.soil().unitWeight(), 1) + " kN/m³, φ = "
                        + Formula.number(basis.soil().friction(), 0) + "°");
        fact(html, "Load on the soil", pressure(basis.soil().surcharge()));
        fact(html, "Ground level", Formula.number(checked.building().groundLevel(), 2) + " m");
        fact(html, "Elements touch within", Formula.number(basis.gap() * 1000, 0) + " mm");
        html.raw("</dl>");
    }

    static void equilibrium(Equilibrium equilibrium, Html html) {
        Load accounted = equilibrium.grounded().plus(equilibrium.unsupported());
        html.beginTable(1, "Characteristic load, kN", "Permanent G", "Imposed Q", "Snow S", "Total");
        row(html, "<tr>", "Applied", equilibrium.applied());
        row(html, "<tr>", "Reaches the ground", equilibrium.grounded());
        row(html, "<tr>", "Unsupported", equilibrium.unsupported());
        row(
                html,
                "<tr class=\"total\">",
                "Not accounted for",
                equilibrium.applied().plus(accounted.times(-1)));
        html.endTable();
    }

    private static void row(Html html, String start, String label, Load load) {
        html.raw(start)
                .tag("td", label)
                .numberCell(load.permanent(), 1)
                .numberCell(load.imposed(), 1)
                .numberCell(load.snow(), 1)
                .numberCell(load.total(), 1)
                .raw("</tr>");
    }

    private static void fact(Html html, String label, String value) {
        html.raw("<div>").tag("dt", label).tag("dd", value).raw("</div>");
    }

    private static String pressure(double value) {
        return Formula.number(value, 2) + " kN/m²";
    }
}
