package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Site;
import org.wallcheck.engine.result.Equilibrium;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Load;

/** The loads and choices that the check ran with, and the proof that no load was lost. */
record DesignBasis(CheckedBuilding checked) {
    /** A value of the basis, with its unit. */
    record Fact(String label, String value) {}

    List<Fact> facts() {
        Basis basis = checked.basis();
        Double imposed = basis.imposed();
        Double partitions = basis.partitions();
        List<Fact> facts = new ArrayList<>(List.of(new Fact("National annex", basis.annex())));
        basis.national()
                .values()
                .forEach((key, value) -> facts.add(new Fact("National choice " + key, value.toString())));
        facts.add(new Fact(
                "Imposed load",
                imposed != null
                        ? pressure(imposed)
                        : pressure(basis.category().imposed()) + ", category " + basis.category()));
        facts.add(new Fact(
                "Its reduction over storeys",
                switch (basis.reduction()) {
                    case NONE -> "none";
                    case EN1991 -> "EN 1991-1-1 6.3.1.2";
                    case STOREY_COUNT -> "by storey count, α = 0.3 + 0.6/√m";
                }));
        facts.add(new Fact(
                "Partition allowance", partitions != null ? pressure(partitions) : "only where the model draws none"));
        facts.add(new Fact("Floor finishes", pressure(basis.finishes())));
        facts.add(new Fact("Roof finishes", pressure(basis.roofFinishes())));
        facts.add(new Fact("Snow on the ground", pressure(basis.snow())));
        Site.Wind wind = basis.site().wind();
        if (wind != null) {
            facts.add(
                    new Fact("Wind at the site", Formula.number(wind.speed(), 1) + " m/s, terrain " + wind.terrain()));
        }
        if (wind == null || !wind.onFaces()) {
            facts.add(new Fact(
                    wind == null ? "Wind on walls and building" : "Wind on external walls", pressure(basis.wind())));
        }
        facts.add(new Fact(
                "Backfill",
                Formula.number(basis.soil().unitWeight(), 1) + " kN/m³, φ = "
                        + Formula.number(basis.soil().friction(), 0) + "°"));
        facts.add(new Fact("Load on the soil", pressure(basis.soil().surcharge())));
        facts.add(new Fact("Ground level", Formula.number(checked.building().groundLevel(), 2) + " m"));
        facts.add(new Fact("Elements touch within", Formula.number(basis.gap() * 1000, 0) + " mm"));
        return facts;
    }

    List<String> applied() {
        return cells(equilibrium().applied());
    }

    List<String> grounded() {
        return cells(equilibrium().grounded());
    }

    List<String> unsupported() {
        return cells(equilibrium().unsupported());
    }

    List<String> lost() {
        Load accounted = equilibrium().grounded().plus(equilibrium().unsupported());
        return cells(equilibrium().applied().plus(accounted.times(-1)));
    }

    private Equilibrium equilibrium() {
        return checked.result().equilibrium();
    }

    private static List<String> cells(Load load) {
        return Words.numbers(1, load.permanent(), load.imposed(), load.snow(), load.total());
    }

    private static String pressure(double value) {
        return Formula.number(value, 2) + " kN/m²";
    }
}
