package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.WallShape.Recess;
import org.wallcheck.engine.model.WallShape.Trapezoid;

/** Finds niches and chases: faces that look out of the wall from behind its surface, with nothing in front of them. */
final class Recesses {
    /** Shallower than this, in m, is a finish's thickness or a facet of a curve. */
    private static final double LEAST_DEPTH = 0.012;
    /** A strip this narrow beside an opening is the rebate for its frame. */
    private static final double REBATE = 0.16;

    /** Faces are sorted into this many stretches of the wall, so that each meets only those that may hide it. */
    private static final int BANDS = 24;

    private Recesses() {}

    /** A face with its depth at its middle, and at its deepest corner. */
    private record Patch(Side side, double depth, double deepest, double[] stations, double[] heights) {
        boolean covers(double station, double height) {
            int signs = 0;
            for (int i = 0; i < 3; i++) {
                int j = (i + 1) % 3;
                double turn = (stations[j] - stations[i]) * (height - heights[i])
                        - (heights[j] - heights[i]) * (station - stations[i]);
                signs |= turn > 1e-9 ? 1 : turn < -1e-9 ? 2 : 0;
            }
            return signs != 3;
        }

        double station() {
            return (stations[0] + stations[1] + stations[2]) / 3;
        }

        Extent extent() {
            return new Extent(
                    Math.min(stations[0], Math.min(stations[1], stations[2])),
                    Math.max(stations[0], Math.max(stations[1], stations[2])),
                    Math.min(heights[0], Math.min(heights[1], heights[2])),
                    Math.max(heights[0], Math.max(heights[1], heights[2])));
        }
    }

    static List<Recess> of(Faces faces, WallShapes.Strip strip, List<Trapezoid> solid) {
        double least = strip.axis().points().size() == 2 ? LEAST_DEPTH : 3 * LEAST_DEPTH;
        List<Patch> sunk = patches(faces, strip, least);
        if (sunk.isEmpty()) {
            return List.of();
        }
        // The outermost come first, since they are what hides the faces between layers.
        List<Patch> patches = patches(faces, strip, Double.NEGATIVE_INFINITY);
        patches.sort(Comparator.comparingDouble(Patch::depth));
        List<List<Patch>> bands = new ArrayList<>();
        for (int band = 0; band < BANDS; band++) {
            bands.add(new ArrayList<>());
        }
        for (Patch patch : patches) {
            Extent extent = patch.extent();
            for (int band = band(extent.from() - 1e-6, strip); band <= band(extent.to() + 1e-6, strip); band++) {
                bands.get(band).add(patch);
            }
        }
        List<Recess> recesses = new ArrayList<>();
        for (Patch patch : sunk) {
            if (exposed(patch, bands.get(band(patch.station(), strip)))) {
                absorb(recesses, new Recess(patch.extent(), patch.side(), patch.deepest()));
            }
        }
        recesses.removeIf(recess -> isJunction(recess.extent(), strip) || isRebate(recess.extent(), solid));
        recesses.sort(
                Comparator.comparingDouble((Recess recess) -> recess.extent().from())
                        .thenComparingDouble(recess -> recess.extent().bottom()));
        return List.copyOf(recesses);
    }

    /** Returns the faces that look out of the wall from deeper than a depth. */
    private static List<Patch> patches(Faces faces, WallShapes.Strip strip, double deeperThan) {
        List<Patch> patches = new ArrayList<>();
        Axis axis = strip.axis();
        for (int face = 0; face < faces.count; face++) {
            if (Math.abs(faces.up(face)) > 0.2) {
                continue;
            }
            Point centre = faces.centre(face);
            double station = axis.stationOf(centre);
            double facing = axis.directionAt(station).cross(faces.facing(face));
            Side side = facing > 0 ? Side.LEFT : Side.RIGHT;
            double depth = strip.thickness() / 2 - side.sign() * axis.offsetOf(centre, station);
            if (Math.abs(facing) > 0.98 && depth > deeperThan) {
                double[] stations = {
                    axis.stationOf(faces.plan(face, 0)),
                    axis.stationOf(faces.plan(face, 1)),
                    axis.stationOf(faces.plan(face, 2))
                };
                double deepest = depth;
                for (int corner = 0; corner < 3; corner++) {
                    deepest = Math.max(
                            deepest,
                            strip.thickness() / 2
                                    - side.sign() * axis.offsetOf(faces.plan(face, corner), stations[corner]));
                }
                patches.add(new Patch(side, depth, deepest, stations, new double[] {
                    faces.z(face, 0), faces.z(face, 1), faces.z(face, 2)
                }));
            }
        }
        return patches;
    }

    private static int band(double station, WallShapes.Strip strip) {
        return Math.max(
                0, Math.min(BANDS - 1, (int) (BANDS * station / strip.axis().length())));
    }

    private static boolean exposed(Patch patch, List<Patch> patches) {
        double station = patch.station();
        double height = (patch.heights()[0] + patch.heights()[1] + patch.heights()[2]) / 3;
        for (Patch other : patches) {
            if (other.depth() >= patch.depth() - 0.002) {
                break;
            }
            if (other.side() == patch.side() && other.covers(station, height)) {
                return false;
            }
        }
        return true;
    }

    private static void absorb(List<Recess> recesses, Recess added) {
        Extent a = added.extent();
        for (int i = 0; i < recesses.size(); i++) {
            Recess other = recesses.get(i);
            Extent b = other.extent();
            if (other.side() == added.side()
                    && Math.abs(other.depth() - added.depth()) < 0.005
                    && Math.min(a.to(), b.to()) > Math.max(a.from(), b.from()) - 0.002
                    && Math.min(a.top(), b.top()) > Math.max(a.bottom(), b.bottom()) - 0.002) {
                recesses.remove(i);
                absorb(
                        recesses,
                        new Recess(
                                new Extent(
                                        Math.min(a.from(), b.from()),
                                        Math.max(a.to(), b.to()),
                                        Math.min(a.bottom(), b.bottom()),
                                        Math.max(a.top(), b.top())),
                                added.side(),
                                added.depth()));
                return;
            }
        }
        recesses.add(added);
    }

    /** Layers step back at a wall's end to let the next wall in. */
    private static boolean isJunction(Extent extent, WallShapes.Strip strip) {
        double reach = 0.5;
        return extent.length() < 0.005
                || (extent.from() < 0.01 && extent.to() < reach)
                || (extent.to() > strip.axis().length() - 0.01
                        && extent.from() > strip.axis().length() - reach);
    }

    /** A rebate is a frame around an opening, or a narrow strip along one. */
    private static boolean isRebate(Extent extent, List<Trapezoid> solid) {
        double station = extent.middle();
        double height = (extent.bottom() + extent.top()) / 2;
        if (!isSolid(solid, station, height)) {
            return true;
        }
        if (extent.length() < REBATE
                && !(isSolid(solid, extent.from() - 0.01, height) && isSolid(solid, extent.to() + 0.01, height))) {
            return true;
        }
        return extent.height() < REBATE
                && !(isSolid(solid, station, extent.bottom() - 0.01) && isSolid(solid, station, extent.top() + 0.01));
    }

    private static boolean isSolid(List<Trapezoid> solid, double station, double height) {
        for (Trapezoid piece : solid) {
            if (piece.from() <= station
                    && station <= piece.to()
                    && piece.bottomAt(station) <= height
                    && height <= piece.topAt(station)) {
                return true;
            }
        }
        return false;
    }
}
