package org.wallcheck.check.internal.bcf;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.ifc.IfcModel;

/** The GUIDs of a building's topics: the same in its next revision, and no other building's. */
final class TopicIds {
    /** The tag of a ProjectId that stands for one building. Version 0.1 wrote 0, on an id made from the name alone. */
    private static final int OWN_PROJECT = 1;

    /** In m. It keeps the rounding away from the round positions at which walls are drawn. */
    private static final double SHIFT = 0.137;

    private final String projectName;
    private final String building;

    /** Takes the ProjectId of the previous file, which may be empty. */
    TopicIds(CheckedBuilding checked, String earlier) {
        Optional<IfcModel> first = checked.models().stream()
                .min(Comparator.comparing(IfcModel::projectName).thenComparing(IfcModel::projectGuid));
        projectName = first.map(IfcModel::projectName).orElse("");
        String kept = Guids.valid(earlier, "");
        // Templates hand both their name and their GlobalId to every project made from them, so the place counts too.
        building = Guids.isOurs(kept) && Guids.tag(kept) == OWN_PROJECT
                ? kept
                : Guids.ours(
                        projectName + "\n" + first.map(IfcModel::projectGuid).orElse("") + "\n" + footprint(checked),
                        OWN_PROJECT);
    }

    String project() {
        return building;
    }

    String of(Issue issue) {
        return Guids.topic(building + "\n" + issue.what() + "\n" + issue.like(), issue.tag());
    }

    /** Returns the GUID that version 0.1 gave the topic of a failing check or a finding. */
    String former(Issue issue) {
        return Guids.ours(projectName + "\n" + issue.what() + "\n" + issue.like(), issue.tag());
    }

    /** Returns the box around the walls' axes, to the metre. */
    private static String footprint(CheckedBuilding checked) {
        Envelope box = new Envelope();
        for (WallResult result : checked.result().walls()) {
            Wall wall = result.wall();
            if (wall != null) {
                wall.shape().axis().points().forEach(point -> box.expandToInclude(point.x(), point.y()));
            }
        }
        return DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                .mapToObj(side -> Long.toString(Math.round(side + SHIFT)))
                .collect(Collectors.joining(" "));
    }
}
