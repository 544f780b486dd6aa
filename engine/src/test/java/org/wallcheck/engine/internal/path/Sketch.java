package org.wallcheck.engine.internal.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Sections;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.internal.path.extract.Analysis;
import org.wallcheck.engine.internal.path.extract.Extract;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.PlacedLoad;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Room;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Site;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.model.Unread;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;

/**
 * Draws a building for the engine, without IFC. Sizes are in m, and the round figures suit hand calculation: walls are 2.5 m
 * high and 0.2 m thick at 20 kN/m³, so 10 kN/m; slabs are 0.2 m at 25 kN/m³ with no finishes, so 5 kN/m², and take 2 kN/m².
 */
public final class Sketch {
    public static final Material BRICK = material("clay", Material.Kind.MASONRY, 20);
    public static final Material CONCRETE = material("concrete", Material.Kind.CONCRETE, 25);
    public static final Material TIMBER = material("timber", Material.Kind.TIMBER, 5);
    public static final Material STEEL = material("steel", Material.Kind.STEEL, 78);
    public static final Material BOARD = material("board", Material.Kind.BOARD, 10);
    public static final Material WOOL = material("insulation", Material.Kind.INSULATION, 1);
    public static final Material UNKNOWN = material("unknown", Material.Kind.UNKNOWN, 20);

    public double wind = 0.5;
    public Site site = Site.NONE;
    public Options stability = Options.NONE;
    public double snow;
    public Sections sections = Sections.SOLID;
    public double finishes;
    public double groundLevel;
    public Material barMaterial = CONCRETE;
    public Double partitions = 0.0;
    public Double imposed = 2.0;
    public Basis.Reduction reduction = Basis.Reduction.NONE;
    public UnaryOperator<String> renaming = name -> name;
    public final List<Storey> storeys = new ArrayList<>();
    public final List<Unread> unread = new ArrayList<>();
    public final List<PlacedLoad> loads = new ArrayList<>();
    public final List<Room> rooms = new ArrayList<>();

    private final List<WallSketch> walls = new ArrayList<>();
    private final List<SlabSketch> slabs = new ArrayList<>();
    private final List<Carrier> carriers = new ArrayList<>();
    private final List<String> ties = new ArrayList<>();
    private int keys;

    private static Material material(String family, Material.Kind kind, double weight) {
        return new Material(family, family, kind, weight, List.of());
    }

    /** Returns a new identity, whose GlobalId is its name with no spaces. */
    public Identity id(String name) {
        return new Identity(keys++, name.replace(' ', '_'), name, "");
    }

    private Identity renamed(Identity id) {
        return new Identity(id.key(), id.guid(), renaming.apply(id.name()), id.storey());
    }

    /** Draws a brick wall from level 0 that is said to bear. */
    public WallSketch wall(String name, double x1, double y1, double x2, double y2) {
        return wall(name, List.of(new Point(x1, y1), new Point(x2, y2)));
    }

    public WallSketch wall(String name, List<Point> axis) {
        WallSketch wall = new WallSketch(id(name), new Axis(axis));
        walls.add(wall);
        return wall;
    }

    /** Draws the walls South, East, North and West, each with a suffix, anticlockwise around axes from the origin. */
    public List<WallSketch> box(String suffix, double length, double width, double foot, double head) {
        return Stream.of(
                        wall("South" + suffix, -0.1, 0, length + 0.1, 0),
                        wall("East" + suffix, length, 0.1, length, width - 0.1),
                        wall("North" + suffix, length + 0.1, width, -0.1, width),
                        wall("West" + suffix, 0, width - 0.1, 0, 0.1))
                .map(wall -> wall.levels(foot, head))
                .toList();
    }

    /** Draws a concrete slab with its underside at a level. */
    public SlabSketch slab(String name, double x1, double y1, double x2, double y2, double underside) {
        SlabSketch slab = new SlabSketch(id(name), rectangle(x1, y1, x2, y2), underside);
        slabs.add(slab);
        return slab;
    }

    /** Draws a concrete beam 0.2 m wide and 0.4 m deep, so 2 kN/m. */
    public void beam(String name, double x1, double y1, double x2, double y2, double underside) {
        bar(name, Carrier.Kind.BEAM, new Point(x1, y1), new Point(x2, y2), 0.2, underside, 0.4);
    }

    /** Draws a concrete column 0.2 m square, so 1 kN/m. */
    public void column(String name, double x, double y, double foot, double head) {
        bar(name, Carrier.Kind.COLUMN, new Point(x - 0.1, y), new Point(x + 0.1, y), 0.2, foot, head - foot);
    }

    public void bar(
            String name, Carrier.Kind kind, Point start, Point end, double width, double underside, double depth) {
        double volume = start.distance(end) * width * depth;
        BarShape shape = new BarShape(
                start,
                end,
                width,
                underside,
                underside,
                depth,
                Bounds.around(List.of(start, end), width, underside, underside + depth),
                volume);
        carriers.add(new Carrier(id(name), kind, shape, barMaterial, barMaterial.unitWeight() * volume));
    }

    public Building building() {
        return new Building(
                List.copyOf(storeys),
                groundLevel,
                walls.stream().map(WallSketch::build).toList(),
                slabs.stream().map(SlabSketch::build).toList(),
                List.copyOf(carriers),
                List.copyOf(unread),
                List.of(),
                List.copyOf(loads),
                List.of(),
                List.copyOf(rooms));
    }

    public Basis basis() {
        return new Basis(
                "EN",
                Options.NONE,
                Category.A,
                imposed,
                partitions,
                finishes,
                finishes,
                snow,
                wind,
                reduction,
                Basis.DEFAULT.soil(),
                0.12,
                site,
                stability);
    }

    /** Takes the loads down, and sees that they add up and go the same way however the building is drawn. */
    public Solved solve() {
        Building building = building();
        Analysis analysis = Takedown.analyse(building, basis(), sections);
        LoadPath path = Extract.of(analysis);
        assertThat(Audit.of(path)).as("sums").isEmpty();
        Figures here = new Figures(path, Elsewhere.HERE);
        for (Elsewhere site : List.of(Elsewhere.TURNED_AND_REVERSED, Elsewhere.MIRRORED)) {
            site.of(building).ifPresent(moved -> {
                List<String> differences = here.differences(new Figures(Takedown.run(moved, basis(), sections), site));
                differences.removeIf(difference -> ties.stream().anyMatch(difference::contains));
                assertThat(differences).as(site.name()).isEmpty();
            });
        }
        return new Solved(analysis, path);
    }

    /** Names figures that hang on a choice among equals in this drawing, and so may change with its direction. */
    public void tied(String... names) {
        assertThat(names).doesNotContain("");
        ties.addAll(List.of(names));
    }

    public static Polygon rectangle(double x1, double y1, double x2, double y2) {
        return (Polygon) Plan.FACTORY.toGeometry(new Envelope(x1, x2, y1, y2));
    }

    /** A wall that is still being drawn. */
    public final class WallSketch {
        private final Identity id;
        private final Axis axis;
        private final List<Extent> openings = new ArrayList<>();
        private final List<WallShape.Recess> recesses = new ArrayList<>();
        private double foot;
        private double headAtStart = 2.5;
        private double headAtEnd = 2.5;
        private double thickness = 0.2;
        private Wall.Core core;
        private Material material = BRICK;
        private String system = "masonry";
        private Boolean bearing = true;
        private Boolean external;
        private boolean named = true;
        private Options options = Options.NONE.with("fk", 5.0);

        private WallSketch(Identity id, Axis axis) {
            this.id = id;
            this.axis = axis;
        }

        public WallSketch levels(double bottom, double top) {
            foot = bottom;
            return heads(top, top);
        }

        public WallSketch heads(double atStart, double atEnd) {
            headAtStart = atStart;
            headAtEnd = atEnd;
            return this;
        }

        public WallSketch thickness(double whole) {
            thickness = whole;
            return this;
        }

        public WallSketch core(double structural, double offset) {
            core = new Wall.Core(structural, offset);
            return this;
        }

        /** Makes it of a material that no system checks, or of plain concrete. */
        public WallSketch of(Material other) {
            material = other;
            return system(other == CONCRETE ? "concrete" : null, Options.NONE);
        }

        public WallSketch system(String other, Options settings) {
            system = other;
            options = settings;
            return this;
        }

        /** Takes null to have it inferred. */
        public WallSketch bearing(Boolean stated) {
            bearing = stated;
            return this;
        }

        public WallSketch inferred() {
            return bearing(null);
        }

        public WallSketch external(boolean stated) {
            external = stated;
            return this;
        }

        /** Cuts an opening between two stations and two world levels. */
        public WallSketch opening(double from, double to, double sill, double soffit) {
            openings.add(new Extent(from, to, sill, soffit));
            return this;
        }

        /** Leaves its openings unnamed, as those of a wall that is drawn as one cut body are. */
        public WallSketch unnamedOpenings() {
            named = false;
            return this;
        }

        public WallSketch recess(Extent extent, Side side, double depth) {
            recesses.add(new WallShape.Recess(extent, side, depth));
            return this;
        }

        private double head(double station) {
            return headAtStart + (headAtEnd - headAtStart) * station / axis.length();
        }

        private Wall build() {
            double[] edges = DoubleStream.concat(
                            DoubleStream.of(0, axis.length()),
                            openings.stream().flatMapToDouble(opening -> DoubleStream.of(opening.from(), opening.to())))
                    .sorted()
                    .distinct()
                    .toArray();
            List<WallShape.Trapezoid> solid = new ArrayList<>();
            for (int i = 1; i < edges.length; i++) {
                addPieces(edges[i - 1], edges[i], solid);
            }
            double volume = thickness
                    * solid.stream().mapToDouble(WallShape.Trapezoid::area).sum();
            List<WallShape.NamedOpening> names = openings.stream()
                    .filter(opening -> named)
                    .map(opening -> new WallShape.NamedOpening("opening-" + openings.indexOf(opening), opening))
                    .toList();
            WallShape shape = new WallShape(
                    axis,
                    thickness,
                    solid,
                    names,
                    recesses,
                    Bounds.around(axis.points(), thickness, foot, Math.max(headAtStart, headAtEnd)),
                    null,
                    volume);
            return new Wall(
                    renamed(id),
                    shape,
                    core == null ? new Wall.Core(thickness, 0) : core,
                    material,
                    system,
                    bearing,
                    external,
                    material.unitWeight() * volume,
                    "",
                    options);
        }

        private void addPieces(double from, double to, List<WallShape.Trapezoid> solid) {
            double level = foot;
            for (Extent opening : openings.stream()
                    .sorted(Comparator.comparingDouble(Extent::bottom))
                    .toList()) {
                if (opening.from() <= from && opening.to() >= to) {
                    if (opening.bottom() > level) {
                        solid.add(new WallShape.Trapezoid(from, to, level, level, opening.bottom(), opening.bottom()));
                    }
                    level = opening.top();
                }
            }
            if (level < head((from + to) / 2) && to - from > 1e-9) {
                solid.add(new WallShape.Trapezoid(from, to, level, level, head(from), head(to)));
            }
        }
    }

    /** A slab that is still being drawn. Its use is FLOOR unless it is changed. */
    public final class SlabSketch {
        private final Identity id;
        private final double underside;
        private final List<SlabShape.Tread> treads = new ArrayList<>();
        private Polygon plan;
        private Point slope = new Point(0, 0);
        private double depth = 0.2;
        private double rise;
        private Material material = CONCRETE;
        private Slab.Use use = Slab.Use.FLOOR;
        private Slab.Spans spans;
        private Double direction;
        private Boolean continuous;
        private Category category;
        private Double ownImposed;
        private Options options = Options.NONE.with(SlabSettings.METHOD, SlabSettings.BY_HAND);

        private SlabSketch(Identity id, Polygon plan, double underside) {
            this.id = id;
            this.plan = plan;
            this.underside = underside;
        }

        /** Takes null to have it inferred. */
        public SlabSketch use(Slab.Use purpose) {
            use = purpose;
            return this;
        }

        public SlabSketch inferred() {
            return use(null);
        }

        public SlabSketch of(Material other) {
            material = other;
            return this;
        }

        public SlabSketch depth(double upright) {
            depth = upright;
            return this;
        }

        /** Makes it a roof that rises so much for each m along x and y, from its level at its least x and y. */
        public SlabSketch pitched(double alongX, double alongY) {
            slope = new Point(alongX, alongY);
            return use(Slab.Use.ROOF);
        }

        /** Makes it a flight of stairs that climbs so far. */
        public SlabSketch climbing(double height) {
            rise = height;
            return use(Slab.Use.STAIR);
        }

        /** Adds the next tread of a stair, with its top at a level. */
        public SlabSketch tread(double x1, double y1, double x2, double y2, double level) {
            treads.add(new SlabShape.Tread(rectangle(x1, y1, x2, y2), level));
            return this;
        }

        /** Replaces its plan by a ring, whose first point comes again at the end. */
        public SlabSketch outline(List<Point> ring) {
            plan = Plan.FACTORY.createPolygon(ring.stream()
                    .map(point -> new Coordinate(point.x(), point.y()))
                    .toArray(Coordinate[]::new));
            return this;
        }

        public SlabSketch without(double x1, double y1, double x2, double y2) {
            Geometry rest = plan.difference(rectangle(x1, y1, x2, y2));
            plan = (Polygon) rest.getGeometryN(0);
            return this;
        }

        /** Lets it span simply, one way, at so many degrees to the x axis. */
        public SlabSketch oneWay(double degrees) {
            direction = degrees;
            return spans(Slab.Spans.ONE_WAY).continuous(false);
        }

        public SlabSketch spans(Slab.Spans how) {
            spans = how;
            return this;
        }

        public SlabSketch continuous(boolean stated) {
            continuous = stated;
            return this;
        }

        public SlabSketch category(Category ofUse) {
            category = ofUse;
            return this;
        }

        public SlabSketch imposed(double load) {
            ownImposed = load;
            return this;
        }

        /** Sets an option. The hand method is set unless this changes it. */
        public SlabSketch with(String key, Object value) {
            options = options.with(key, value);
            return this;
        }

        private Slab build() {
            Envelope box = plan.getEnvelopeInternal();
            SlabShape.Plate plate =
                    new SlabShape.Plate(plan, new Point(box.getMinX(), box.getMinY()), underside, slope, depth);
            double[] levels = Arrays.stream(plan.getCoordinates())
                    .mapToDouble((Coordinate corner) -> plate.bottomAt(new Point(corner.x, corner.y)))
                    .sorted()
                    .toArray();
            Box bounds = new Box(
                    box.getMinX(),
                    box.getMinY(),
                    levels[0],
                    box.getMaxX(),
                    box.getMaxY(),
                    levels[levels.length - 1] + Math.max(depth, rise));
            double volume = plan.getArea() * depth;
            return new Slab(
                    renamed(id),
                    new SlabShape(List.of(plate), bounds, volume, List.copyOf(treads)),
                    material,
                    material.unitWeight() * volume,
                    use,
                    spans,
                    direction,
                    continuous,
                    category,
                    null,
                    ownImposed,
                    null,
                    options);
        }
    }
}
