package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.TopologyException;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.idealise.DegenerateBody;
import org.wallcheck.check.internal.idealise.ShapeCause;
import org.wallcheck.check.internal.material.Vocabulary;
import org.wallcheck.check.internal.settings.InputSet;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Settings;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.PlacedLoad;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Unread;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.ifc.IfcBody;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.work.Cores;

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
    private final WeightMapper weights = new WeightMapper(layers);
    private final Inventory inventory = new Inventory();
    private final Census census;

    private final List<Item> items = new ArrayList<>();
    private final IdentityHashMap<IfcElement, Identity> identities = new IdentityHashMap<>();

    private Mapper(List<IfcModel> models, Settings settings, @Nullable String system) {
        this.models = models;
        this.settings = settings;
        levels = new Levels(models);
        census = new Census(models, settings.rules(), layers, inventory);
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
        for (List<Occurrence> same : Twins.of(census.elements(), vocabulary)) {
            Item item = item(items.size(), same);
            items.add(item);
            same.forEach(copy -> identities.put(copy.element(), item.id));
        }
        if (models.size() > 1) {
            Divisions.repeated(items, vocabulary).forEach(item -> item.why = InventoryCause.DIVIDED);
        }
        mapAll(items);
        ImpliedFloors floors = new ImpliedFloors(items, census, this::mapAll);
        floors.add();
        Findings findings = findings(floors);
        List<PlacedLoad> loads = new ArrayList<>(only(PlacedLoad.class));
        for (Rule rule : settings.rules()) {
            if (rule.target() == Target.EXTRA_LOADS) {
                List<PlacedLoad> extra = new ExtraLoads(rule).on(items);
                loads.addAll(extra);
                findings.addExtra(rule, extra);
            }
        }
        boolean byRoom = settings.basis().imposed() == null && !settings.given().contains("loads.category");
        RoomUses uses = new RoomUses(byRoom ? models : List.of());
        Grounds grounds = new Grounds(models, items, settings.groundLevel());
        Building building = new Building(
                levels.storeys(),
                grounds.level(),
                only(Wall.class),
                only(Slab.class),
                only(Carrier.class),
                only(Unread.class),
                grounds.list(),
                List.copyOf(loads),
                items.stream().map(item -> item.unsure).filter(Objects::nonNull).toList(),
                uses.rooms());
        List<Assumption> found = new ArrayList<>(grounds.assumptions());
        found.addAll(uses.assumptions());
        return new Mapped(
                building,
                items.stream().map(item -> item.same).toList(),
                items.stream().map(item -> item.layers).toList(),
                absent(),
                inventory(),
                findings.list(),
                assumptions(building, found));
    }

    private Findings findings(ImpliedFloors floors) {
        Findings findings = new Findings(items);
        findings.addProblems(models);
        findings.addBugs();
        findings.addRules(
                settings.rules().stream()
                        .filter(rule -> rule.target() != Target.EXTRA_LOADS)
                        .toList(),
                census.used());
        Finding.Severity info = Finding.Severity.INFO;
        findings.add(
                "no-body",
                info,
                MappingCause.NO_BODY.cause(),
                item -> item.why == InventoryCause.NO_BODY && item.target != Target.ELEMENTS);
        findings.add(
                "left-out",
                info,
                MappingCause.LEFT_OUT.cause(),
                item -> item.why == InventoryCause.EXCLUDED || item.why == InventoryCause.LIGHT_BY_SETTINGS);
        findings.add(
                "unused-setting", Finding.Severity.WARNING, MappingCause.NO_ROOF_LAID.cause(), floors::lacksItsRoof);
        findings.add("demolished", info, MappingCause.GONE.cause(), item -> item.why == InventoryCause.GONE);
        findings.add(
                "bounded-weight",
                info,
                MappingCause.BOUNDED.cause(),
                item -> item.why == InventoryCause.UNKNOWN_WEIGHT);
        findings.add(
                "counted-once",
                info,
                MappingCause.COUNTED_ONCE.cause(),
                item -> item.same.size() > 1 || item.why == InventoryCause.DIVIDED);
        return findings;
    }

    private Supplier<List<Assumption>> assumptions(Building building, List<Assumption> found) {
        Assumptions assumptions = new Assumptions(settings);
        assumptions.addBasis(building, found);
        for (int file = 0; file < models.size(); file++) {
            assumptions.addIgnored("LoadBearing", loadBearing.ignoredIn(file), models.get(file));
            assumptions.addIgnored("IsExternal", external.ignoredIn(file), models.get(file));
        }
        return Cores.beside(() -> {
            assumptions.addNotes(items);
            return assumptions.list();
        });
    }

    private List<Mapped.Absent> absent() {
        return items.stream()
                .filter(item -> item.part == null)
                .map(item -> new Mapped.Absent(
                        item.id,
                        item.element.body().listedElsewhere()
                                ? ReadingCause.of(item.element.body())
                                : item.why.cause()))
                .toList();
    }

    private List<Inventory.Line> inventory() {
        for (Item item : items) {
            for (Occurrence copy : item.same) {
                if (copy.isInFile()) {
                    inventory.add(
                            copy.element().entity(),
                            copy.file() == item.same.get(0).file() ? item.why : InventoryCause.COPY,
                            copy.element().guid());
                }
            }
        }
        return inventory.lines();
    }

    private Item item(int key, List<Occurrence> same) throws WallcheckException {
        IfcElement element = same.get(0).element();
        Options own = Options.NONE;
        for (Occurrence occurrence : same) {
            String file = models.get(occurrence.file()).source().fileName();
            own = inputs.read(occurrence.element(), Item.target(element), file).with(own);
        }
        return new Item(
                new Identity(key, element.guid(), element.name(), levels.name(element.storey())),
                same,
                own,
                census.of(element));
    }

    private void mapAll(List<Item> some) {
        List<Optional<Object>> parts = Cores.map(some, item -> Optional.ofNullable(part(item)));
        for (int i = 0; i < some.size(); i++) {
            some.get(i).part = parts.get(i).orElse(null);
        }
    }

    /** Returns what an item is in the building, or null with the reason noted in it. */
    private @Nullable Object part(Item item) {
        IfcBody body = item.element.body();
        Mesh mesh = body.mesh();
        boolean listed = item.element.kind() == IfcElement.Kind.WALL || item.element.kind() == IfcElement.Kind.SLAB;
        if (body.listedElsewhere()) {
            return leftOut(item, body.lack() == IfcBody.Lack.COPY ? InventoryCause.COPY : InventoryCause.MEMBERS);
        }
        if (!item.isPresent() || item.why == InventoryCause.DIVIDED) {
            // A rule that names it is not mistaken, so it counts as used.
            item.settings(settings.rules(), layers.read(item.element, 1).core().name());
            return null;
        }
        if (mesh == null) {
            return unread(item, ReadingCause.of(body), body.near(), !listed && body.absent());
        }
        boolean negligible = !listed && body.volume() < NEGLIGIBLE;
        if (item.why == InventoryCause.BY_SHAPE) {
            String role = Keys.choice(item.element.kind());
            item.notes.add(new Item.Note(
                    Target.ELEMENTS,
                    InferredCause.ROLE.from(OriginCause.SHAPE).with("role", role),
                    Toml.line("role", role)));
        }
        try {
            return switch (item.target) {
                case WALLS -> walls.map(item, mesh);
                case SLABS -> slabs.map(item, mesh);
                case CARRIERS -> {
                    Carrier carrier = carriers.map(item, mesh);
                    yield carrier != null ? carrier : leftOut(item, InventoryCause.EXCLUDED);
                }
                case ELEMENTS, EXTRA_LOADS -> weights.map(item, mesh, identities.get(item.taken.host()));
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
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException bug) {
            item.bug = bug;
            return unread(item, ReadingCause.INTERNAL_ERROR.cause(), mesh.bounds(), false);
        }
    }

    private static @Nullable Object leftOut(Item item, InventoryCause why) {
        item.why = why;
        return null;
    }

    private @Nullable Object unread(Item item, Cause cause, double @Nullable [] near, boolean negligible) {
        item.notes.clear();
        item.unsure = null;
        Options given = item.settings(
                settings.rules(), layers.read(item.element, 1).core().name());
        if (negligible || (item.target == Target.CARRIERS && CarrierMapper.leftOut(given))) {
            return leftOut(item, negligible ? InventoryCause.NO_BODY : InventoryCause.EXCLUDED);
        }
        PlacedLoad boxed = item.target == Target.ELEMENTS ? weights.boxed(item, near) : null;
        if (boxed != null) {
            return boxed;
        }
        item.why = InventoryCause.UNREAD;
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

    private <T> List<T> only(Class<T> type) {
        return Item.parts(items, type);
    }
}
