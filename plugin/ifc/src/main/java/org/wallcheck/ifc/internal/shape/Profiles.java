package org.wallcheck.ifc.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.ifc.internal.solid.Outlines;
import org.wallcheck.ifc.internal.solid.Region;
import org.wallcheck.ifc.internal.solid.Rings;
import org.wallcheck.ifc.internal.step.Entity;

/** Profiles as regions of the plane z = 0. Steel sections are taken without their fillets and flange slopes. */
final class Profiles {
    private final Entity profile;
    private final Context context;

    private Profiles(Entity profile, Context context) {
        this.profile = profile;
        this.context = context;
    }

    static List<Region> of(Entity profile, Context context) {
        context.enter(profile);
        try {
            return new Profiles(profile, context).regions();
        } finally {
            context.leave();
        }
    }

    private List<Region> regions() {
        return switch (profile.type()) {
            case "IFCARBITRARYCLOSEDPROFILEDEF", "IFCARBITRARYPROFILEDEFWITHVOIDS" -> arbitrary();
            case "IFCCENTERLINEPROFILEDEF" -> Outlines.strip(Curves.points(profile.get(2), context), size(3));
            case "IFCCOMPOSITEPROFILEDEF" -> composite();
            case "IFCDERIVEDPROFILEDEF" -> derived(Frames.operator(profile.get(3), context));
            case "IFCMIRROREDPROFILEDEF" -> derived(AffineTransformMatrix3D.createScale(-1, 1, 1));
            default -> {
                Region region = Region.of(parameterised());
                if (region.rings().get(0).length < 9) {
                    throw profile.unread("encloses no area");
                }
                yield region.moved(Frames.position(profile, 2, context)).simple();
            }
        };
    }

    private List<Region> arbitrary() {
        double[] outline = flattened(Curves.ring(profile.get(2), context));
        List<double[]> rings = new ArrayList<>(List.of(outline));
        boolean anticlockwise = Rings.area(outline)[2] > 0;
        for (Entity curve : profile.all(3)) {
            double[] hole = flattened(Rings.of(Curves.points(curve, context)));
            if (hole.length >= 9) {
                rings.add((Rings.area(hole)[2] > 0) == anticlockwise ? Rings.reversed(hole) : hole);
            }
        }
        return new Region(rings).simple();
    }

    static double[] flattened(double[] ring) {
        for (int i = 2; i < ring.length; i += 3) {
            ring[i] = 0;
        }
        return ring;
    }

    private List<Region> composite() {
        List<Region> regions = new ArrayList<>();
        for (Entity part : profile.all(2)) {
            regions.addAll(of(part, context));
        }
        return regions;
    }

    private List<Region> derived(AffineTransformMatrix3D operator) {
        List<Region> regions = new ArrayList<>();
        for (Region region : of(profile.get(2), context)) {
            regions.add(region.moved(operator));
        }
        return regions;
    }

    private List<double[]> parameterised() {
        return switch (profile.type()) {
            case "IFCRECTANGLEPROFILEDEF" -> List.of(rectangle(0, 0));
            case "IFCROUNDEDRECTANGLEPROFILEDEF" -> List.of(rectangle(0, size(5)));
            case "IFCRECTANGLEHOLLOWPROFILEDEF" ->
                List.of(rectangle(0, context.length(profile, 7, 0)), rectangle(size(5), context.length(profile, 6, 0)));
            case "IFCCIRCLEPROFILEDEF" -> List.of(circle(size(3)));
            case "IFCCIRCLEHOLLOWPROFILEDEF" -> List.of(circle(size(3)), circle(Math.max(0, size(3) - size(4))));
            case "IFCELLIPSEPROFILEDEF" -> List.of(Conic.ring(size(3), size(4), context));
            case "IFCISHAPEPROFILEDEF" -> List.of(iShape(size(3), size(6)));
            case "IFCASYMMETRICISHAPEPROFILEDEF" -> List.of(iShape(size(8), context.length(profile, 9, size(6))));
            case "IFCLSHAPEPROFILEDEF" -> List.of(lShape());
            case "IFCTSHAPEPROFILEDEF" -> List.of(tShape());
            case "IFCUSHAPEPROFILEDEF" -> List.of(channel(size(5), size(6), size(6)));
            case "IFCCSHAPEPROFILEDEF" -> List.of(channel(size(5), size(5), size(6)));
            case "IFCZSHAPEPROFILEDEF" -> List.of(zShape());
            case "IFCTRAPEZIUMPROFILEDEF" -> List.of(trapezium());
            default -> throw profile.unsupported();
        };
    }

    private double size(int attribute) {
        return Math.abs(context.length(profile, attribute));
    }

    private double[] circle(double radius) {
        return Conic.ring(radius, radius, context);
    }

    private double[] rectangle(double inset, double radius) {
        double x = Math.max(0, size(3) / 2 - inset);
        double y = Math.max(0, size(4) / 2 - inset);
        double r = Math.min(radius, Math.min(x, y));
        if (r <= 0) {
            return Rings.flat(-x, -y, x, -y, x, y, -x, y);
        }
        List<Vector3D> points = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            AffineTransformMatrix3D centre = AffineTransformMatrix3D.createTranslation(
                    corner % 3 == 0 ? x - r : r - x, corner < 2 ? y - r : r - y, 0);
            points.addAll(new Conic(centre, r, r).arc(corner * Math.PI / 2, Math.PI / 2, context));
        }
        return Rings.of(points);
    }

    private double[] iShape(double topWidth, double topFlange) {
        double x = size(3) / 2;
        double top = topWidth / 2;
        double y = size(4) / 2;
        double web = size(5) / 2;
        double low = size(6) - y;
        double high = y - topFlange;
        return Rings.flat(
                -x, -y, x, -y, x, low, web, low, web, high, top, high, top, y, -top, y, -top, high, -web, high, -web,
                low, -x, low);
    }

    private double[] lShape() {
        double y = size(3) / 2;
        double x = context.length(profile, 4, 2 * y) / 2;
        double t = size(5);
        return Rings.flat(-x, -y, x, -y, x, t - y, t - x, t - y, t - x, y, -x, y);
    }

    private double[] tShape() {
        double y = size(3) / 2;
        double x = size(4) / 2;
        double web = size(5) / 2;
        double under = y - size(6);
        return Rings.flat(-web, -y, web, -y, web, under, x, under, x, y, -x, y, -x, under, -web, under);
    }

    /** A channel whose lips are no longer than its flanges are thick has none. */
    private double[] channel(double web, double flange, double lip) {
        double y = size(3) / 2;
        double x = size(4) / 2;
        double in = y - flange;
        double tip = y - lip;
        double back = web - x;
        double edge = lip > flange ? x - web : x;
        return Rings.flat(
                -x, -y, x, -y, x, -tip, edge, -tip, edge, -in, back, -in, back, in, edge, in, edge, tip, x, tip, x, y,
                -x, y);
    }

    private double[] zShape() {
        double y = size(3) / 2;
        double web = size(5) / 2;
        double x = size(4) - web;
        double in = y - size(6);
        return Rings.flat(-web, -y, x, -y, x, -in, web, -in, web, y, -x, y, -x, in, -web, in);
    }

    private double[] trapezium() {
        double x = size(3) / 2;
        double y = size(5) / 2;
        double left = context.length(profile, 6) - x;
        return Rings.flat(-x, -y, x, -y, left + size(4), y, left, y);
    }
}
