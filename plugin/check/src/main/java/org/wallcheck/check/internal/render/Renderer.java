package org.wallcheck.check.internal.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.ifc.IfcElement;

/** Draws views of one scene. Any number of threads may ask. */
public final class Renderer {
    private static final int SECTION = 0x7A838F;
    private static final int OUTLINE = 0x20242A;

    private final Scene scene;

    public Renderer(Scene scene) {
        this.scene = scene;
    }

    /** Returns a PNG of the view, with the marked members in a colour (0xRRGGBB) and the rest of their walls in its tint. */
    public byte[] snapshot(View view, List<Spot> marked, int colour) {
        Map<Integer, List<Spot>> marks = new HashMap<>();
        for (Spot spot : marked) {
            marks.computeIfAbsent(spot.key(), key -> new ArrayList<>()).add(spot);
        }
        List<Cut> limits = view.camera().frustum();
        limits.addAll(view.cuts());
        List<Integer> visible = scene.within(limits);
        visible.removeAll(view.hidden());
        // From the front, so that most of a large building is hidden by the time its turn comes.
        Cut ahead = new Cut(view.camera().eye(), view.camera().direction());
        visible.sort((one, other) ->
                Double.compare(ahead.leastDepth(scene.bounds(one)), ahead.leastDepth(scene.bounds(other))));

        // Among whole walls, the one that the view is about stands out by its colour; among members, by its outline.
        boolean members = marked.get(0).member() != null;
        boolean singledOut = !view.outline().isEmpty();

        Raster raster = new Raster();
        Painter painter = new Painter(raster, view.camera());
        // Marks go first, so that they stay on top of faces in the same plane.
        for (int key : visible) {
            List<Spot> spots = marks.get(key);
            if (spots != null && !painter.hides(scene.bounds(key))) {
                for (Spot spot : spots) {
                    if (members || !singledOut || key == marked.get(0).key()) {
                        draw(painter, key, view, spot.limits(), colour, colour);
                    }
                }
                draw(painter, key, view, List.of(), tint(colour), tint(colour));
            }
        }
        for (int key : visible) {
            if (!marks.containsKey(key) && scene.hasBody(key) && !painter.hides(scene.bounds(key))) {
                draw(painter, key, view, List.of(), colourOf(scene.kind(key)), SECTION);
            }
        }
        if (members || isSlight(marked.get(0).shape())) {
            painter.outline(view.outline(), OUTLINE);
        }
        return raster.png();
    }

    private void draw(Painter painter, int key, View view, List<Cut> limits, int colour, int cutColour) {
        List<Cut> through = new ArrayList<>();
        for (Cut cut : view.cuts()) {
            if (cut.greatestDepth(scene.bounds(key)) > 0) {
                through.add(cut);
            }
        }
        List<Cut> all = new ArrayList<>(through);
        all.addAll(limits);
        painter.draw(scene.mesh(key), all, through, colour, cutColour);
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
            case FOOTING -> 0xB9BBBD;
            case CURTAIN_WALL -> 0xD5E6F0;
        };
    }
}
