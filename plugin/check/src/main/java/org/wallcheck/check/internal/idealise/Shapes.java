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

    /** Returns a stair's shape with its treads, which tell where its ends are. */
    public static SlabShape withTreads(SlabShape stair, Mesh mesh) {
        return new SlabShape(stair.plates(), stair.bounds(), stair.volume(), Treads.of(new Faces(mesh)));
    }

    public static BarShape bar(Mesh mesh, double volume) {
        return BarShapes.of(new Faces(mesh), volume);
    }
}
