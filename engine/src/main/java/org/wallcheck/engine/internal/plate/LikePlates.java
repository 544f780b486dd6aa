package org.wallcheck.engine.internal.plate;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Keeps the latest plates, so that a floor like the one above it is neither assembled nor factorised again. */
public final class LikePlates {
    /** The m² of plate that are kept, which bounds the memory of their factors. */
    private static final double MOST_AREA = 12_000;
    /** Lengths are compared to 0.1 mm, and stiffnesses to this share. */
    private static final double CLOSE = 1e-4;

    private final Map<Form, Plate> kept = new LinkedHashMap<>(16, 0.75f, true);
    private double keptArea;

    private record Form(long[] figures, double area) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Form form && Arrays.equals(figures, form.figures);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(figures);
        }
    }

    /** Returns a plate whose pieces and props are these, in this order. */
    public Plate of(List<Piece> pieces, List<Prop> props) throws Unsolvable {
        Form form = formOf(pieces, props);
        Plate plate = kept.get(form);
        if (plate == null) {
            Iterator<Form> oldest = kept.keySet().iterator();
            while (keptArea + form.area > MOST_AREA && oldest.hasNext()) {
                keptArea -= oldest.next().area;
                oldest.remove();
            }
            plate = Plate.of(pieces, props);
            keptArea += form.area;
            kept.put(form, plate);
        }
        return plate;
    }

    private static Form formOf(List<Piece> pieces, List<Prop> props) {
        DoubleStream.Builder figures = DoubleStream.builder().add(pieces.size());
        double area = 0;
        for (Piece piece : pieces) {
            area += piece.plan().getArea();
            figures.add(piece.depth()).add(piece.plan().getNumPoints());
            for (Coordinate corner : piece.plan().getCoordinates()) {
                figures.add(corner.x).add(corner.y);
            }
        }
        for (Prop prop : props) {
            figures.add(prop.start().x())
                    .add(prop.start().y())
                    .add(prop.end().x())
                    .add(prop.end().y());
            figures.add(prop.stiffness().size());
            prop.stiffness().forEach(stiffness -> figures.add(Math.log(stiffness)));
        }
        return new Form(
                figures.build()
                        .mapToLong(figure -> Math.round(figure / CLOSE + 0.137))
                        .toArray(),
                area);
    }
}
