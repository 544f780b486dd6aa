package org.wallcheck.check.internal.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.ifc.IfcElement;

/** One view of a scene, drawn once and then coloured for each of its markings. Only one of them may mark members. */
public final class Drawing {
    private static final int SECTION = 0x7A838F;
    private static final int OUTLINE = 0x20242A;

    private final Scene scene;
    private final View view;

    /** The sides of the picture and the view's cuts. */
    private final Cut[] limits;

    private final Raster raster = new Raster();
    private final Painter painter;

    /** What each of the painter's parts is, by its number. */
    private final List<Part> parts = new ArrayList<>();

    private enum Role {
        SURFACE,
        SECTION,
        MEMBER,
        OUTLINE
    }

    private record Part(int key, Role role) {}

    private Drawing(Scene scene, View view) {
        this.scene = scene;
        this.view = view;
        List<Cut> all = view.camera().frustum();
        all.addAll(view.cuts());
        limits = all.toArray(new Cut[0]);
        painter = new Painter(raster, view.camera());
    }

    /** Returns a PNG for each marking. */
    public static List<byte[]> snapshots(Scene scene, View view, List<Marking> markings) {
        Drawing drawing = new Drawing(scene, view);
        drawing.draw(markings);
        return markings.stream().map(drawing::png).toList();
    }

    private void draw(List<Marking> markings) {

        List<Integer> visible = scene.within(limits);
        visible.removeAll(view.hidden());
        // From the front, so that most of a large building is hidden by the time its turn comes.
        Cut ahead = new Cut(view.camera().eye(), view.camera().direction());
        visible.sort((one, other) ->
                Double.compare(ahead.leastDepth(scene.bounds(one)), ahead.leastDepth(scene.bounds(other))));

        // Marks go first, so that they stay on top of faces in the same plane.
        Map<Integer, List<Spot>> marks = new HashMap<>();
        for (Marking marking : markings) {
            for (Spot spot : marking.spots()) {
                marks.computeIfAbsent(spot.key(), key -> new ArrayList<>()).add(spot);
            }
        }
        for (int key : visible) {
            List<Spot> spots = marks.get(key);
            if (spots != null && !painter.hides(scene.bounds(key))) {
                for (Spot spot : spots) {
                    if (!spot.limits().isEmpty() && standsOut(spot, markings.get(0))) {
                        draw(key, spot.limits());
                    }
                }
                draw(key, List.of());
            }
        }
        for (int key : visible) {
            if (!marks.containsKey(key) && scene.hasBody(key) && !painter.hides(scene.bounds(key))) {
                draw(key, List.of());
            }
        }
        Spot chief = markings.get(0).spots().get(0);
        if (chief.member() != null || isSlight(chief.shape())) {
            painter.outline(view.outline(), part(chief.key(), Role.OUTLINE));
        }
        raster.finish();
    }

    /** Draws what the view's limits leave of an element, or of the member that further cuts make of it. */
    private void draw(int key, List<Cut> member) {
        List<Cut> cuts = new ArrayList<>();
        for (Cut cut : view.cuts()) {
            if (cut.greatestDepth(scene.bounds(key)) > 0) {
                cuts.add(cut);
            }
        }
        List<Cut> capped = List.copyOf(cuts);
        cuts.addAll(member);
        Body body = scene.body(key);
        for (Cut cut : capped) {
            painter.cap(body, cut, cuts, part(key, member.isEmpty() ? Role.SECTION : Role.MEMBER));
        }
        painter.draw(body, limits, cuts, part(key, member.isEmpty() ? Role.SURFACE : Role.MEMBER));
    }

    private int part(int key, Role role) {
        parts.add(new Part(key, role));
        return parts.size() - 1;
    }

    /** Among whole walls, the one that a close view is about stands out by its colour; among members, by its outline. */
    private boolean standsOut(Spot spot, Marking marking) {
        Spot chief = marking.spots().get(0);
        return chief.member() != null || view.outline().isEmpty() || spot.key() == chief.key();
    }

    private byte[] png(Marking marking) {
        Set<Integer> tinted = new HashSet<>();
        Set<Integer> coloured = new HashSet<>();
        for (Spot spot : marking.spots()) {
            (spot.limits().isEmpty() && standsOut(spot, marking) ? coloured : tinted).add(spot.key());
        }
        int[] colours = new int[parts.size()];
        for (int i = 0; i < colours.length; i++) {
            Part part = parts.get(i);
            if (part.role() == Role.OUTLINE) {
                colours[i] = OUTLINE;
            } else if (part.role() == Role.MEMBER || coloured.contains(part.key())) {
                colours[i] = marking.colour();
            } else if (tinted.contains(part.key())) {
                colours[i] = tint(marking.colour());
            } else {
                colours[i] = part.role() == Role.SECTION ? SECTION : colourOf(scene.kind(part.key()));
            }
        }
        return raster.png(colours);
    }

    /** Returns whether a wall is so small that its colour alone may be missed. */
    private static boolean isSlight(@Nullable WallShape shape) {
        return shape != null
                && Math.min(
                                shape.axis().length(),
                                shape.bounds().maxZ() - shape.bounds().minZ())
                        < 0.5;
    }

    private static int tint(int colour) {
        return ((colour >> 2) & 0x3F3F3F) + ((colour >> 3) & 0x1F1F1F) + 0xA0A0A0;
    }

    private static int colourOf(IfcElement.Kind kind) {
        return switch (kind) {
            case WALL -> 0xF4F2EC;
            case SLAB, STAIR, COVERING -> 0xD3D8DE;
            case ROOF -> 0xBAC3CD;
            case BEAM, MEMBER, COLUMN -> 0xD5CDBE;
            case FOOTING, OTHER -> 0xB9BBBD;
            case CURTAIN_WALL -> 0xD5E6F0;
        };
    }
}
