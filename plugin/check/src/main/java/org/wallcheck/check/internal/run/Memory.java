package org.wallcheck.check.internal.run;

import java.util.List;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.Mesh;

/** Refuses a model that the heap cannot hold. Left to run, such a check collects garbage for minutes before it fails. */
public final class Memory {
    /** Bytes that the load path and the result hold for each element, measured on a block of 11,000 walls. */
    private static final long PER_ELEMENT = 17_000;
    /** The share of the heap that can be filled before collecting takes most of the time. */
    private static final double USABLE = 0.85;

    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    /** Throws if checking these models needs more than a heap of this many bytes. */
    public static void require(List<IfcModel> models, long heap) throws WallcheckException {
        long needed = 0;
        int elements = 0;
        for (IfcModel model : models) {
            needed += model.source().bytes().length * 3L / 2;
            for (IfcElement element : model.elements()) {
                Mesh mesh = element.body().mesh();
                boolean sheet = element.kind() == IfcElement.Kind.WALL || element.kind() == IfcElement.Kind.SLAB;
                needed += (sheet ? PER_ELEMENT : PER_ELEMENT / 4)
                        + (mesh == null ? 0 : 8L * mesh.points().length + 4L * mesh.triangles().length);
                elements++;
            }
        }
        if (needed > USABLE * heap) {
            long megabytes = (long) (needed / USABLE / MEGABYTE) + 1;
            throw new WallcheckException("Checking " + elements + " elements needs about " + megabytes
                    + " MB of memory, and Java was given " + heap / MEGABYTE
                    + " MB. Give it more, as with WALLCHECK_OPTS=-Xmx" + (megabytes / 1000 + 1) + "g.");
        }
    }
}
