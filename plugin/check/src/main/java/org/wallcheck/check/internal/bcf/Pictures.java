package org.wallcheck.check.internal.bcf;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.check.internal.render.Camera;
import org.wallcheck.check.internal.render.Cut;
import org.wallcheck.check.internal.render.Drawing;
import org.wallcheck.check.internal.render.Framing;
import org.wallcheck.check.internal.render.Marking;
import org.wallcheck.check.internal.render.Scene;
import org.wallcheck.check.internal.render.Spot;
import org.wallcheck.check.internal.render.View;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.ifc.IfcElement;

/** The viewpoints of a cause, with their snapshots. */
final class Pictures {
    /** Stands in where a finding names no element. */
    static final Identity WHOLE_BUILDING = new Identity(Scene.EVERYTHING, "", "the model", "");

    /** A viewpoint that is yet to be laid out in a version, and its rendering. */
    record Picture(Xml view, byte[] snapshot) {}

    private final List<IfcElement> elements;
    private final Scene scene;
    private final Framing framing;

    Pictures(List<IfcElement> elements) {
        this.elements = elements;
        scene = new Scene(elements);
        framing = new Framing(scene);
    }

    /** A view of a storey, with the numbers of the causes that share it. */
    private record Overview(View view, boolean open, List<Integer> causes) {}

    /** Returns for each cause a close view of its worst place and, if it has other elements, one of that storey. */
    List<List<Picture>> of(List<Cause> causes) {
        Picture[] close = new Picture[causes.size()];
        Picture[] wide = new Picture[causes.size()];
        List<Runnable> work = new ArrayList<>();
        for (Overview overview : overviews(causes)) {
            work.add(() -> draw(overview, causes, wide));
        }
        for (int i = 0; i < close.length; i++) {
            int cause = i;
            work.add(() -> close[cause] = closeUp(causes.get(cause)));
        }
        Cores.each(work, Runnable::run);
        List<List<Picture>> pictures = new ArrayList<>();
        for (int i = 0; i < close.length; i++) {
            pictures.add(wide[i] == null ? List.of(close[i]) : List.of(close[i], wide[i]));
        }
        return pictures;
    }

    /** Returns a cause's places, the worst of those that can be found first. */
    private List<Spot> spots(Cause cause) {
        List<Spot> spots = new ArrayList<>();
        for (Cause.Case place : cause.cases()) {
            spots.add(place.spot());
        }
        spots.sort((one, other) -> Boolean.compare(scene.locates(other.key()), scene.locates(one.key())));
        return spots;
    }

    private boolean hasOverview(Cause cause, Spot chief) {
        return cause.elements().size() > 1 && scene.locates(chief.key());
    }

    private Picture closeUp(Cause cause) {
        List<Spot> spots = spots(cause);
        Spot chief = spots.get(0);
        Set<String> all = globalIds(cause);
        Set<String> own = new LinkedHashSet<>();
        addGlobalIds(chief.key(), own);
        int colour = cause.grade().colour();
        View view = framing.closeUp(chief);
        return new Picture(
                view(view, hasOverview(cause, chief) ? own : all, all, colour),
                Drawing.snapshots(scene, view, List.of(new Marking(spots, colour)))
                        .get(0));
    }

    private List<Overview> overviews(List<Cause> causes) {
        List<Overview> overviews = new ArrayList<>();
        for (int i = 0; i < causes.size(); i++) {
            Cause cause = causes.get(i);
            Spot chief = spots(cause).get(0);
            if (hasOverview(cause, chief)) {
                // The box that stands for an unread element belongs in its own topic's picture alone.
                boolean open = cause.elements().stream().allMatch(id -> scene.hasBody(id.key()));
                overview(framing.storey(chief), open, overviews).causes().add(i);
            }
        }
        return overviews;
    }

    private static Overview overview(View view, boolean open, List<Overview> overviews) {
        for (Overview overview : overviews) {
            if (open && overview.open() && overview.view().isLike(view)) {
                return overview;
            }
        }
        overviews.add(new Overview(view, open, new ArrayList<>()));
        return overviews.get(overviews.size() - 1);
    }

    private void draw(Overview overview, List<Cause> causes, Picture[] into) {
        List<Marking> markings = new ArrayList<>();
        for (int cause : overview.causes()) {
            // The cut passes below lintels, so the walls are marked whole.
            List<Spot> walls = new ArrayList<>();
            for (Identity id : causes.get(cause).elements()) {
                walls.add(new Spot(id.key(), null, null, null));
            }
            markings.add(new Marking(walls, causes.get(cause).grade().colour()));
        }
        List<byte[]> snapshots = Drawing.snapshots(scene, overview.view(), markings);
        for (int i = 0; i < markings.size(); i++) {
            int cause = overview.causes().get(i);
            Set<String> all = globalIds(causes.get(cause));
            into[cause] =
                    new Picture(view(overview.view(), all, all, markings.get(i).colour()), snapshots.get(i));
        }
    }

    /** Returns each element's own GlobalId and those of its parts, which are all that a viewer can show of some walls. */
    Set<String> globalIds(Cause cause) {
        Set<String> ids = new LinkedHashSet<>();
        for (Identity id : cause.elements()) {
            addGlobalIds(id.key(), ids);
        }
        return ids;
    }

    private void addGlobalIds(int key, Set<String> ids) {
        if (key != Scene.EVERYTHING) {
            ids.add(elements.get(key).guid());
            ids.addAll(elements.get(key).body().drawnBy());
        }
    }

    /** Returns whether a viewpoint outlines one of a cause's places, whatever its GlobalId now is. */
    boolean outlines(Xml view, Cause cause) {
        List<Xml> corners = view.descendants("StartPoint");
        if (corners.isEmpty()) {
            return false;
        }
        Vector3D middle = Vector3D.ZERO;
        for (Xml corner : corners) {
            Vector3D point = Vector3D.of(
                    VisInfo.number(corner.textOf("X")),
                    VisInfo.number(corner.textOf("Y")),
                    VisInfo.number(corner.textOf("Z")));
            middle = middle.add(1.0 / corners.size(), point);
        }
        for (Cause.Case place : cause.cases()) {
            if (scene.centre(place.spot()).distance(middle) < 0.75) {
                return true;
            }
        }
        return false;
    }

    private Xml view(View view, Set<String> selected, Set<String> coloured, int colour) {
        Set<String> hidden = new LinkedHashSet<>();
        for (int key : view.hidden()) {
            addGlobalIds(key, hidden);
        }
        Xml hints = new Xml("ViewSetupHints")
                .attribute("SpacesVisible", "false")
                .attribute("SpaceBoundariesVisible", "false")
                .attribute("OpeningsVisible", "false");
        Xml paint = components("Color", coloured)
                .attribute("Color", Integer.toHexString(1 << 24 | colour).substring(1));
        Xml components = new Xml("Components")
                .add(hints)
                .add(components("Selection", selected))
                .add(new Xml("Visibility")
                        .attribute("DefaultVisibility", "true")
                        .add(components("Exceptions", hidden)))
                .add(new Xml("Coloring").add(paint));
        Xml camera = new Xml("PerspectiveCamera")
                .add(vector("CameraViewPoint", view.camera().eye()))
                .add(vector("CameraDirection", view.camera().direction()))
                .add(vector("CameraUpVector", view.camera().up()))
                .add("FieldOfView", Formula.number(Camera.FIELD_OF_VIEW, 0))
                .add("AspectRatio", Formula.number(Camera.ASPECT, 1));
        Xml lines = new Xml("Lines");
        List<Vector3D> outline = view.outline();
        for (int i = 0; i < outline.size(); i++) {
            Xml end = vector("EndPoint", outline.get((i + 1) % outline.size()));
            lines.add(new Xml("Line").add(vector("StartPoint", outline.get(i))).add(end));
        }
        Xml planes = new Xml("ClippingPlanes");
        for (Cut cut : view.cuts()) {
            planes.add(new Xml("ClippingPlane")
                    .add(vector("Location", cut.point()))
                    .add(vector("Direction", cut.away())));
        }
        return new Xml("VisualizationInfo")
                .add(components)
                .add(camera)
                .add(lines)
                .add(planes);
    }

    private static Xml components(String name, Set<String> globalIds) {
        Xml list = new Xml(name);
        for (String globalId : globalIds) {
            list.add(new Xml("Component").attribute("IfcGuid", globalId));
        }
        return list;
    }

    private static Xml vector(String name, Vector3D vector) {
        return new Xml(name)
                .add("X", Formula.number(vector.getX(), 6))
                .add("Y", Formula.number(vector.getY(), 6))
                .add("Z", Formula.number(vector.getZ(), 6));
    }
}
