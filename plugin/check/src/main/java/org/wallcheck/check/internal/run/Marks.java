package org.wallcheck.check.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.WallResult;

/**
 * The walls' marks, such as W1-K7: the storey, and the square of a 1 m grid in which the wall's middle lies. A mark
 * depends on no other wall's, and on no name or GlobalId, so it outlasts a revision as a running number would not.
 */
public final class Marks {
    public static final Marks NONE = new Marks(Map.of());

    /** Without I and O, which read as digits. */
    private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    /** The grid repeats after the column ZZ and the row 200, so that a far site has short marks too. */
    private static final int COLUMNS = 600;

    private static final int ROWS = 200;

    /** In m. It keeps the grid's lines away from the round positions at which walls are drawn. */
    private static final double GRID_SHIFT = 0.637;

    /** In m, how far under its storey's level a wall may begin. */
    private static final double UNDER_LEVEL = 0.6;

    private final Map<Integer, String> byKey;

    private Marks(Map<Integer, String> byKey) {
        this.byKey = byKey;
    }

    /**
     * Marks every wall.
     *
     * @param datum world z of the building's zero; the storey nearest to it is number 0
     * @param earlier marks by GlobalId, which those walls keep wherever they have moved
     */
    public static Marks of(List<WallResult> walls, List<Storey> storeys, double datum, Map<String, String> earlier) {
        Map<Integer, String> marks = new HashMap<>();
        Set<String> taken = new HashSet<>();
        Map<String, List<WallResult>> bySquare = new TreeMap<>();
        int ground = nearest(storeys, datum);
        for (WallResult wall : walls) {
            String kept = earlier.get(wall.id().guid());
            if (kept != null && taken.add(kept)) {
                marks.put(wall.id().key(), kept);
            } else {
                int storey = storeyOf(wall, storeys) - ground;
                String square = "W" + (storey < 0 ? "B" + -storey : storey) + "-" + square(wall.wall());
                bySquare.computeIfAbsent(square, key -> new ArrayList<>()).add(wall);
            }
        }
        bySquare.forEach((square, sharing) -> {
            sharing.sort(Marks::largestFirst);
            int place = 1;
            for (WallResult wall : sharing) {
                String mark = square;
                while (!taken.add(mark)) {
                    mark = square + letters(place++).toLowerCase(Locale.ROOT);
                }
                marks.put(wall.id().key(), mark);
            }
        });
        return new Marks(marks);
    }

    /** Returns a wall's mark; empty for any other element. */
    public String of(Identity id) {
        return of(id.key());
    }

    public String of(int key) {
        return byKey.getOrDefault(key, "");
    }

    /** Returns a cause in English with the walls in it called by their marks, as many share a name; empty for none. */
    public String text(@Nullable Cause cause) {
        return cause == null ? "" : marked(cause).text();
    }

    /** Returns a cause in which the walls are called by their marks. */
    public Cause marked(Cause cause) {
        Map<String, Object> figures = new HashMap<>(cause.figures());
        figures.replaceAll((name, figure) -> markedFigure(figure));
        return new Cause(
                cause.code(), cause.elements().stream().map(this::renamed).toList(), figures, cause.resolution());
    }

    private Object markedFigure(Object figure) {
        if (figure instanceof List<?> items) {
            return items.stream().map(this::markedFigure).toList();
        }
        if (figure instanceof Cause inner) {
            return marked(inner);
        }
        return figure instanceof Identity id ? renamed(id) : figure;
    }

    private Identity renamed(Identity id) {
        return of(id).isEmpty() ? id : new Identity(id.key(), id.guid(), of(id), id.storey());
    }

    /** Returns such as "W1-K7 Outer wall", or the label of an element that has no mark. */
    public String label(Identity id) {
        String mark = of(id);
        return mark.isEmpty() ? id.label() : (mark + " " + id.name()).strip();
    }

    private static int nearest(List<Storey> storeys, double level) {
        int nearest = 0;
        for (int i = 1; i < storeys.size(); i++) {
            if (Math.abs(storeys.get(i).level() - level)
                    < Math.abs(storeys.get(nearest).level() - level)) {
                nearest = i;
            }
        }
        return nearest;
    }

    /** Returns the highest storey that the wall stands in; that of its name only if it has no body. */
    private static int storeyOf(WallResult result, List<Storey> storeys) {
        Wall wall = result.wall();
        int found = 0;
        for (int i = 0; i < storeys.size(); i++) {
            Storey storey = storeys.get(i);
            if (wall == null
                    ? storey.name().equals(result.id().storey())
                    : storey.level() <= wall.shape().bounds().minZ() + UNDER_LEVEL) {
                found = i;
            }
        }
        return found;
    }

    private static String square(@Nullable Wall wall) {
        if (wall == null) {
            return "0";
        }
        Point middle = middle(wall);
        return letters(Math.floorMod((long) Math.floor(middle.x() + GRID_SHIFT), COLUMNS))
                + (1 + Math.floorMod((long) Math.floor(middle.y() + GRID_SHIFT), ROWS));
    }

    private static Point middle(Wall wall) {
        Axis axis = wall.shape().axis();
        return axis.pointAt(axis.length() / 2);
    }

    private static String letters(int index) {
        int count = LETTERS.length();
        return (index < count ? "" : letters(index / count - 1)) + LETTERS.charAt(index % count);
    }

    /** In a shared square, a partition or a lining that is added does not take the main wall's mark. */
    private static int largestFirst(WallResult one, WallResult other) {
        int order = Arrays.compare(rank(one.wall()), rank(other.wall()));
        return order != 0 ? order : one.id().guid().compareTo(other.id().guid());
    }

    private static long[] rank(@Nullable Wall wall) {
        if (wall == null) {
            return new long[0];
        }
        Box bounds = wall.shape().bounds();
        double volume = wall.shape().axis().length() * wall.shape().thickness() * (bounds.maxZ() - bounds.minZ());
        return DoubleStream.of(-volume, bounds.minX(), bounds.minY(), bounds.minZ())
                .mapToLong(value -> Math.round(100 * value))
                .toArray();
    }
}
