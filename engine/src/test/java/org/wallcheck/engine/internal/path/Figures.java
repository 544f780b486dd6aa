package org.wallcheck.engine.internal.path;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Formula;

/**
 * Every figure and fact of a load path, in terms that do not depend on how the building was drawn. Each is filed under the
 * names of the fields that lead to it, and the items of a list share one name, as their order is the drawing's.
 */
final class Figures {
    /** Loads may differ by this share, as a slab's grid starts from another corner. */
    private static final double SHARE = 0.03;

    private static final double LEAST = 0.02;

    /** Names given in the order of the drawing, and choices among equals. */
    private static final Set<String> LEFT_OUT = Set.of(
            "startPier", "endPier", "direction", "along", "outline", "aboveLeft", "toLeft", "diagram", "outside");

    private static final Set<String> LEVELS = Set.of("bottom", "top", "level");
    private static final Map<String, String> SIDES = pairs("left", "right");
    private static final Map<String, String> ENDS = pairs(
            "from",
            "to",
            "startsAtOpening",
            "endsAtOpening",
            "startBearing",
            "endBearing",
            "startReaction",
            "endReaction");

    private static final Set<String> STATIONS = Set.of("from", "to", "station");
    private static final Map<Class<?>, RecordComponent[]> FIELDS = new ConcurrentHashMap<>();

    private final Elsewhere site;
    private final Point origin;
    private final Point east;
    private final Point north;
    private final Map<String, List<Double>> numbers = new HashMap<>();
    private final Set<String> facts = new HashSet<>();
    private double wallLength;

    Figures(LoadPath path, Elsewhere site) {
        this.site = site;
        origin = site.moved(new Point(0, 0));
        east = site.turned(new Point(1, 0));
        north = site.turned(new Point(0, 1));
        for (WallDemand wall : path.walls()) {
            wallLength = wall.wall().shape().axis().length();
            add(wall.wall().id().name(), "", wall);
        }
        path.slabs().forEach(slab -> add(slab.slab().id().name(), "", slab));
        path.foundations().forEach(load -> add(load.id().name(), "foundation", load));
        path.findings().forEach(finding -> add("finding", finding.rule(), finding));
        add("", "equilibrium", path.equilibrium());
        add("", "stability", path.stability());
    }

    /** Returns each way in which another drawing's load path differs. */
    List<String> differences(Figures other) {
        List<String> differences = new ArrayList<>();
        facts.stream().filter(fact -> !other.facts.contains(fact)).forEach(fact -> differences.add(fact + " is lost"));
        other.facts.stream().filter(fact -> !facts.contains(fact)).forEach(fact -> differences.add(fact + " is new"));
        numbers.forEach((name, here) -> {
            List<Double> there = other.numbers.getOrDefault(name, new ArrayList<>());
            if (!agree(here, there)) {
                differences.add(name + " " + here + " becomes " + there);
            }
        });
        return differences;
    }

    private static boolean agree(List<Double> here, List<Double> there) {
        Collections.sort(here);
        Collections.sort(there);
        double allowed = LEAST + SHARE * Math.max(-here.get(0), here.get(here.size() - 1));
        boolean agree = here.size() == there.size();
        for (int i = 0; agree && i < here.size(); i++) {
            agree = here.get(i).equals(there.get(i)) || Math.abs(here.get(i) - there.get(i)) <= allowed;
        }
        return agree;
    }

    private void add(String owner, String field, Object value) {
        if (isLeftOut(owner, field, value)) {
            return;
        }
        String name = field.isEmpty() ? owner : owner + "." + nameAsDrawn(field);
        if (value instanceof Pier pier && pier.stretch() != null) {
            // It is listed after either of its neighbours, and has that one's place and base load.
            add(name, "stretch", List.of(pier.height(), pier.head(), pier.wind(), pier.backfill()));
        } else if (value instanceof Number number) {
            file(name, asDrawn(field, number.doubleValue()));
        } else if (value instanceof Point point) {
            addPoint(owner, field, point);
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> add(owner, field, item));
        } else if (value instanceof Map<?, ?> map) {
            add(owner, field, map.values());
        } else if (value instanceof Formula formula) {
            Arrays.stream(formula.values()).forEach(number -> file(name, Math.abs(number)));
        } else if (value instanceof Identity id) {
            facts.add(name + " " + id.name());
        } else if (value instanceof Cause cause) {
            facts.add(name + " " + cause.code());
        } else if (value instanceof Side side) {
            facts.add(name + " " + (site.swapsSides() ? side.opposite() : side));
        } else if (value instanceof Record fields) {
            for (RecordComponent component : FIELDS.computeIfAbsent(fields.getClass(), Class::getRecordComponents)) {
                add(name, component.getName(), read(component, fields));
            }
        } else {
            facts.add(name + " " + value);
        }
    }

    private static boolean isLeftOut(String owner, String field, Object value) {
        return LEFT_OUT.contains(field)
                || value instanceof Wall
                || value instanceof Slab
                || (field.equals("id") && value instanceof String)
                || (owner.endsWith(".peak") && (field.equals("station") || field.equals("sources")));
    }

    private String nameAsDrawn(String field) {
        String side = site.swapsSides() ? SIDES.getOrDefault(field, field) : field;
        return site.reversed ? ENDS.getOrDefault(side, side) : side;
    }

    private double asDrawn(String field, double value) {
        if (LEVELS.contains(field)) {
            return value - site.rise;
        }
        if (site.reversed && STATIONS.contains(field)) {
            return wallLength - value;
        }
        return site.swapsSides() && field.toLowerCase(Locale.ROOT).endsWith("offset") ? -value : value;
    }

    private void addPoint(String owner, String field, Point point) {
        String name = owner + "." + (field.equals("end") ? "start" : field);
        file(name + ".x", point.minus(origin).dot(east));
        file(name + ".y", point.minus(origin).dot(north));
    }

    private void file(String name, double value) {
        numbers.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
    }

    private static Object read(RecordComponent component, Record fields) {
        try {
            return component.getAccessor().invoke(fields);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, String> pairs(String... names) {
        Map<String, String> pairs = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            pairs.put(names[i], names[i ^ 1]);
        }
        return pairs;
    }
}
