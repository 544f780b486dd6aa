package org.wallcheck.check.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.mapping.Occurrence;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Site;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Equilibrium;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.engine.result.SlabResult;
import org.wallcheck.engine.result.Stability;
import org.wallcheck.engine.result.WallLoads;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.ifc.IfcBody;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.Mesh;

/** Writes result.json, as descriptor/result.schema.json describes it. */
public final class ResultJson {
    /** Raised only when a field is removed or changes its meaning. */
    private static final int SCHEMA_VERSION = 1;

    private final CheckedBuilding checked;
    private final Mapped mapped;
    private final Json json;
    private final CalculationJson calculations;

    private ResultJson(CheckedBuilding checked, Mapped mapped, Json json) {
        this.checked = checked;
        this.mapped = mapped;
        this.json = json;
        calculations = new CalculationJson(json);
    }

    public static void write(CheckedBuilding checked, Mapped mapped, OutputStream out) throws IOException {
        try (Json json = new Json(out)) {
            new ResultJson(checked, mapped, json).write();
        }
    }

    private void write() throws IOException {
        Result result = checked.result();
        json.begin();
        json.number("schemaVersion", SCHEMA_VERSION);
        json.text("verdict", result.verdict().name());
        json.text("wallcheckVersion", checked.version());
        json.text("project", checked.projectName());
        json.objects("models", checked.models(), model -> {
            json.text("file", model.source().fileName());
            json.text("schema", model.schema());
        });
        basis(checked.basis());
        json.objects("storeys", checked.building().storeys(), storey -> {
            json.text("name", storey.name());
            json.number("level", storey.level());
        });
        json.begin("equilibrium");
        sums("permanent", result.equilibrium(), Load::permanent);
        sums("imposed", result.equilibrium(), Load::imposed);
        sums("snow", result.equilibrium(), Load::snow);
        json.end();
        json.objects("findings", result.findings(), finding -> {
            json.text("rule", finding.rule());
            json.text("code", finding.cause().code());
            json.text("severity", finding.severity().name());
            json.text("message", finding.message());
            json.texts("elements", finding.elements(), Identity::guid);
        });
        json.objects("assumptions", result.assumptions(), assumption -> {
            json.text("code", assumption.cause().code());
            json.text("subject", assumption.subject());
            json.text("value", assumption.value());
            json.text("origin", assumption.origin());
            json.text("setting", assumption.setting());
            json.flag("matters", checked.advice().matters(assumption));
            json.texts("elements", assumption.elements(), Identity::guid);
        });
        json.objects("questions", checked.advice().questions(), this::question);
        elements("walls", result.walls(), WallResult::id, this::wall);
        elements("slabs", result.slabs(), SlabResult::id, this::slab);
        elements("carriers", checked.building().carriers(), Carrier::id, (carrier, copy) -> {
            json.text("kind", Keys.choice(carrier.kind()));
            material(carrier.material());
            json.number("weight", copy ? 0 : carrier.weight());
        });
        json.objects("inventory", mapped.inventory(), line -> {
            json.text("entity", line.entity());
            json.text("treatment", Keys.choice(line.why().treatment()));
            json.text("code", line.why().code());
            json.text("reason", line.why().cause().text());
            json.texts("elements", line.guids(), guid -> guid);
        });
        json.objects("weights", checked.building().loads(), load -> {
            json.text("guid", load.id().guid());
            json.text("name", load.id().name());
            json.number("permanent", load.permanent());
            json.number("imposed", load.imposed());
        });
        json.objects("foundations", result.foundations(), this::foundation);
        json.objects("bracing", result.stability().storeys(), this::bracing);
        json.end();
    }

    private void question(Question question) throws IOException {
        json.text("id", question.id());
        json.text("code", question.cause().code());
        json.text("text", question.text());
        json.text("why", question.why());
        json.texts("elements", question.elements(), Identity::guid);
        json.objects("options", question.options(), option -> {
            json.text("label", option.label());
            json.text("settings", option.settings());
        });
    }

    private void basis(Basis basis) throws IOException {
        json.begin("basis");
        json.text("annex", basis.annex());
        json.options("national", basis.national());
        json.text("category", basis.category().name());
        json.number("imposed", basis.imposed());
        json.number("partitions", basis.partitions());
        json.number("finishes", basis.finishes());
        json.number("roofFinishes", basis.roofFinishes());
        json.number("snow", basis.snow());
        json.number("wind", basis.wind());
        Site.Wind wind = basis.site().wind();
        json.number("windSpeed", wind == null ? null : Double.valueOf(wind.speed()));
        json.text("terrain", wind == null ? null : wind.terrain());
        json.text("imposedReduction", Keys.choice(basis.reduction()));
        json.number("soilUnitWeight", basis.soil().unitWeight());
        json.number("soilFriction", basis.soil().friction());
        json.number("soilSurcharge", basis.soil().surcharge());
        json.number("groundLevel", checked.building().groundLevel());
        json.number("gap", basis.gap());
        json.end();
    }

    private void sums(String name, Equilibrium equilibrium, ToDoubleFunction<Load> action) throws IOException {
        json.begin(name);
        json.number("applied", action.applyAsDouble(equilibrium.applied()));
        json.number("grounded", action.applyAsDouble(equilibrium.grounded()));
        json.number("unsupported", action.applyAsDouble(equilibrium.unsupported()));
        json.end();
    }

    @FunctionalInterface
    private interface Details<T> {
        void write(T item, boolean copy) throws IOException;
    }

    // A copy with a GlobalId of its own is listed too, with its twin's verdict and no loads, so that sums stay true.
    private <T> void elements(String name, List<T> items, Function<T, Identity> identity, Details<T> details)
            throws IOException {
        json.beginList(name);
        for (T item : items) {
            Identity id = identity.apply(item);
            for (List<Occurrence> same : byGuid(mapped.of(id))) {
                IfcElement element = same.get(0).element();
                boolean copy = !element.guid().equals(id.guid());
                json.begin();
                json.text("guid", element.guid());
                json.text("name", element.name());
                json.text("entity", element.entity());
                json.text("type", element.typeName());
                json.text("storey", id.storey());
                json.texts(
                        "files",
                        same,
                        occurrence ->
                                checked.models().get(occurrence.file()).source().fileName());
                if (copy) {
                    json.text("sameAs", id.guid());
                }
                geometry(element.body());
                details.write(item, copy);
                json.end();
            }
        }
        json.endList();
    }

    private static Collection<List<Occurrence>> byGuid(List<Occurrence> occurrences) {
        if (occurrences.size() == 1) {
            return List.of(occurrences);
        }
        Map<String, List<Occurrence>> byGuid = new LinkedHashMap<>();
        for (Occurrence occurrence : occurrences) {
            byGuid.computeIfAbsent(occurrence.element().guid(), guid -> new ArrayList<>())
                    .add(occurrence);
        }
        return byGuid.values();
    }

    private void geometry(IfcBody body) throws IOException {
        Mesh mesh = body.mesh();
        json.text("reader", mesh == null ? null : body.reader());
        if (mesh == null || mesh.triangles().length == 0) {
            json.text("geometry", null);
            return;
        }
        double[] bounds = mesh.bounds();
        json.begin("geometry");
        json.numbers("min", bounds[0], bounds[1], bounds[2]);
        json.numbers("max", bounds[3], bounds[4], bounds[5]);
        json.number("volume", body.volume());
        json.end();
    }

    private void material(Material material) throws IOException {
        json.begin("material");
        json.text("name", material.name());
        json.text("family", material.family());
        json.number("unitWeight", material.unitWeight());
        json.end();
    }

    private void wall(WallResult result, boolean copy) throws IOException {
        json.text("mark", checked.marks().of(result.id()));
        json.text("system", result.system());
        json.flag("loadBearing", result.loadBearing());
        calculations.outcome(result.status(), result.cause(), result.utilisation());
        Wall wall = result.wall();
        if (wall != null && !copy) {
            material(wall.material());
            json.number("weight", wall.weight());
            points("axis", wall.shape().axis().points());
            json.number("thickness", wall.shape().thickness());
            json.number("coreThickness", wall.core().thickness());
            json.number("coreOffset", wall.core().offset());
            Side outside = result.outside();
            json.text("outside", outside == null ? null : Keys.choice(outside));
            json.options("settings", wall.options());
        }
        calculations.loads(copy ? WallLoads.NONE : result.loads());
        json.number("windShear", copy ? null : checked.result().stability().windShear(result.id()));
        json.objects("members", copy ? List.<Member>of() : result.members(), calculations::member);
        calculations.checks(copy ? List.of() : result.checks());
        calculations.figures(copy ? List.of() : result.figures());
        calculations.fix(copy ? null : result.fix());
    }

    private void slab(SlabResult result, boolean copy) throws IOException {
        json.reason(result.cause());
        Slab slab = result.slab();
        if (slab != null && !copy) {
            material(slab.material());
            json.number("weight", slab.weight());
        }
        SlabLoads loads = result.loads();
        if (loads != null && !copy) {
            json.text("use", Keys.choice(loads.use()));
            json.text("spans", Keys.choice(loads.spans()));
            json.numbers("direction", loads.direction().x(), loads.direction().y());
            json.flag("continuous", loads.continuous());
            json.text("method", Keys.choice(loads.method()));
            json.number("span", loads.span());
            json.number("selfWeight", loads.selfWeight());
            calculations.load("areaLoad", loads.area());
            json.objects("tributaries", loads.tributaries(), tributary -> {
                json.text("support", tributary.support().guid());
                json.number("area", tributary.area());
                json.number("handArea", tributary.handArea());
                calculations.load("load", tributary.load());
                points("outline", tributary.outline());
            });
        }
        calculations.figures(copy ? List.of() : result.figures());
    }

    private void foundation(FoundationLoad load) throws IOException {
        json.text("guid", load.id().guid());
        json.text("name", load.id().name());
        json.text("kind", load.kind());
        json.numbers("start", load.start().x(), load.start().y());
        json.numbers("end", load.end().x(), load.end().y());
        json.number("level", load.level());
        json.number("length", load.length());
        calculations.load("total", load.total());
        calculations.load("mean", load.mean());
        calculations.load("peak", load.peak());
        json.number("windShear", load.windShear());
        json.number("windMoment", load.windMoment());
    }

    private void bracing(Stability.Storey storey) throws IOException {
        json.text("storey", storey.name());
        json.number("level", storey.level());
        json.flag("stiffFloor", storey.stiff());
        json.numbers("loadCentre", storey.loadCentre().x(), storey.loadCentre().y());
        Point centre = storey.stiffnessCentre();
        if (centre != null) {
            json.numbers("stiffnessCentre", centre.x(), centre.y());
        }
        json.objects("directions", storey.directions(), direction -> {
            json.numbers("along", direction.along().x(), direction.along().y());
            json.number("wind", direction.wind());
            json.number("lean", direction.lean());
            json.number("sway", direction.sway());
            json.number("swayLimit", direction.swayLimit());
        });
        json.objects("piers", storey.walls(), share -> {
            json.text("guid", share.wall().guid());
            points("line", List.of(share.start(), share.end()));
            json.numbers("windShear", share.shears().get(0), share.shears().get(1));
        });
    }

    private void points(String name, List<Point> points) throws IOException {
        json.beginList(name);
        for (Point point : points) {
            json.numbers(point.x(), point.y());
        }
        json.endList();
    }
}
