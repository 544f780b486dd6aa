package org.wallcheck.engine.internal.path.extract;

import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.classify.Faces;
import org.wallcheck.engine.internal.path.connect.Role;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Cover;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.restrain.Span;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Slab;

/** The wind and the soil on a panel. */
final class Exposure {
    /** A wall of no known material that is thinner than this, in m, is cladding. */
    private static final double THINNEST = 0.09 - Tolerance.EPSILON;

    private final Analysis analysis;
    private final Panel panel;
    private final Faces faces;
    private final FaceWind pressure;

    Exposure(Analysis analysis, Panel panel) {
        this.analysis = analysis;
        this.panel = panel;
        pressure = new FaceWind(analysis, panel);
        faces = analysis.connections().layout().faces(panel);
    }

    /** Returns whether a wall that bears nothing must still stand up for itself: it is solid and on its own foot. */
    boolean standsAlone() {
        boolean heavy = panel.isSolid()
                && (panel.wall().material().kind() != Material.Kind.UNKNOWN || panel.core() >= THINNEST);
        return heavy
                && analysis.connections().role(panel).kind() != Role.Kind.DOUBLED
                && analysis.connections().of(panel).under().stream()
                        .anyMatch(link -> link.exists() && link.rule() != Rule.TIED_LEAF);
    }

    /** Returns kN/m² on a stretch. A light wall on a cantilever's head counts as more pressure with the same moment. */
    double wind(double from, double to, Span span) {
        Faces.Weather least = analysis.connections().bears(panel) ? Faces.Weather.DRAUGHT : Faces.Weather.WIND;
        boolean exposed = faces.between(from, to).stream()
                .anyMatch(place -> place.weather().compareTo(least) >= 0);
        if (!exposed) {
            return 0;
        }
        double net = faces.standsFree() ? pressure.onFreeWall(from, to, span) : pressure.onFace(from, to, span);
        return net * (1 + span.lightWall() / span.height());
    }

    /** Returns kN/m² on what stands up above a roof, which is outside even where the wall below is not. */
    double windOnUpstand(double from, double to, Span upstand, Span below) {
        boolean overRoof = below.hold() != null
                && below.hold().by() instanceof Deck deck
                && deck.is(Slab.Use.ROOF)
                && upstand.top() > below.top()
                && !isCovered((from + to) / 2);
        return overRoof ? pressure.onFreeWall(from, to, upstand) : wind(from, to, upstand);
    }

    private boolean isCovered(double station) {
        return new Cover(analysis.parts().deckIndex()).isOver(panel.axis().pointAt(station), panel.top());
    }

    /** Returns the greatest height of soil on one face above that on the other, or above the span's foot. */
    double backfill(double from, double to, Span span) {
        double greatest = 0;
        for (Faces.Place place : faces.between(from, to)) {
            boolean buried = place.lowerSoil() >= span.top() - Tolerance.SCREED;
            greatest = Math.max(greatest, buried ? 0 : place.higherSoil() - Math.max(place.lowerSoil(), span.bottom()));
        }
        return greatest > Faces.LEAST_BACKFILL ? greatest : 0;
    }
}
