package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.TopologyException;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.idealise.DegenerateBody;
import org.wallcheck.check.internal.idealise.ShapeCause;
import org.wallcheck.check.internal.material.Vocabulary;
import org.wallcheck.check.internal.settings.InputSet;
import org.wallcheck.check.internal.settings.Settings;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.engine.internal.work.Cancellation;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Unread;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.ifc.IfcBody;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.Mesh;

/** Turns models and settings into one building. */
public final class Mapper {
    /** In m³. A smaller body weighs nothing that matters, such as a bolt or a marker. */
    private static final double NEGLIGIBLE = 1e-4;

    private final List<IfcModel> models;
    private final Settings settings;
    private final Vocabulary vocabulary = new Vocabulary();
    private final Layers layers = new Layers(vocabulary);
    private final InputSet inputs = new InputSet();
    private final Levels levels;
    private final CommonFlag loadBearing;
    private final CommonFlag external;
    private final WallMapper walls;
    private final SlabMapper slabs;
    private final CarrierMapper carriers;

    /** Why an element is no part of the building. */
    private enum LeftOut {
        NO_BODY,
        BY_SETTINGS,
        LISTED_ELSEWHERE
    }

    private Mapper(List<IfcModel> models, Settings settings, @Nullable String system) {
        this.models = models;
        this.settings = settings;
        levels = new Levels(models);
        loadBearing = new CommonFlag("LoadBearing", IfcElement.Kind.WALL, models);
        external = new CommonFlag("IsExternal", IfcElement.Kind.WALL, models);
        walls = new WallMapper(layers, settings.rules(), new WallSystems(system), loadBearing, external);
        slabs = new SlabMapper(layers, settings.rules(), new CommonFlag("LoadBearing", IfcElement.Kind.SLAB, models));
        carriers = new CarrierMapper(layers, settings.rules());
    }

    /** Starts to load the vocabulary, so that it is ready when the models are. */
    public static void prepare() {
        Cores.beside(Vocabulary::new);
    }

    /**
     * Maps the models.
     *
     * @param system of the walls that no rule gives one, or null to infer it
     * @throws WallcheckException if a Wallcheck_Input set is faulty
     */
    public static Mapped map(List<IfcModel> models, Settings settings, @Nullable String system)
            throws WallcheckException {
        return new Mapper(models, settings, system).run();
    }

    private Mapped run() throws WallcheckException {
        List<List<Occurrence>> occurrences = Twins.of(models, vocabulary);
        List<Item> items = new ArrayList<>();
        for (List<Occurrence> same : occurrences) {
            items.add(item(items.size(), same));
        }
        List<Object> parts = Cores.map(items, this::part);

        Grounds grounds = new Grounds(models, items, parts, settings.groundLevel());
        Building building = new Building(
                levels.storeys(),
                grounds.level(),
                only(Wall.class, parts),
                only(Slab.class, parts),
                only(Carrier.class, parts),
                only(Unread.class, parts),
                grounds.list());

        Findings findings = new Findings(items);
        findings.addProblems(models);
        findings.addBugs();
        findings.addRules(settings.rules());
        findings.add(
                "no-body",
                Finding.Severity.INFO,
                MappingCause.NO_BODY.cause(),
                item -> parts.get(item.id.key()) == LeftOut.NO_BODY);
        findings.add(
                "left-out",
                Finding.Severity.INFO,
                MappingCause.LEFT_OUT.cause(),
                item -> parts.get(item.id.key()) == LeftOut.BY_SETTINGS);
        findings.add(
                "counted-once", Finding.Severity.INFO, MappingCause.COUNTED_ONCE.cause(), item -> item.same.size() > 1);

        Assumptions assumptions = new Assumptions(settings);
        assumptions.addBasis(building, grounds.assumptions());
        for (int file = 0; file < models.size(); file++) {
            assumptions.addIgnored("LoadBearing", loadBearing.ignoredIn(file), models.get(file));
            assumptions.addIgnored("IsExternal", external.ignoredIn(file), models.get(file));
        }
        Supplier<List<Assumption>> gathering = Cores.beside(() -> {
            assumptions.addNotes(items);
            return assumptions.list();
        });
        List<Identity> elsewhere = items.stream()
                .filter(item -> item.element.body().listedElsewhere())
                .map(item -> item.id)
                .toList();
        List<List<Layer>> buildUps = items.stream().map(item -> item.layers).toList();
        return new Mapped(building, occurrences, buildUps, elsewhere, findings.list(), gathering);
    }

    private Item item(int key, List<Occurrence> same) throws WallcheckException {
        IfcElement element = same.get(0).element();
        Options own = Options.NONE;
        for (Occurrence occurrence : same) {
            String file = models.get(occurrence.file()).source().fileName();
            own = inputs.read(occurrence.element(), Item.target(element), file).with(own);
        }
        return new Item(new Identity(key, element.guid(), element.name(), levels.name(element.storey())), same, own);
    }

    /** Returns a Wall, Slab, Carrier, Unread or LeftOut. */
    private Object part(Item item) {
        IfcBody body = item.element.body();
        Mesh mesh = body.mesh();
        boolean listed = item.element.kind() == IfcElement.Kind.WALL || item.element.kind() == IfcElement.Kind.SLAB;
        if (body.listedElsewhere()) {
            return LeftOut.LISTED_ELSEWHERE;
        }
        if (mesh == null) {
            return unread(item, ReadingCause.of(body), body.near(), !listed && body.absent());
        }
        boolean negligible = !listed && body.volume() < NEGLIGIBLE;
        try {
            return switch (item.target) {
                case WALLS -> walls.map(item, mesh);
                case SLABS -> slabs.map(item, mesh);
                case CARRIERS -> Objects.<Object>requireNonNullElse(carriers.map(item, mesh), LeftOut.BY_SETTINGS);
            };
        } catch (DegenerateBody degenerate) {
            return unread(item, degenerate.kind().cause(), mesh.bounds(), negligible);
        } catch (TopologyException odd) {
            // Plan geometry can fail on a tangled body. That costs the element and what carries it, not the check.
            return unread(
                    item,
                    ShapeCause.TANGLED.cause().with("fault", String.valueOf(odd.getMessage())),
                    mesh.bounds(),
                    negligible);
        } catch (Cancellation.Cancelled cancelled) {
            throw cancelled;
        } catch (RuntimeException bug) {
            item.bug = bug;
            return unread(item, ReadingCause.INTERNAL_ERROR.cause(), mesh.bounds(), false);
        }
    }

    private Object unread(Item item, Cause cause, double @Nullable [] near, boolean negligible) {
        item.notes.clear();
        Options given = item.settings(
                settings.rules(), layers.read(item.element, 1).core().name());
        if (negligible || (item.target == Target.CARRIERS && CarrierMapper.leftOut(given))) {
            return negligible ? LeftOut.NO_BODY : LeftOut.BY_SETTINGS;
        }
        Unread.Kind kind =
                switch (item.element.kind()) {
                    case WALL -> Unread.Kind.WALL;
                    case SLAB, ROOF, STAIR -> Unread.Kind.SLAB;
                    default -> Unread.Kind.OTHER;
                };
        return new Unread(
                item.id,
                kind,
                near == null ? null : new Box(near[0], near[1], near[2], near[3], near[4], near[5]),
                cause);
    }

    private static <T> List<T> only(Class<T> type, List<Object> parts) {
        return parts.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
