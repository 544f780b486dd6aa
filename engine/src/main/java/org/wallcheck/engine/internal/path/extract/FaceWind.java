package org.wallcheck.engine.internal.path.extract;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.PeakPressure;
import org.wallcheck.engine.internal.code.WallPressure;
import org.wallcheck.engine.internal.path.brace.Block;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.restrain.HeldPier;
import org.wallcheck.engine.internal.path.restrain.Neighbour;
import org.wallcheck.engine.internal.path.restrain.Span;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Site;

/** The net wind pressure on a stretch of one panel, in kN/m²: the plain setting, or else the site's by EN 1991-1-4. */
final class FaceWind {
    private final Analysis analysis;
    private final Panel panel;
    private final Site.@Nullable Wind wind;

    FaceWind(Analysis analysis, Panel panel) {
        this.analysis = analysis;
        this.panel = panel;
        Site.Wind site = analysis.basis().site().wind();
        wind = site != null && site.onFaces() ? site : null;
    }

    /** Returns that on an outer wall with the inner pressure, 7.2.2 and 7.2.9, over a width as great as its height. */
    double onFace(double from, double to, Span span) {
        if (wind == null) {
            return analysis.basis().wind();
        }
        Block block = block();
        if (block == null) {
            return onFreeWall(from, to, span);
        }
        Point along = panel.axis().directionAt((from + to) / 2);
        double height = block.height();
        double depth = block.size(along.left());
        double near = Math.min(
                Math.min(fromCorner(from, false), fromCorner(to, true)),
                Math.min(
                        block.fromEnd(panel.axis().pointAt(from), along),
                        block.fromEnd(panel.axis().pointAt(to), along)));
        double width = Math.min(to - from, span.height());
        // Suction goes by the building's full height at every level, 7.2.2(1).
        return PeakPressure.at(wind, height)
                * WallPressure.net(
                        near,
                        width,
                        Math.min(depth, 2 * height),
                        height / depth,
                        width * span.height(),
                        wind.dominance());
    }

    /** Returns that on a parapet or a free wall, table 7.9, over twice its height from its worse end. */
    double onFreeWall(double from, double to, Span span) {
        if (wind == null) {
            return analysis.basis().wind();
        }
        double height = span.height();
        double width = Math.min(to - from, 2 * height);
        double greatest = 0;
        for (boolean end : new boolean[] {false, true}) {
            Neighbour next = neighbour(end);
            double beyond = next != null && next.inLine() ? next.panel().length() : 0;
            boolean returned = next != null
                    && !next.inLine()
                    && next.panel().length() >= height
                    && next.panel().top() >= span.top() - Tolerance.SCREED;
            double near = beyond + (end ? panel.length() - to : from);
            // A wall that runs on in other elements is taken to be long.
            double length = isContinued(false) || isContinued(true) ? Double.POSITIVE_INFINITY : panel.length();
            greatest = Math.max(greatest, WallPressure.free(near, width, length, height, returned));
        }
        return greatest * PeakPressure.at(wind, span.top() - analysis.parts().groundAt(panel));
    }

    /** Returns the building that the panel is part of or, for a facing leaf, stands against. */
    private @Nullable Block block() {
        Block own = analysis.bracing().blocks().get(panel);
        return own != null
                ? own
                : analysis
                        .parts()
                        .panelIndex()
                        .near(panel.space().plan(), Tolerance.CAVITY, panel.bottom(), panel.top())
                        .stream()
                        .map(analysis.bracing().blocks()::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    /** A wing's corner is as exposed as the building's own, so every end counts that no wall continues. */
    private double fromCorner(double station, boolean end) {
        Neighbour next = neighbour(end);
        return (end ? panel.length() - station : station)
                + (next != null && next.inLine() ? next.panel().length() : 0);
    }

    private boolean isContinued(boolean end) {
        Neighbour next = neighbour(end);
        return next != null && next.inLine();
    }

    private @Nullable Neighbour neighbour(boolean end) {
        int run = end ? analysis.connections().of(panel).runs().size() - 1 : 0;
        HeldPier pier = analysis.restraint().of(panel).piers().get(run);
        for (Neighbour next : pier == null ? List.<Neighbour>of() : pier.neighbours()) {
            double station = panel.axis().stationOf(next.panel().axis().pointAt(next.station()));
            if ((station > panel.length() / 2) == end) {
                return next;
            }
        }
        return null;
    }
}
