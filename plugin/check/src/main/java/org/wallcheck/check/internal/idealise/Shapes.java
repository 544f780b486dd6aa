package org.wallcheck.check.internal.idealise;

import java.util.List;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.ifc.IfcOpening;
import org.wallcheck.ifc.Mesh;

/** Idealises bodies. Each method throws {@link DegenerateBody} for a degenerate one. */
public final class Shapes {
    private Shapes() {}

    public static WallShape wall(Mesh mesh, double volume, List<IfcOpening> openings) {
        return WallShapes.of(new Faces(mesh), volume, openings);
    }

    public static SlabShape slab(Mesh mesh, double volume) {
        Faces faces = new Faces(mesh);
        return new SlabShape(Plates.of(faces), faces.bounds, volume);
    }

    public static BarShape bar(Mesh mesh, double volume) {
        return BarShapes.of(new Faces(mesh), volume);
    }
}
