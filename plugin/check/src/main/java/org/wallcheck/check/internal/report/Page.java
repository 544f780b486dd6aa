package org.wallcheck.check.internal.report;

import java.util.List;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.result.Status;

/** What templates/page.html shows: a view for each section. */
record Page(CheckedBuilding checked, List<Row> rows, BuildUps buildUps, Materials materials, Accounted inventory) {
    Heading heading() {
        return new Heading(checked);
    }

    Summary summary() {
        return new Summary(checked, rows);
    }

    NextSteps next() {
        return new NextSteps(checked, rows);
    }

    List<Findings> findings() {
        return Findings.byRule(checked);
    }

    boolean allChecked() {
        return checked.advice().questions().isEmpty()
                && checked.building().unread().isEmpty()
                && Summary.walls(checked.result(), Status.NOT_CHECKED) == 0;
    }

    List<Asked> questions() {
        return Asked.of(checked);
    }

    List<Unchecked> unchecked() {
        return Unchecked.of(checked);
    }

    Assumed assumed() {
        return new Assumed(checked);
    }

    BracingPlans bracing() {
        return new BracingPlans(checked);
    }

    Quantities quantities() {
        return Quantities.of(checked.result());
    }

    DesignBasis basis() {
        return new DesignBasis(checked);
    }

    List<Standard> standards() {
        return Standard.usedBy(checked.result());
    }
}
