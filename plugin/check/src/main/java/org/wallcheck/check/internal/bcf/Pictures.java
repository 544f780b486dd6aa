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
import org.wallcheck.check.internal.xml.Xml;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.work.Cores;

/** The viewpoints of an issue, with their snapshots. */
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

    /** A view of a storey, with the numbers of the issues that share it. */
    private record Overview(View view, boolean open, List<Integer> issues) {}

    /** Returns for each issue a close view of its worst place and, if it has other elements, one of that storey. */
    List<List<Picture>> of(List<Issue> issues) {
        Picture[] close = new Picture[issues.size()];
        Picture[] wide = new Picture[issues.size()];
        List<Runnable> work = new ArrayList<>();
        for (Overview overview : overviews(issues)) {
            work.add(() -> draw(overview, issues, wide));
        }
        for (int i = 0; i < close.length; i++) {
            int issue = i;
            work.add(() -> close[issue] = closeUp(issues.get(issue)));
        }
        Cores.each(work, Runnable::run);
        List<List<Picture>> pictures = new ArrayList<>();
        for (int i = 0; i < close.length; i++) {
            pictures.add(wide[i] == null ? List.of(close[i]) : List.of(close[i], wide[i]));
        }
        return pictures;
    }

    /** Returns an issue's places, the worst of those that can be found first. */
    private List<Spot> spots(Issue issue) {
        List<Spot> spots = new ArrayList<>();
        for (Issue.Case place : issue.cases()) {
            spots.add(place.spot());
        }
        spots.sort((one, other) -> Boolean.compare(scene.locates(other.key()), scene.locates(one.key())));
        return spots;
    }

    private boolean hasOverview(Issue issue, Spot chief) {
        return issue.elements().size() > 1 && scene.locates(chief.key());
    }

    private Picture closeUp(Issue issue) {
        List<Spot> spots = spots(issue);
        Spot chief = spots.get(0);
        Set<String> all = globalIds(issue);
        Set<String> own = new LinkedHashSet<>();
        addGlobalIds(chief.key(), own);
        int colour = issue.grade().colour();
        View view = framing.closeUp(chief);
        return new Picture(
                view(view, hasOverview(issue, chief) ? own : all, all, colour),
                Drawing.snapshots(scene, view, List.of(new Marking(spots, colour)))
                        .get(0));
    }

    private List<Overview> overviews(List<Issue> issues) {
        List<Overview> overviews = new ArrayList<>();
        for (int i = 0; i < issues.size(); i++) {
            Issue issue = issues.get(i);
            Spot chief = spots(issue).get(0);
            if (hasOverview(issue, chief)) {
                // The box that stands for an unread element belongs in its own topic's picture alone.
                boolean open = issue.elements().stream().allMatch(id -> scene.hasBody(id.key()));
                overview(framing.storey(chief), open, overviews).issues().add(i);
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

    private void draw(Overview overview, List<Issue> issues, Picture[] into) {
        List<Marking> markings = new ArrayList<>();
        for (int issue : overview.issues()) {
            // The cut passes below lintels, so the walls are marked whole.
            List<Spot> walls = new ArrayList<>();
            for (Identity id : issues.get(issue).elements()) {
                walls.add(new Spot(id.key(), null, null, null));
            }
            markings.add(new Marking(walls, issues.get(issue).grade().colour()));
        }
        List<byte[]> snapshots = Drawing.snapshots(scene, overview.view(), markings);
        for (int i = 0; i < markings.size(); i++) {
            int issue = overview.issues().get(i);
            Set<String> all = globalIds(issues.get(issue));
            into[issue] =
                    new Picture(view(overview.view(), all, all, markings.get(i).colour()), snapshots.get(i));
        }
    }

    /** Returns each element's own GlobalId and those of its parts, which are all that a viewer can show of some walls. */
    Set<String> globalIds(Issue issue) {
        Set<String> ids = new LinkedHashSet<>();
        for (Identity id : issue.elements()) {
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

    /** Returns whether a viewpoint outlines one of an issue's places, whatever its GlobalId now is. */
    boolean outlines(Xml view, Issue issue) {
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
        for (Issue.Case place : issue.cases()) {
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
            // Some viewers clip the other side of a plane, and show nothing at all if it cuts nothing.
            if (scene.losesPartTo(cut)) {
                planes.add(new Xml("ClippingPlane")
                        .add(vector("Location", cut.point()))
                        .add(vector("Direction", cut.away())));
            }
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
