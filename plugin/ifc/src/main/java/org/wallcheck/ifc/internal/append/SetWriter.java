package org.wallcheck.ifc.internal.append;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.PropertyAppender.Measure;
import org.wallcheck.ifc.PropertyAppender.NewProperty;
import org.wallcheck.ifc.PropertyAppender.NewSet;
import org.wallcheck.ifc.internal.step.GlobalIds;
import org.wallcheck.ifc.internal.step.StepFile;
import org.wallcheck.ifc.internal.step.Strings;
import org.wallcheck.ifc.internal.step.Units;

/** Writes property sets that are valid in the file's schema, with values in its units. */
final class SetWriter {
    private static final int LONGEST_LABEL = 255;
    private static final double NINE_DIGITS = 1e8;
    private static final double NEWTONS = 1000;

    private final StepFile file;
    private final String schema;
    private final Units units;
    private final Lines lines;
    private final Map<Measure, Long> siUnits = new EnumMap<>(Measure.class);
    private final Set<String> guids = new HashSet<>();
    private final Map<String, Form> forms = new HashMap<>();
    private @Nullable String owner;

    /** What all properties of one name and measure have in common, as it is written. */
    private record Form(Measure measure, String name, String wrapper, String unit, double factor) {}

    SetWriter(StepFile file, String schema, Units units, Lines lines) {
        this.file = file;
        this.schema = schema;
        this.units = units;
        this.lines = lines;
    }

    void write(String name, NewSet set) throws IOException {
        if (set.properties().isEmpty()) {
            return;
        }
        String history = owner();
        StringBuilder members = new StringBuilder(10 * set.properties().size());
        for (NewProperty property : set.properties()) {
            members.append(',').append('#').append(property(property));
        }
        String seed = name + " " + file.salvage(set.entity()).text(0);
        StringBuilder out = root("IFCPROPERTYSET", seed, history);
        Strings.encode(label(name), out);
        out.append(",$,(").append(members.substring(1)).append(')');
        long id = lines.close();
        root("IFCRELDEFINESBYPROPERTIES", "relation " + seed, history)
                .append("$,$,(#")
                .append(set.entity())
                .append("),#")
                .append(id);
        lines.close();
    }

    void finish() throws IOException {
        lines.flush();
    }

    private StringBuilder root(String type, String seed, String history) {
        String guid = GlobalIds.of(seed);
        while (!guids.add(guid)) {
            guid = GlobalIds.of(seed + " " + guids.size());
        }
        return lines.open(type)
                .append('\'')
                .append(guid)
                .append("',")
                .append(history)
                .append(',');
    }

    /** Only IFC2X3 demands an owner history. The file's own serves, if it has one. */
    private String owner() throws IOException {
        if (owner == null) {
            int[] histories = file.ids("IFCOWNERHISTORY");
            owner = !schema.equals("IFC2X3") ? "$" : "#" + (histories.length > 0 ? histories[0] : newOwner());
        }
        return owner;
    }

    private long newOwner() throws IOException {
        long person = lines.add("IFCPERSON", "$,'Wallcheck',$,$,$,$,$,$");
        long maker = lines.add("IFCORGANIZATION", "$,'Wallcheck',$,$,$");
        long user = lines.add("IFCPERSONANDORGANIZATION", "#" + person + ",#" + maker + ",$");
        long application = lines.add("IFCAPPLICATION", "#" + maker + ",'1','Wallcheck','Wallcheck'");
        return lines.add("IFCOWNERHISTORY", "#" + user + ",#" + application + ",$,.NOCHANGE.,$,$,$,0");
    }

    private long property(NewProperty property) throws IOException {
        Form form = forms.get(property.name());
        if (form == null || form.measure() != property.measure()) {
            form = form(property.name(), property.measure());
            forms.put(property.name(), form);
        }
        StringBuilder out = lines.open("IFCPROPERTYSINGLEVALUE").append(form.name());
        if (property.value() instanceof Number number && !Double.isFinite(number.doubleValue())) {
            out.append('$');
        } else {
            value(form, property.value(), out.append(form.wrapper()));
            out.append(')');
        }
        out.append(form.unit());
        return lines.close();
    }

    private Form form(String name, Measure measure) throws IOException {
        String unitType = unitType(measure);
        // Readers disagree on what an undeclared unit is, so the property then names the SI one itself.
        String unit = unitType.isEmpty() || units.declares(unitType) ? "$" : "#" + siUnit(measure);
        StringBuilder encoded = new StringBuilder();
        Strings.encode(label(name), encoded);
        return new Form(measure, encoded + ",$,", valueType(measure) + "(", "," + unit, units.factor(unitType));
    }

    private void value(Form form, Object value, StringBuilder out) {
        switch (form.measure()) {
            case LABEL -> Strings.encode(label(value.toString()), out);
            case TEXT -> Strings.encode(value.toString(), out);
            case BOOLEAN -> out.append((Boolean) value ? ".T." : ".F.");
            case COUNT ->
                out.append(Math.round(((Number) value).doubleValue())).append(schema.equals("IFC4X3") ? "" : ".");
            case RATIO, LENGTH, AREA, VOLUME -> real(((Number) value).doubleValue() / form.factor(), out);
            case FORCE, LINEAR_FORCE, PLANAR_FORCE, LINEAR_MOMENT ->
                real(((Number) value).doubleValue() * NEWTONS / form.factor(), out);
        }
    }

    private static String label(String text) {
        return text.length() <= LONGEST_LABEL ? text : text.substring(0, LONGEST_LABEL - 1) + "…";
    }

    /** Appends nine significant digits, with the point that STEP demands. */
    private static void real(double value, StringBuilder out) {
        double size = Math.abs(value);
        if (size < 1e-4 || size >= 1e15) {
            out.append(size == 0 ? "0." : Double.toString(Math.copySign(Math.min(size, Double.MAX_VALUE), value)));
            return;
        }
        long scale = 1;
        while (size * scale < NINE_DIGITS) {
            scale *= 10;
        }
        long digits = Math.round(size * scale);
        long whole = digits / scale;
        if (value < 0) {
            out.append('-');
        }
        out.append(whole);
        if (digits == whole * scale) {
            out.append('.');
            return;
        }
        // A leading 1 keeps the zeros after the point, and then makes way for it.
        int point = out.length();
        int end = out.append(digits - whole * scale + scale).length();
        out.setCharAt(point, '.');
        while (out.charAt(end - 1) == '0') {
            end--;
        }
        out.setLength(end);
    }

    private long siUnit(Measure measure) throws IOException {
        Long known = siUnits.get(measure);
        if (known == null) {
            known = switch (measure) {
                case LENGTH -> named(measure, "METRE");
                case AREA -> named(measure, "SQUARE_METRE");
                case VOLUME -> named(measure, "CUBIC_METRE");
                case FORCE -> named(measure, "NEWTON");
                default -> derived(measure);
            };
            siUnits.put(measure, known);
        }
        return known;
    }

    private long named(Measure measure, String name) throws IOException {
        return lines.add("IFCSIUNIT", "*,." + unitType(measure) + ".,$,." + name + ".");
    }

    // A moment for each metre is N m / m.
    private long derived(Measure measure) throws IOException {
        String elements = "#" + element(Measure.FORCE, 1);
        if (measure == Measure.LINEAR_MOMENT) {
            elements += ",#" + element(Measure.LENGTH, 1);
        }
        elements += ",#" + element(Measure.LENGTH, measure == Measure.PLANAR_FORCE ? -2 : -1);
        return lines.add(
                "IFCDERIVEDUNIT",
                "(" + elements + "),." + unitType(measure) + (schema.equals("IFC4X3") ? ".,$,$" : ".,$"));
    }

    private long element(Measure base, int exponent) throws IOException {
        return lines.add("IFCDERIVEDUNITELEMENT", "#" + siUnit(base) + "," + exponent);
    }

    private static String unitType(Measure measure) {
        return switch (measure) {
            case LABEL, TEXT, BOOLEAN, RATIO, COUNT -> "";
            case LENGTH -> "LENGTHUNIT";
            case AREA -> "AREAUNIT";
            case VOLUME -> "VOLUMEUNIT";
            case FORCE -> "FORCEUNIT";
            case LINEAR_FORCE -> "LINEARFORCEUNIT";
            case PLANAR_FORCE -> "PLANARFORCEUNIT";
            case LINEAR_MOMENT -> "LINEARMOMENTUNIT";
        };
    }

    private static String valueType(Measure measure) {
        return switch (measure) {
            case LABEL -> "IFCLABEL";
            case TEXT -> "IFCTEXT";
            case BOOLEAN -> "IFCBOOLEAN";
            case RATIO -> "IFCRATIOMEASURE";
            case COUNT -> "IFCCOUNTMEASURE";
            case LENGTH -> "IFCLENGTHMEASURE";
            case AREA -> "IFCAREAMEASURE";
            case VOLUME -> "IFCVOLUMEMEASURE";
            case FORCE -> "IFCFORCEMEASURE";
            case LINEAR_FORCE -> "IFCLINEARFORCEMEASURE";
            case PLANAR_FORCE -> "IFCPLANARFORCEMEASURE";
            case LINEAR_MOMENT -> "IFCLINEARMOMENTMEASURE";
        };
    }
}
