package org.wallcheck.check.internal.bcf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.check.IssueCounts;
import org.wallcheck.check.internal.run.Advice;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.engine.result.WallLoads;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.ifc.IfcBody;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.ifc.Mesh;

/** A checked building put together by hand, so that each test says exactly what fails where. Walls run along x. */
final class Site {
    static final double LENGTH = 6;
    static final double HEIGHT = 2.8;

    private static final int[] BOX = {
        0, 1, 5, 0, 5, 4, 1, 3, 7, 1, 7, 5, 3, 2, 6, 3, 6, 7, 2, 0, 4, 2, 4, 6, 4, 5, 7, 4, 7, 6, 0, 2, 3, 0, 3, 1
    };
    private static final Material BLOCK = new Material("concrete-block", "Block", Material.Kind.MASONRY, 20, List.of());

    private final List<IfcElement> elements = new ArrayList<>();
    private final List<WallResult> walls = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private String export = "A";
    private double thickness = 0.2;
    private double far;
    private Side outside;
    private List<String> parts = List.of();
    private String project = guid("A", 9);
    private Advice advice = Advice.NONE;

    /** Gives the walls that follow other GlobalIds. */
    Site export(String letter) {
        export = letter;
        return this;
    }

    Site project(String globalId) {
        project = globalId;
        return this;
    }

    /** Adds a question about every wall so far. */
    Site asking(String text) {
        advice = new Advice(
                List.of(new Question(
                        "q",
                        Cause.given(text),
                        walls.stream().map(WallResult::id).toList(),
                        List.of())),
                List.of(),
                Set.of());
        return this;
    }

    Site unchecked(String name, double y, Cause cause) {
        WallResult wall = wall(name, y, Status.NOT_CHECKED, null).walls.remove(walls.size() - 1);
        walls.add(new WallResult(
                wall.id(),
                wall.wall(),
                wall.system(),
                true,
                null,
                Status.NOT_CHECKED,
                null,
                WallLoads.NONE,
                List.of(),
                List.of(),
                List.of(),
                cause));
        return this;
    }

    /** Adds a finding on the last wall. */
    Site finding(String rule, Finding.Severity severity, Cause cause) {
        findings.add(
                new Finding(rule, severity, List.of(walls.get(walls.size() - 1).id()), cause));
        return this;
    }

    /** Adds a wall that fails as a whole, in none of its members. */
    Site failingWhole(String name, String fix) {
        WallResult wall = sound(name, 0).walls.remove(walls.size() - 1);
        Check check = new Check("shear", "Shear", "Guide 9.2", 14, 10, "kN", 1.4, Status.FAIL, null, List.of());
        walls.add(new WallResult(
                wall.id(),
                wall.wall(),
                wall.system(),
                true,
                null,
                Status.FAIL,
                1.4,
                WallLoads.NONE,
                List.of(),
                List.of(check),
                List.of(),
                null,
                new Fix(true, fix, Options.NONE, 0.8)));
        return this;
    }

    Site thickness(double metres) {
        thickness = metres;
        return this;
    }

    Site from(double metres) {
        far = metres;
        return this;
    }

    Site outside(Side side) {
        outside = side;
        return this;
    }

    Site madeOf(String... globalIds) {
        parts = List.of(globalIds);
        return this;
    }

    static String guid(String export, int key) {
        return export + "0".repeat(20) + key;
    }

    Site sound(String name, double y) {
        return wall(name, y, Status.PASS, null);
    }

    Site unchecked(String name, double y, String reason) {
        return wall(name, y, Status.NOT_CHECKED, reason);
    }

    /** Adds a wall with a failing lintel, from 2 to 4 m along it, for each demand. */
    Site failing(String name, double y, double... demands) {
        List<Member> members = new ArrayList<>();
        for (double demand : demands) {
            Check check = new Check(
                    "lintel", "Lintel", "Guide 9.1", demand, 10, "kN/m", demand / 10, Status.FAIL, null, List.of());
            Fix fix = new Fix(true, "Add stirrups", Options.NONE, 0.8);
            members.add(new Member(
                    "L" + (members.size() + 1),
                    Member.Kind.LINTEL,
                    "Ground",
                    new Extent(2, 4, 2.2, HEIGHT),
                    null,
                    Load.ZERO,
                    Status.FAIL,
                    null,
                    demand / 10,
                    List.of(check),
                    List.of(),
                    fix));
        }
        return wall(name, y, Status.FAIL, null, members.toArray(Member[]::new));
    }

    /** Adds a finding on the last wall. */
    Site finding(String rule, Finding.Severity severity) {
        findings.add(new Finding(
                rule,
                severity,
                "About " + rule,
                List.of(walls.get(walls.size() - 1).id())));
        return this;
    }

    Site findingOnNothing(String rule) {
        findings.add(new Finding(rule, Finding.Severity.WARNING, "About " + rule, List.of()));
        return this;
    }

    Site unread(String name, Status status) {
        Identity id = element(name, null);
        walls.add(new WallResult(
                id, null, null, true, null, status, "No body", null, WallLoads.NONE, List.of(), List.of(), List.of()));
        return this;
    }

    Site wall(String name, double y, Status status, String reason, Member... members) {
        Box box = new Box(far, far + y - thickness / 2, 0, far + LENGTH, far + y + thickness / 2, HEIGHT);
        double[] points = new double[24];
        for (int i = 0; i < 8; i++) {
            points[3 * i] = i % 2 == 0 ? box.minX() : box.maxX();
            points[3 * i + 1] = i % 4 < 2 ? box.minY() : box.maxY();
            points[3 * i + 2] = i < 4 ? 0 : HEIGHT;
        }
        Identity id = element(name, new Mesh(points, BOX));
        Axis axis = new Axis(List.of(new Point(far, far + y), new Point(far + LENGTH, far + y)));
        WallShape shape = new WallShape(axis, thickness, List.of(), List.of(), List.of(), box, 1, null);
        Wall wall = new Wall(id, shape, new Wall.Core(thickness, 0), BLOCK, "masonry", true, null, 1, "", Options.NONE);
        walls.add(new WallResult(
                id,
                wall,
                "masonry",
                true,
                outside,
                status,
                reason,
                null,
                WallLoads.NONE,
                List.of(members),
                List.of(),
                List.of()));
        return this;
    }

    private Identity element(String name, Mesh mesh) {
        Identity id = new Identity(elements.size(), guid(export, elements.size()), name, "Ground");
        IfcBody body = new IfcBody(mesh, 1, "builtin", null, false, null, parts.isEmpty() ? List.of(id.guid()) : parts);
        elements.add(new IfcElement(
                id.key(),
                id.guid(),
                "IFCWALL",
                IfcElement.Kind.WALL,
                name,
                "",
                "",
                null,
                null,
                Map.of(),
                List.of(),
                null,
                body,
                List.of()));
        return id;
    }

    Bcf write(String version) throws IOException {
        return write(version, null);
    }

    Bcf write(String version, byte[] previous) throws IOException {
        return write(version, previous, new Reviews());
    }

    Bcf write(String version, byte[] previous, Reviews reviews) throws IOException {
        IfcModel model = new IfcModel(
                new IfcSource("site.ifc", new byte[0]), "IFC4", project, "Site", List.of(), elements, List.of(), null);
        Result result = new Result(Verdict.FAIL, null, walls, List.of(), List.of(), findings, List.of());
        CheckedBuilding checked =
                new CheckedBuilding("Site", List.of(model), elements, null, Basis.DEFAULT, result, "1", Instant.EPOCH);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IssueCounts counts = BcfWriter.write(checked.with(advice), version, previous, reviews, out);
        return new Bcf(out.toByteArray(), counts);
    }
}
