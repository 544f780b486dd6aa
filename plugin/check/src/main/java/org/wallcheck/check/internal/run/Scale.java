package org.wallcheck.check.internal.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.LengthUnit;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcModel;

/** Refuses a model whose size shows that its unit of length is wrong. Checking it would fill the memory. */
public final class Scale {
    /** In m. No building's middling wall or column is higher, and none has all its elements smaller than the least. */
    private static final double HIGHEST = 50;

    private static final double SMALLEST = 0.05;

    /** In m, of a middling element where there are no walls or columns. */
    private static final double LONGEST = 500;

    private static final double USUAL_HEIGHT = 3;

    private Scale() {}

    /** Returns whether a building can be of this model's size. */
    public static boolean isPlausible(IfcModel model) {
        return fault(model) == null;
    }

    /** Throws if no building is of this model's size. Takes the unit that the settings give, if they do. */
    public static void require(IfcModel model, @Nullable LengthUnit given) throws WallcheckException {
        String fault = fault(model);
        if (fault == null) {
            return;
        }
        String start = model.source().fileName() + " is of no building's size: " + fault + ". ";
        if (given != null) {
            throw new WallcheckException(start + "The length unit is set to " + Toml.value(Keys.choice(given))
                    + "; correct length_unit in the settings.");
        }
        double[] heights = heights(model);
        double size = heights.length > 0 ? median(heights) : median(sizes(model));
        // One that is too large declares metres, and one that is too small millimetres.
        double drawn = size > 1 ? size : size * 1000;
        LengthUnit likely = Collections.min(
                List.of(LengthUnit.values()),
                Comparator.comparingDouble(unit -> Math.abs(Math.log(drawn * unit.metres() / USUAL_HEIGHT))));
        throw new WallcheckException(start + "The length unit that it declares seems wrong. Export it again, or put "
                + Toml.line("length_unit", Keys.choice(likely))
                + " at the top of the settings if that is what it is drawn in.");
    }

    private static @Nullable String fault(IfcModel model) {
        double[] heights = heights(model);
        double[] sizes = sizes(model);
        if (heights.length > 0 && median(heights) > HIGHEST) {
            return "its walls and columns are some " + Math.round(median(heights)) + " m high";
        }
        if (sizes.length > 0 && median(sizes) > LONGEST) {
            return "its elements are some " + Math.round(median(sizes)) + " m long";
        }
        return sizes.length > 0 && sizes[sizes.length - 1] < SMALLEST
                ? "its largest element is " + Math.round(1000 * sizes[sizes.length - 1]) + " mm long"
                : null;
    }

    private static double[] heights(IfcModel model) {
        return boxes(model.elements().stream()
                        .filter(element ->
                                element.kind() == IfcElement.Kind.WALL || element.kind() == IfcElement.Kind.COLUMN))
                .mapToDouble(box -> box[5] - box[2])
                .filter(height -> height > 0)
                .sorted()
                .toArray();
    }

    private static double[] sizes(IfcModel model) {
        return boxes(model.elements().stream())
                .mapToDouble(box -> Math.max(box[5] - box[2], Math.max(box[3] - box[0], box[4] - box[1])))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
    }

    private static Stream<double[]> boxes(Stream<IfcElement> elements) {
        return elements.map(IfcElement::body)
                .map(body -> body.mesh() != null ? body.mesh().bounds() : body.near())
                .filter(Objects::nonNull);
    }

    private static double median(double[] sorted) {
        return sorted[(sorted.length - 1) / 2];
    }
}
