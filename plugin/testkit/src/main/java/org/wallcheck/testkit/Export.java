package org.wallcheck.testkit;

/**
 * How a building is written. None of it changes the building itself.
 *
 * @param degrees the site's rotation about z, applied before the shift
 * @param shift the site's position, in m
 * @param shuffleSeed 0 for entities in writing order; any other value renumbers and reorders them
 */
public record Export(Schema schema, Unit unit, Form form, double degrees, Vec shift, long shuffleSeed) {
    public static final Export DEFAULT = new Export(Schema.IFC4, Unit.METRE, Form.EXTRUSION, 0, Vec.ZERO, 0);

    public enum Schema {
        IFC2X3,
        IFC4,
        IFC4X3
    }

    public enum Unit {
        METRE(1),
        MILLIMETRE(0.001),
        FOOT(0.3048);

        final double metres;

        Unit(double metres) {
            this.metres = metres;
        }
    }

    /**
     * Extrusions are voided by IfcOpeningElements; the other forms have their openings cut in. IFC2X3 has no face sets,
     * so TRIANGULATED gives a B-rep of triangles there.
     */
    public enum Form {
        EXTRUSION,
        BREP,
        TRIANGULATED
    }

    public Export with(Schema other) {
        return new Export(other, unit, form, degrees, shift, shuffleSeed);
    }

    public Export with(Unit other) {
        return new Export(schema, other, form, degrees, shift, shuffleSeed);
    }

    public Export with(Form other) {
        return new Export(schema, unit, other, degrees, shift, shuffleSeed);
    }

    public Export rotated(double angle) {
        return new Export(schema, unit, form, angle, shift, shuffleSeed);
    }

    public Export moved(double x, double y, double z) {
        return new Export(schema, unit, form, degrees, new Vec(x, y, z), shuffleSeed);
    }

    public Export shuffled(long seed) {
        return new Export(schema, unit, form, degrees, shift, seed);
    }
}
