package org.wallcheck.check.internal.report;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.json.Scales;
import org.wallcheck.check.internal.output.Governing;
import org.wallcheck.check.internal.run.Marks;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.MemberLoads;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.SlabResult;
import org.wallcheck.engine.result.WallLoads;
import org.wallcheck.engine.result.WallResult;

/** The calculations: a line for each wall and then each slab, which details.js parses only when it is chosen. */
final class DetailData {
    private static final double CHECK_SCALE = 10_000;

    private final DataWriter data;
    private final Marks marks;
    private final Scales scales = new Scales();

    DetailData(DataWriter data, Marks marks) {
        this.marks = marks;
        this.data = data;
    }

    void write(Result result) throws IOException {
        for (WallResult wall : result.walls()) {
            data.open();
            body(wall);
            loads(wall.loads());
            data.open();
            for (Member member : wall.members()) {
                member(wall, member);
            }
            data.end();
            checks(wall.checks());
            figures(wall.figures());
            Governing governing = Governing.of(wall);
            data.whole(governing == null ? -1 : placeOf(governing.member(), wall.members()));
            data.end().newLine();
        }
        for (SlabResult slab : result.slabs()) {
            figures(slab.figures());
            data.newLine();
        }
    }

    private void body(WallResult result) throws IOException {
        Wall wall = result.wall();
        if (wall == null) {
            data.none();
            return;
        }
        data.open()
                .milli(wall.core().thickness())
                .milli(wall.weight())
                .flag(result.outside() != null)
                .open();
        for (WallShape.Trapezoid piece : wall.shape().solid()) {
            data.open()
                    .milli(piece.from())
                    .milli(piece.to())
                    .milli(piece.bottomFrom())
                    .milli(piece.bottomTo());
            data.milli(piece.topFrom()).milli(piece.topTo()).end();
        }
        data.end().open();
        for (WallShape.Recess recess : wall.shape().recesses()) {
            data.extent(recess.extent());
        }
        data.end().end();
    }

    private void loads(WallLoads loads) throws IOException {
        data.open().load(loads.base()).load(loads.grounded()).open();
        for (WallLoads.Stretch stretch : loads.diagram()) {
            data.open()
                    .milli(stretch.from())
                    .milli(stretch.to())
                    .load(stretch.perMetre())
                    .end();
        }
        data.end().open();
        for (WallLoads.StoreyLoad storey : loads.takedown()) {
            data.open()
                    .text(storey.storey())
                    .load(storey.floors())
                    .milli(storey.walls())
                    .milli(storey.alpha())
                    .end();
        }
        data.end().open();
        for (WallLoads.Source source : loads.sources()) {
            data.open().whole(source.id().key()).load(source.load()).end();
        }
        data.end().end();
    }

    private void member(WallResult wall, Member member) throws IOException {
        data.open().load(member.baseLoad()).text(marks.text(member.cause()));
        checks(member.checks());
        figures(member.figures());
        stretches(wall.wall(), member.loads());
        Fix fix = member.fix();
        if (fix != null) {
            data.open().flag(fix.found()).text(fix.description()).utilisation(fix.utilisation());
            data.text(SettingsLines.forWall(wall.id(), fix.settings())).end();
        }
        data.end();
    }

    private void stretches(@Nullable Wall wall, @Nullable MemberLoads loads) throws IOException {
        if (wall == null || loads == null) {
            data.none();
            return;
        }
        data.open()
                .milli(wall.core().thickness())
                .milli(loads.height())
                .milli(loads.tributaryWidth())
                .milli(loads.selfWeight());
        data.milli(loads.wind()).milli(loads.backfill());
        Double offset = loads.aboveOffset();
        if (offset == null) {
            data.none();
        } else {
            data.milli(offset);
        }
        peak(loads.peak());
        bearing(loads.left());
        bearing(loads.right());
        lineLoad(loads.heaviest().above(), loads.lightest().above());
        lineLoad(loads.heaviest().left(), loads.lightest().left());
        lineLoad(loads.heaviest().right(), loads.lightest().right());
        data.end();
    }

    private void peak(MemberLoads.@Nullable Peak peak) throws IOException {
        if (peak == null) {
            data.none();
            return;
        }
        data.open()
                .milli(peak.station())
                .milli(peak.reach())
                .milli(peak.holes())
                .milli(peak.bond());
        for (MemberLoads.Source source : peak.sources()) {
            data.open().text(source.way().name()).load(source.load()).milli(source.spread());
            if (source.element() != null) {
                data.whole(source.element().key());
            }
            data.end();
        }
        data.end();
    }

    private void bearing(MemberLoads.@Nullable Bearing floor) throws IOException {
        if (floor == null) {
            data.none();
            return;
        }
        data.open()
                .whole(floor.slab().key())
                .milli(floor.span())
                .milli(floor.thickness())
                .milli(floor.depth());
        data.flag(floor.cantilever()).flag(floor.through()).end();
    }

    private void lineLoad(MemberLoads.LineLoad heaviest, MemberLoads.LineLoad lightest) throws IOException {
        data.open();
        if (heaviest.permanent() != 0 || heaviest.imposed() != 0 || heaviest.snow() != 0 || lightest.permanent() != 0) {
            data.milli(heaviest.permanent()).milli(heaviest.imposed()).milli(heaviest.imposedLeading());
            data.milli(heaviest.imposedAccompanying()).milli(heaviest.snow()).milli(lightest.permanent());
        }
        data.end();
    }

    /** Returns the place of that very item, or -1. Comparing by value would go through every formula. */
    private static <T> int placeOf(@Nullable T item, List<T> items) {
        int place = items.size() - 1;
        while (place >= 0 && items.get(place) != item) {
            place--;
        }
        return place;
    }

    private void checks(List<Check> checks) throws IOException {
        Check governing = Check.governing(checks);
        int chief = placeOf(governing, checks);
        data.open();
        for (int i = 0; i < checks.size(); i++) {
            Check check = checks.get(i);
            data.open().text(check.title()).text(check.clause()).text(check.unit());
            data.scaled(check.demand(), CHECK_SCALE).scaled(check.resistance(), CHECK_SCALE);
            data.utilisation(check.utilisation()).text(check.status().name()).text(marks.text(check.cause()));
            formulas(check.formulas());
            data.flag(i == chief);
            data.end();
        }
        data.end();
    }

    private void figures(List<Figure> figures) throws IOException {
        data.open();
        for (Figure figure : figures) {
            data.open()
                    .text(figure.title())
                    .text(figure.clause())
                    .text(figure.unit())
                    .scaled(figure.value(), CHECK_SCALE);
            formulas(figure.formulas());
            data.end();
        }
        data.end();
    }

    // One flat list: a template, then the digits of each of its values, then the next template.
    private void formulas(List<Formula> formulas) throws IOException {
        data.open();
        for (Formula formula : formulas) {
            double[] values = formula.values();
            double[] scale = scales.of(formula.template());
            if (scale.length != values.length) {
                // A brace that is no placeholder: the finished line goes as text, marked by a negative number.
                data.whole(-1L - data.numberOf(formula.text()));
                continue;
            }
            data.text(formula.template());
            for (int i = 0; i < values.length; i++) {
                data.scaled(values[i], scale[i]);
            }
        }
        data.end();
    }
}
