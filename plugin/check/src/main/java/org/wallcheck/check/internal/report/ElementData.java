package org.wallcheck.check.internal.report;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.check.internal.run.Marks;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.MemberLoads;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.engine.result.SlabResult;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcStorey;

/** What the plans and tables need of every element; the browser reads all of it at once, in data.js. */
final class ElementData {
    private ElementData() {}

    static void write(Page page, DataWriter data) throws IOException {
        CheckedBuilding checked = page.checked();
        Marks marks = checked.marks();
        Result result = checked.result();
        data.open()
                .open()
                .milli(data.origin().x())
                .milli(data.origin().y())
                .end()
                .open();
        for (Storey storey : checked.building().storeys()) {
            data.open().text(storey.name()).milli(storey.level()).end();
        }
        data.end().open();
        for (int key = 0; key < checked.elements().size(); key++) {
            IfcElement element = checked.elements().get(key);
            IfcStorey storey = element.storey();
            data.open().text(element.guid()).text(element.name()).text(storey == null ? "" : storey.name());
            data.text(element.kind().name())
                    .text(element.typeName())
                    .text(element.body().reader())
                    .text(element.body().problem())
                    .text(marks.of(key))
                    .text(page.buildUps().nameOf(key))
                    .end();
        }
        data.end().open();
        for (WallResult wall : result.walls()) {
            wall(wall, marks, page.materials(), data);
        }
        data.end().open();
        for (Row row : page.rows()) {
            row(row, marks, data);
        }
        data.end().open();
        for (SlabResult slab : result.slabs()) {
            slab(slab, data);
        }
        data.end().open();
        for (Carrier carrier : checked.building().carriers()) {
            BarShape bar = carrier.shape();
            data.open().whole(carrier.id().key()).text(carrier.kind().name()).points(List.of(bar.start(), bar.end()));
            data.milli(bar.width())
                    .milli(bar.bounds().minZ())
                    .milli(carrier.weight())
                    .end();
        }
        data.end().open();
        for (FoundationLoad load : result.foundations()) {
            data.open()
                    .whole(load.id().key())
                    .points(List.of(load.start(), load.end()))
                    .milli(load.level());
            data.milli(load.length())
                    .load(load.total())
                    .load(load.mean())
                    .load(load.peak())
                    .end();
        }
        data.end().end();
    }

    private static void wall(WallResult result, Marks marks, Materials materials, DataWriter data) throws IOException {
        Wall wall = result.wall();
        data.open()
                .whole(result.id().key())
                .text(result.system())
                .text(result.status().name());
        data.utilisation(result.utilisation()).text(marks.text(result.cause()));
        if (wall != null) {
            WallShape shape = wall.shape();
            data.text(wall.material().name())
                    .text(materials.nameOf(wall.id().key()))
                    .points(shape.axis().points())
                    .milli(shape.thickness());
            data.extent(new Extent(
                    0,
                    shape.axis().length(),
                    shape.bounds().minZ(),
                    shape.bounds().maxZ()));
        }
        data.end();
    }

    private static void row(Row row, Marks marks, DataWriter data) throws IOException {
        Member member = row.member();
        Check check = row.governing();
        data.open().whole(row.wall().id().key()).text(row.status().name()).utilisation(row.utilisation());
        data.text(check == null ? marks.text(row.cause()) : check.title());
        data.milli((member == null ? row.wall().loads().base() : member.baseLoad()).total());
        if (member != null) {
            data.text(member.id())
                    .text(member.kind().name())
                    .text(member.storey())
                    .extent(member.extent())
                    .text(pressedBy(member.loads()));
        }
        data.end();
    }

    private static String pressedBy(@Nullable MemberLoads loads) {
        if (loads == null) {
            return "";
        }
        return loads.backfill() > 0 ? "soil" : loads.wind() > 0 ? "wind" : "";
    }

    private static void reactions(List<SlabLoads.Reaction> reactions, DataWriter data) throws IOException {
        data.open();
        for (SlabLoads.Reaction reaction : reactions) {
            data.open().points(List.of(reaction.start(), reaction.end()));
            for (List<Double> areas : List.of(reaction.areas(), reaction.handAreas())) {
                data.open();
                for (double area : areas) {
                    data.milli(area);
                }
                data.end();
            }
            data.end();
        }
        data.end();
    }

    private static void slab(SlabResult result, DataWriter data) throws IOException {
        Slab slab = result.slab();
        SlabLoads loads = result.loads();
        data.open().whole(result.id().key()).text(result.reason());
        if (slab != null && loads != null) {
            SlabShape shape = slab.shape();
            data.open().text(slab.material().name()).text(loads.use().name()).flag(loads.spans() == Slab.Spans.TWO_WAY);
            data.milli(Math.atan2(loads.direction().y(), loads.direction().x())).flag(loads.continuous());
            data.milli(loads.span())
                    .milli(loads.selfWeight())
                    .load(loads.area())
                    .milli(shape.area());
            data.milli((shape.bounds().minZ() + shape.bounds().maxZ()) / 2).open();
            for (SlabShape.Plate plate : shape.plates()) {
                ring(plate.plan().getExteriorRing(), true, data);
                for (int i = 0; i < plate.plan().getNumInteriorRing(); i++) {
                    ring(plate.plan().getInteriorRingN(i), false, data);
                }
            }
            data.end().open();
            for (SlabLoads.Tributary part : loads.tributaries()) {
                data.open()
                        .whole(part.support().key())
                        .milli(part.area())
                        .load(part.load())
                        .points(part.outline())
                        .milli(part.handArea());
                reactions(part.reactions(), data);
                data.end();
            }
            data.end().text(loads.method().name()).end();
        }
        data.end();
    }

    // Holes wind against outlines, so that one path can hold many slabs.
    private static void ring(LinearRing ring, boolean anticlockwise, DataWriter data) throws IOException {
        Coordinate[] corners = ring.getCoordinates();
        boolean forwards = Orientation.isCCW(corners) == anticlockwise;
        data.open();
        for (int i = 1; i < corners.length; i++) {
            Coordinate corner = corners[forwards ? i : corners.length - i];
            data.point(corner.x, corner.y);
        }
        data.end();
    }
}
