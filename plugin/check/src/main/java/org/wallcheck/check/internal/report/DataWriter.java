package org.wallcheck.check.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.json.Generators;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Load;

/**
 * Streams the scripts' data as JSON arrays of whole numbers, which are far quicker to print than fractions. Text is a
 * number in one table of strings. Plan positions are measured from a point in the building, so that a far site keeps its
 * millimetres in the browser's single-precision arrays. data.js reads what this writes.
 */
final class DataWriter implements Closeable {
    private static final double ROUNDING = 1e-9;

    private final JsonGenerator json;
    private final Point origin;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> strings = new ArrayList<>();

    DataWriter(OutputStream out, Building building) throws IOException {
        json = Generators.on(out);
        origin = originOf(building);
    }

    /** Returns a utilisation in thousandths, cut off so that the script rounds it to what {@link Formula#utilisation} gives. */
    static long thousandths(double utilisation) {
        boolean bareFailure = utilisation > 1 && utilisation < 1.01;
        return bareFailure
                ? Math.round(1000 * Double.parseDouble(Formula.utilisation(utilisation)))
                : (long) (1000 * utilisation + ROUNDING);
    }

    Point origin() {
        return origin;
    }

    void beginBlock(String name) throws IOException {
        json.writeRaw("<script type=\"application/json\" id=\"data-" + name + "\">");
    }

    void endBlock() throws IOException {
        json.writeRaw("</script>\n");
    }

    void newLine() throws IOException {
        json.writeRaw("\n");
    }

    DataWriter open() throws IOException {
        json.writeStartArray();
        return this;
    }

    DataWriter end() throws IOException {
        json.writeEndArray();
        return this;
    }

    DataWriter none() throws IOException {
        json.writeNull();
        return this;
    }

    DataWriter whole(long value) throws IOException {
        json.writeNumber(value);
        return this;
    }

    DataWriter flag(boolean value) throws IOException {
        return whole(value ? 1 : 0);
    }

    /** Writes a value times the scale, halves away from zero; one that is not finite goes as its name. */
    DataWriter scaled(double value, double scale) throws IOException {
        if (!Double.isFinite(value)) {
            json.writeString(Double.toString(value));
            return this;
        }
        return whole(Generators.scaled(value, scale));
    }

    DataWriter milli(double value) throws IOException {
        return scaled(value, 1000);
    }

    DataWriter utilisation(@Nullable Double value) throws IOException {
        return value == null ? none() : whole(thousandths(value));
    }

    DataWriter point(double x, double y) throws IOException {
        return milli(x - origin.x()).milli(y - origin.y());
    }

    DataWriter points(List<Point> points) throws IOException {
        open();
        for (Point point : points) {
            point(point.x(), point.y());
        }
        return end();
    }

    DataWriter extent(Extent extent) throws IOException {
        return open().milli(extent.from())
                .milli(extent.to())
                .milli(extent.bottom())
                .milli(extent.top())
                .end();
    }

    DataWriter load(Load load) throws IOException {
        return open().milli(load.permanent())
                .milli(load.imposed())
                .milli(load.snow())
                .end();
    }

    DataWriter text(@Nullable String text) throws IOException {
        return whole(numberOf(text == null ? "" : text));
    }

    int numberOf(String text) {
        Integer number = numbers.get(text);
        if (number == null) {
            number = strings.size();
            numbers.put(text, number);
            strings.add(text);
        }
        return number;
    }

    /** Writes every text so far, so it comes last. */
    void stringTable() throws IOException {
        open();
        for (String text : strings) {
            json.writeString(text);
        }
        end();
    }

    @Override
    public void close() throws IOException {
        json.close();
    }

    private static Point originOf(Building building) {
        Box box;
        if (!building.walls().isEmpty()) {
            box = building.walls().get(0).shape().bounds();
        } else if (!building.slabs().isEmpty()) {
            box = building.slabs().get(0).shape().bounds();
        } else if (!building.carriers().isEmpty()) {
            box = building.carriers().get(0).shape().bounds();
        } else {
            return new Point(0, 0);
        }
        return new Point(Math.rint(box.minX()), Math.rint(box.minY()));
    }
}
