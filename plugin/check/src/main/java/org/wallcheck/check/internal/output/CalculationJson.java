package org.wallcheck.check.internal.output;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallLoads;

/** The loads, members and checks of result.json. */
final class CalculationJson {
    private final Json json;

    CalculationJson(Json json) {
        this.json = json;
    }

    void load(String name, Load load) throws IOException {
        json.begin(name);
        json.number("permanent", load.permanent());
        json.number("imposed", load.imposed());
        json.number("snow", load.snow());
        json.end();
    }

    void loads(WallLoads loads) throws IOException {
        load("baseLoad", loads.base());
        load("groundedLoad", loads.grounded());
        json.objects("diagram", loads.diagram(), stretch -> {
            json.number("from", stretch.from());
            json.number("to", stretch.to());
            load("perMetre", stretch.perMetre());
            json.flag("grounded", stretch.grounded());
        });
        json.objects("takedown", loads.takedown(), row -> {
            json.text("storey", row.storey());
            load("floors", row.floors());
            json.number("walls", row.walls());
            json.number("alpha", row.alpha());
        });
        json.objects("sources", loads.sources(), source -> {
            json.text("guid", source.id().guid());
            load("load", source.load());
        });
    }

    void outcome(Status status, @Nullable Cause cause, @Nullable Double utilisation) throws IOException {
        json.text("status", status.name());
        json.reason(cause);
        json.number("utilisation", utilisation);
    }

    void member(Member member) throws IOException {
        json.text("id", member.id());
        json.text("kind", member.kind() == Member.Kind.PIER ? "pier" : "lintel");
        json.text("storey", member.storey());
        json.text("opening", member.opening());
        json.number("from", member.extent().from());
        json.number("to", member.extent().to());
        json.number("bottom", member.extent().bottom());
        json.number("top", member.extent().top());
        load("baseLoad", member.baseLoad());
        outcome(member.status(), member.cause(), member.utilisation());
        Check governing = Check.governing(member.checks());
        json.text("governingCheck", governing == null ? null : governing.id());
        checks(member.checks());
        figures(member.figures());
        fix(member.fix());
    }

    void fix(@Nullable Fix fix) throws IOException {
        if (fix != null) {
            json.begin("fix");
            json.flag("found", fix.found());
            json.text("description", fix.description());
            json.options("settings", fix.settings());
            json.number("utilisation", fix.utilisation());
            json.end();
        }
    }

    void checks(List<Check> checks) throws IOException {
        json.objects("checks", checks, check -> {
            json.text("id", check.id());
            json.text("title", check.title());
            json.text("clause", check.clause());
            json.number("demand", check.demand());
            json.number("resistance", check.resistance());
            json.text("unit", check.unit());
            outcome(check.status(), check.cause(), check.utilisation());
            json.formulas(check.formulas());
        });
    }

    void figures(List<Figure> figures) throws IOException {
        json.objects("figures", figures, figure -> {
            json.text("id", figure.id());
            json.text("title", figure.title());
            json.text("clause", figure.clause());
            json.number("value", figure.value());
            json.text("unit", figure.unit());
            json.formulas(figure.formulas());
        });
    }
}
