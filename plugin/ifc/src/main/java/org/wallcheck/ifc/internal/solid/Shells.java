package org.wallcheck.ifc.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.internal.step.Ints;

/** Makes a solid of a file's faces, which may be inverted, wound this way and that, or listed twice. */
public final class Shells {
    private static final double WELD = 1e-5;
    private static final double TRIMMINGS_SHARE = 0.25;

    private final List<Patch> patches;
    private final List<int[]> edgesOf = new ArrayList<>();
    private final Map<Long, Integer> edgeNumbers = new HashMap<>();

    /** For each edge, the patches along it: the number plus one, negative where the patch runs it backwards. */
    private final List<Ints> users = new ArrayList<>();

    /** One face of the file: its edges, and the convex faces that fill them. */
    public record Patch(Region boundary, List<Face> faces) {
        public static Patch flat(Region boundary) {
            List<Face> faces = new ArrayList<>(1);
            boundary.addFaces(faces);
            return new Patch(boundary, faces);
        }

        /**
         * Returns a face on a surface of parallel straight lines, or null if its edges cross.
         *
         * @param unrolled the same rings in the plane, with x along those lines
         */
        public static @Nullable Patch ruled(List<double[]> rings, List<double[]> unrolled) {
            if (rings.isEmpty()) {
                return null;
            }
            double[] areas =
                    unrolled.stream().mapToDouble(ring -> Rings.area(ring)[2]).toArray();
            double outline = Arrays.stream(areas).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
            List<double[]> space = new ArrayList<>(rings);
            List<double[]> plane = new ArrayList<>(unrolled);
            for (int i = 0; i < areas.length; i++) {
                if (areas[i] / outline > 0 && areas[i] / outline < 1) {
                    space.set(i, Rings.reversed(rings.get(i)));
                    plane.set(i, Rings.reversed(unrolled.get(i)));
                }
            }
            List<Face> faces = Trapezoids.strips(plane, space, outline);
            return faces == null ? null : new Patch(new Region(space), faces);
        }
    }

    private Shells(List<Patch> patches) {
        this.patches = patches;
        int corners = 0;
        for (Patch patch : patches) {
            for (double[] ring : patch.boundary().rings()) {
                corners += ring.length / 3;
            }
        }
        Vertices vertices = new Vertices(corners, WELD);
        for (Patch patch : patches) {
            Ints edges = new Ints(4);
            for (double[] ring : patch.boundary().rings()) {
                if (ring.length > 0 && !patch.faces().isEmpty()) {
                    linkRing(ring, vertices, edges);
                }
            }
            edgesOf.add(edges.toArray());
        }
    }

    private void linkRing(double[] ring, Vertices vertices, Ints edges) {
        int first = vertices.number(ring, 0);
        int from = first;
        for (int i = 3; i <= ring.length; i += 3) {
            int to = i < ring.length ? vertices.number(ring, i) : first;
            link(from, to, edges);
            from = to;
        }
    }

    private void link(int from, int to, Ints edges) {
        if (from != to) {
            // The odd factor spreads the keys, whose halves would otherwise cancel in Long.hashCode.
            long key = (((long) Math.min(from, to) << 32) | Math.max(from, to)) * 0x9e3779b97f4a7c15L;
            Integer edge = edgeNumbers.putIfAbsent(key, users.size());
            if (edge == null) {
                edge = users.size();
                users.add(new Ints(2));
            }
            users.get(edge).add((edgesOf.size() + 1) * (from < to ? 1 : -1));
            edges.add(edge);
        }
    }

    /** Returns the solid wound outwards, with no faces if it has no volume, or null if the faces leave it open. */
    public static @Nullable Solid close(List<Patch> patches) {
        Shells shells = new Shells(patches);
        Solid solid = assemble(shells.sheets(false));
        if (solid == null) {
            solid = assemble(shells.sheets(true));
        }
        if (solid == null || solid.faces().isEmpty()) {
            Solid once = assemble(new Shells(shells.distinct()).sheets(true));
            solid = once == null ? solid : once;
        }
        return solid != null ? solid : assemble(new Shells(shells.needed()).sheets(false));
    }

    /** Tells whether open patches are only small flat sheets beside the solids, as the panes of a stair's railing are. */
    public static boolean areTrimmings(List<Patch> open, List<Solid> solids) {
        double allowed = 0;
        for (Solid solid : solids) {
            allowed += TRIMMINGS_SHARE * Moments.of(solid).area();
        }
        for (Solid sheet : new Shells(open).sheets(false)) {
            Face first = sheet.faces().get(0);
            allowed -= Moments.of(sheet).area();
            if (allowed < 0 || sheet.faces().stream().anyMatch(face -> first.warp(face.points) > Tolerances.SAGITTA)) {
                return false;
            }
        }
        return true;
    }

    /** Leaves out each patch whose every edge is closed without it: Revit writes some faces both whole and in triangles. */
    private List<Patch> needed() {
        List<Patch> needed = new ArrayList<>();
        for (int i = 0; i < patches.size(); i++) {
            if (!Arrays.stream(edgesOf.get(i)).allMatch(edge -> users.get(edge).size() == 3)) {
                needed.add(patches.get(i));
            }
        }
        return needed;
    }

    private List<Patch> distinct() {
        Set<List<Integer>> seen = new HashSet<>();
        List<Patch> distinct = new ArrayList<>();
        for (int i = 0; i < patches.size(); i++) {
            if (seen.add(Arrays.stream(edgesOf.get(i)).sorted().boxed().toList())) {
                distinct.add(patches.get(i));
            }
        }
        return distinct;
    }

    /** Returns the sets of patches that hang together, if asked with each patch turned to agree with its neighbours. */
    private List<Solid> sheets(boolean turning) {
        int[] sense = new int[patches.size()];
        List<Solid> sheets = new ArrayList<>();
        for (int seed = 0; seed < sense.length; seed++) {
            if (sense[seed] == 0 && !patches.get(seed).faces().isEmpty()) {
                sheets.add(sheet(seed, sense, turning));
            }
        }
        return sheets;
    }

    private Solid sheet(int seed, int[] sense, boolean turning) {
        List<Face> faces = new ArrayList<>();
        Ints queue = new Ints();
        queue.add(seed);
        sense[seed] = 1;
        int agreeing = 0;
        for (int next = 0; next < queue.size(); next++) {
            int patch = queue.get(next);
            agreeing += sense[patch];
            for (Face face : patches.get(patch).faces()) {
                faces.add(sense[patch] > 0 ? face : face.flipped());
            }
            for (int edge : edgesOf.get(patch)) {
                Ints pair = users.get(edge);
                int other = pair.size() == 2 ? Math.abs(pair.get(0)) + Math.abs(pair.get(1)) - 2 - patch : patch;
                if (sense[other] == 0) {
                    boolean opposed = (pair.get(0) > 0) != (pair.get(1) > 0);
                    sense[other] = opposed || !turning ? sense[patch] : -sense[patch];
                    queue.add(other);
                }
            }
        }
        Solid sheet = new Solid(faces);
        return agreeing < 0 ? sheet.flipped() : sheet;
    }

    // Sheets that are open alone may close together, across T-junctions or edges that more than two faces share.
    private static @Nullable Solid assemble(List<Solid> sheets) {
        List<Solid> lumps = new ArrayList<>();
        List<Face> loose = new ArrayList<>();
        for (Solid sheet : sheets) {
            Moments moments = Moments.of(sheet);
            if (moments.closed() && !moments.isFlat()) {
                lumps.add(sheet);
            } else {
                loose.addAll(sheet.faces());
            }
        }
        if (!loose.isEmpty()) {
            Solid rest = new Solid(loose);
            Moments moments = Moments.of(rest);
            if (!moments.closed()) {
                return null;
            }
            if (!moments.isFlat()) {
                lumps.add(rest);
            }
        }
        return lumps.size() == 1 ? lumps.get(0).outward() : nested(lumps);
    }

    // A lump that is wound against the one around it is a cavity. Any other is matter, however it is wound.
    private static Solid nested(List<Solid> lumps) {
        BoxTree<Solid> tree = new BoxTree<>(lumps);
        Map<Solid, Double> volumes = new HashMap<>();
        Map<Solid, Solid> outward = new HashMap<>();
        for (Solid lump : lumps) {
            volumes.put(lump, lump.volume());
            outward.put(lump, lump.outward());
        }
        List<Face> faces = new ArrayList<>();
        for (Solid lump : lumps) {
            Solid matter = outward.getOrDefault(lump, lump);
            double volume = volumes.getOrDefault(lump, 0.0);
            double[] inside = matter.faces().get(0).probe(-Tolerances.FLAT);
            boolean cavity = false;
            for (Solid other : tree.near(Bounds.of(inside), 0)) {
                cavity |= volumes.getOrDefault(other, 0.0) / volume < -1
                        && outward.getOrDefault(other, other).contains(inside);
            }
            faces.addAll((cavity ? matter.flipped() : matter).faces());
        }
        return new Solid(faces);
    }
}
