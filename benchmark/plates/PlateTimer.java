package org.wallcheck.engine.internal.plate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.wallcheck.engine.model.Point;

/** Takes like floors down from the top. Prints the seconds, and then the imposed kN under each of the lowest walls. */
public final class PlateTimer {
    private PlateTimer() {}

    /** What plates.py writes: a line of figures, the outline, and a line for each wall. */
    record Floors(
            int count, double permanent, double imposed, double wallWeight, List<Piece> pieces, List<Prop> props) {
        static Floors read(String file) throws IOException, ParseException {
            List<String> lines = Files.readAllLines(Path.of(file));
            double[] head = numbers(lines.get(0));
            List<Prop> props = new ArrayList<>();
            for (String line : lines.subList(2, lines.size())) {
                double[] ends = numbers(line);
                props.add(Prop.line(new Point(ends[0], ends[1]), new Point(ends[2], ends[3]), head[5]));
            }
            Piece piece = new Piece((Polygon) new WKTReader().read(lines.get(1)), head[4]);
            return new Floors((int) head[0], head[1], head[2], head[3], List.of(piece), props);
        }

        private static double[] numbers(String line) {
            return Arrays.stream(line.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
    }

    public static void main(String[] arguments) throws IOException, ParseException, Unsolvable {
        Floors floors = Floors.read(arguments[0]);
        long start = System.nanoTime();
        Plate plate = Plate.of(floors.pieces(), floors.props());
        double[][] feet = new double[2][plate.firstSpring(floors.props().size())];
        for (int floor = 0; floor < floors.count(); floor++) {
            LoadCase permanent = plate.loadCase().area(0, floors.permanent());
            LoadCase imposed = plate.loadCase().area(0, floors.imposed());
            for (int spring = 0; spring < feet[0].length; spring++) {
                permanent.overSpring(spring, feet[0][spring]);
                imposed.overSpring(spring, feet[1][spring]);
            }
            feet = plate.settle(plate.loadCase().plus(permanent).plus(imposed)).reactions(List.of(permanent, imposed));
            for (int prop = 0; prop < floors.props().size(); prop++) {
                int first = plate.firstSpring(prop);
                int count = plate.firstSpring(prop + 1) - first;
                for (int spring = first; spring < first + count; spring++) {
                    feet[0][spring] +=
                            floors.wallWeight() * floors.props().get(prop).length() / count;
                }
            }
        }
        long solved = System.nanoTime();
        plate.patternGains(plate.loadCase().area(0, floors.imposed()));
        System.out.println((solved - start) / 1e9);
        System.out.println((System.nanoTime() - solved) / 1e9);
        for (int prop = 0; prop < floors.props().size(); prop++) {
            System.out.println(Arrays.stream(feet[1], plate.firstSpring(prop), plate.firstSpring(prop + 1))
                    .sum());
        }
    }
}
