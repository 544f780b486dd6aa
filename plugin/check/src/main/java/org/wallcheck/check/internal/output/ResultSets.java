package org.wallcheck.check.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.mapping.Occurrence;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.engine.result.SlabResult;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcOpening;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.ifc.PropertyAppender.Measure;
import org.wallcheck.ifc.PropertyAppender.NewProperty;
import org.wallcheck.ifc.PropertyAppender.NewSet;

/** Writes a model with a Wallcheck_Result set on each wall, each opening with a lintel, and each slab. */
public final class ResultSets {
    /** In m, between the middles of one opening as two files draw it. */
    private static final double SAME_OPENING = 0.15;

    private static final List<String> BASE_LOAD = byAction("BaseLoad");
    private static final List<String> LINE_LOAD = byAction("LineLoad");
    private static final List<String> REACTIONS = byAction("Reactions");
    private static final List<String> AREA_LOAD = byAction("AreaLoad");

    private final List<NewProperty> properties = new ArrayList<>();

    private ResultSets() {}

    /** Writes the model that has this place in the list of models. */
    public static void write(CheckedBuilding checked, int file, Mapped mapped, OutputStream out) throws IOException {
        Result result = checked.result();
        Map<Integer, NewSet> sets = new LinkedHashMap<>();
        for (WallResult wall : result.walls()) {
            String mark = checked.marks().of(wall.id());
            List<Occurrence> same = mapped.of(wall.id());
            for (Occurrence occurrence : same) {
                if (occurrence.file() == file) {
                    IfcElement element = occurrence.element();
                    sets.put(element.id(), new NewSet(element.id(), wall(wall, mark, element)));
                    for (IfcOpening opening : element.openings()) {
                        Member lintel = lintelOver(
                                opening,
                                wall,
                                same.size() > 1 ? same.get(0).element().openings() : List.of());
                        if (lintel != null) {
                            sets.putIfAbsent(opening.id(), new NewSet(opening.id(), lintel(lintel, mark)));
                        }
                    }
                }
            }
        }
        for (SlabResult slab : result.slabs()) {
            for (Occurrence occurrence : mapped.of(slab.id())) {
                if (occurrence.file() == file && occurrence.isInFile()) {
                    IfcElement element = occurrence.element();
                    sets.put(element.id(), new NewSet(element.id(), slab(slab, element)));
                }
            }
        }
        checked.models().get(file).appender().write("Wallcheck_Result", List.copyOf(sets.values()), out);
    }

    // In a wall's copy an opening may have another GlobalId, and is known by its place among those that counted.
    private static @Nullable Member lintelOver(IfcOpening opening, WallResult wall, List<IfcOpening> counted) {
        String guid = counted.stream()
                .filter(other -> samePlace(opening.mesh(), other.mesh()))
                .findFirst()
                .orElse(opening)
                .guid();
        Member worst = null;
        for (Member member : wall.members()) {
            if (guid.equals(member.opening()) && (worst == null || member.status() == Status.FAIL)) {
                worst = member;
            }
        }
        return worst;
    }

    private static boolean samePlace(@Nullable Mesh one, @Nullable Mesh other) {
        if (one == null || other == null) {
            return false;
        }
        double[] a = one.bounds();
        double[] b = other.bounds();
        return IntStream.range(0, 3).allMatch(i -> Math.abs(a[i] + a[i + 3] - b[i] - b[i + 3]) / 2 < SAME_OPENING);
    }

    private static List<NewProperty> wall(WallResult result, String mark, IfcElement element) {
        ResultSets set = new ResultSets();
        set.add("Mark", Measure.LABEL, mark);
        Governing governing = Governing.of(result);
        set.outcome(result.status(), result.reason(), result.utilisation(), governing);
        if (governing != null && governing.member() == null && result.fix() != null) {
            set.add("Fix", Measure.TEXT, result.fix().description());
        }
        set.add("LoadBearing", Measure.BOOLEAN, result.loadBearing());
        set.add("System", Measure.LABEL, result.system());
        Wall wall = result.wall();
        if (wall != null) {
            Load base = result.loads().base();
            set.load(BASE_LOAD, Measure.FORCE, base);
            set.load(
                    LINE_LOAD,
                    Measure.LINEAR_FORCE,
                    base.times(1 / wall.shape().axis().length()));
            set.add("CoreThickness", Measure.LENGTH, wall.core().thickness());
            set.add("GeometryReader", Measure.LABEL, element.body().reader());
        }
        return set.properties;
    }

    private static List<NewProperty> lintel(Member lintel, String mark) {
        ResultSets set = new ResultSets();
        set.add("Mark", Measure.LABEL, mark);
        set.outcome(lintel.status(), lintel.reason(), lintel.utilisation(), Governing.of(lintel));
        set.add("Member", Measure.LABEL, lintel.id());
        set.add("ClearSpan", Measure.LENGTH, lintel.extent().length());
        set.load(REACTIONS, Measure.FORCE, lintel.baseLoad());
        return set.properties;
    }

    private static List<NewProperty> slab(SlabResult result, IfcElement element) {
        ResultSets set = new ResultSets();
        SlabLoads loads = result.loads();
        if (loads == null) {
            set.outcome(Status.NOT_CHECKED, result.reason(), null, null);
            return set.properties;
        }
        set.outcome(Status.NOT_APPLICABLE, "Slabs are loaded but not designed", null, null);
        set.add("Use", Measure.LABEL, Keys.choice(loads.use()));
        set.add("Spans", Measure.LABEL, Keys.choice(loads.spans()));
        set.add("Continuous", Measure.BOOLEAN, loads.continuous());
        set.add("Span", Measure.LENGTH, loads.span());
        set.add("SelfWeight", Measure.PLANAR_FORCE, loads.selfWeight());
        set.load(AREA_LOAD, Measure.PLANAR_FORCE, loads.area());
        for (Figure figure : result.figures()) {
            if (figure.unit().equals("kNm/m")) {
                set.addOnce(camelCase(figure.id()), figure.value());
            }
        }
        set.add("GeometryReader", Measure.LABEL, element.body().reader());
        return set.properties;
    }

    private static String camelCase(String id) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < id.length(); i++) {
            if (id.charAt(i) != '-') {
                name.append(i == 0 || id.charAt(i - 1) == '-' ? Character.toUpperCase(id.charAt(i)) : id.charAt(i));
            }
        }
        return name.toString();
    }

    private void outcome(
            Status status, @Nullable String reason, @Nullable Double utilisation, @Nullable Governing governing) {
        add("Status", Measure.LABEL, status.name());
        add("Reason", Measure.TEXT, reason);
        add("Utilisation", Measure.RATIO, utilisation);
        if (governing != null) {
            add("GoverningCheck", Measure.LABEL, governing.check().id());
            add("Clause", Measure.TEXT, governing.check().clause());
            Member member = governing.member();
            Fix fix = member == null ? null : member.fix();
            add("Fix", Measure.TEXT, fix == null ? null : fix.description());
        }
    }

    private static List<String> byAction(String name) {
        return List.of(name + "Permanent", name + "Imposed", name + "Snow");
    }

    private void load(List<String> names, Measure measure, Load load) {
        add(names.get(0), measure, load.permanent());
        add(names.get(1), measure, load.imposed());
        add(names.get(2), measure, load.snow());
    }

    // The names of a set's properties must differ.
    private void addOnce(String name, double moment) {
        if (properties.stream().noneMatch(property -> property.name().equals(name))) {
            add(name, Measure.LINEAR_MOMENT, moment);
        }
    }

    private void add(String name, Measure measure, @Nullable Object value) {
        if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
            return;
        }
        properties.add(new NewProperty(
                name,
                measure,
                value instanceof Double number ? Double.valueOf(Math.round(number * 1000) / 1000.0) : value));
    }
}
