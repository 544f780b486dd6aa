package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.check.internal.material.Vocabulary;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcLayer;
import org.wallcheck.ifc.Mesh;

/**
 * Measures layers that the model names without thicknesses. Exporters that draw one solid for each layer list the
 * materials in the order of the solids, so the n-th front face and the n-th back face bound the n-th material.
 */
final class Strata {
    /** The share of the element's area that a face of a layer has at least; reveals and rebates have less. */
    private static final double LEAST_SHARE = 0.3;

    private static final double PARALLEL = 0.999;

    /** In m. */
    private static final double SAME_PLANE = 0.0005;

    private Strata() {}

    private record Stratum(IfcLayer layer, double from, double to) {}

    /**
     * Returns the element with its layers measured, or as it is where its body does not show them.
     *
     * @param across a unit vector through its thickness
     * @param area of one face, in m²
     */
    static IfcElement measured(IfcElement element, Mesh mesh, Vector3D across, double area, Vocabulary vocabulary) {
        List<IfcLayer> materials = new ArrayList<>();
        for (IfcLayer layer : element.layers()) {
            if (layer.thickness() > 0) {
                return element;
            }
            if (materials.isEmpty()
                    || !materials.get(materials.size() - 1).material().equals(layer.material())) {
                materials.add(layer);
            }
        }
        if (materials.size() < 2) {
            return element;
        }
        List<Double> backs = planes(mesh, across, -1, area);
        List<Double> fronts = planes(mesh, across, 1, area);
        if (backs.size() < materials.size()) {
            materials.removeIf(layer -> vocabulary.material(layer.material()).is("air"));
        }
        if (materials.isEmpty() || backs.size() != materials.size() || fronts.size() != materials.size()) {
            return element;
        }
        List<Stratum> strata = new ArrayList<>();
        for (int i = 0; i < materials.size(); i++) {
            strata.add(new Stratum(materials.get(i), backs.get(i), fronts.get(i)));
        }
        strata.sort(Comparator.comparingDouble(Stratum::from));
        List<IfcLayer> layers = new ArrayList<>();
        double reached = strata.get(0).from();
        for (Stratum stratum : strata) {
            if (stratum.from() < reached - SAME_PLANE || stratum.to() <= stratum.from()) {
                return element;
            }
            if (stratum.from() > reached + SAME_PLANE) {
                layers.add(new IfcLayer("Air", "", stratum.from() - reached, null));
            }
            IfcLayer layer = stratum.layer();
            layers.add(
                    new IfcLayer(layer.material(), layer.category(), stratum.to() - stratum.from(), layer.density()));
            reached = stratum.to();
        }
        return new IfcElement(
                element.id(),
                element.guid(),
                element.entity(),
                element.kind(),
                element.name(),
                element.typeName(),
                element.predefinedType(),
                element.partOf(),
                element.storey(),
                element.properties(),
                layers,
                across,
                element.body(),
                element.openings());
    }

    /** Returns the offsets of the large faces that look along (1) or against (-1) the direction, as they first occur. */
    private static List<Double> planes(Mesh mesh, Vector3D across, int sense, double area) {
        List<double[]> offsetsAndAreas = new ArrayList<>();
        Vector3D origin = corner(mesh, 0);
        for (int i = 0; i < mesh.triangles().length; i += 3) {
            Vector3D a = corner(mesh, i);
            Vector3D normal =
                    corner(mesh, i + 1).subtract(a).cross(corner(mesh, i + 2).subtract(a));
            double facing = sense * normal.dot(across);
            if (facing > PARALLEL * normal.norm()) {
                double offset = a.subtract(origin).dot(across);
                double[] plane = null;
                for (double[] known : offsetsAndAreas) {
                    plane = Math.abs(known[0] - offset) < SAME_PLANE ? known : plane;
                }
                if (plane == null) {
                    offsetsAndAreas.add(new double[] {offset, facing / 2});
                } else {
                    plane[1] += facing / 2;
                }
            }
        }
        return offsetsAndAreas.stream()
                .filter(plane -> plane[1] >= LEAST_SHARE * area)
                .map(plane -> plane[0])
                .toList();
    }

    private static Vector3D corner(Mesh mesh, int index) {
        int at = 3 * mesh.triangles()[index];
        return Vector3D.of(mesh.points()[at], mesh.points()[at + 1], mesh.points()[at + 2]);
    }
}
