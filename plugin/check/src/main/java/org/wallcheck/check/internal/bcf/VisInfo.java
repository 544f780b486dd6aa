package org.wallcheck.check.internal.bcf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wallcheck.check.internal.xml.Xml;

/** Lays out a viewpoint of any version as a valid one of the version being written. */
final class VisInfo {
    private static final List<String> HINTS = List.of("SpacesVisible", "SpaceBoundariesVisible", "OpeningsVisible");

    private VisInfo() {}

    /** Returns whether a viewpoint has a camera, without which BCF 3.0 has no way to write it. */
    static boolean hasCamera(Xml source) {
        return !source.child("PerspectiveCamera").isEmpty()
                || !source.child("OrthogonalCamera").isEmpty();
    }

    static Xml layOut(Xml source, String guid, Dialect dialect) {
        Xml info = new Xml("VisualizationInfo").attribute("Guid", guid);
        info.add(components(sorted(source.child("Components")), dialect));
        boolean perspective = !source.child("PerspectiveCamera").isEmpty();
        if (hasCamera(source)) {
            info.add(camera(source.child(perspective ? "PerspectiveCamera" : "OrthogonalCamera"), dialect));
        }
        info.add(new Xml("Lines").addAll(source.child("Lines").children("Line")));
        info.add(new Xml("ClippingPlanes").addAll(source.child("ClippingPlanes").children("ClippingPlane")));
        List<Xml> bitmaps = new ArrayList<>();
        for (Xml bitmap : source.descendants("Bitmap")) {
            bitmaps.add(bitmap(bitmap, dialect));
        }
        // BCF 2.0 names each item in the plural.
        for (Xml old : source.children("Bitmaps")) {
            if (!old.textOf("Reference").isBlank()) {
                bitmaps.add(bitmap(old, dialect));
            }
        }
        bitmaps.removeIf(bitmap -> bitmap.textOf("Reference").isBlank());
        return dialect == Dialect.V3_0 ? info.add(new Xml("Bitmaps").addAll(bitmaps)) : info.addAll(bitmaps);
    }

    /** Sorts the one list of BCF 2.0, whose members say what is done with them, into the lists of later versions. */
    private static Xml sorted(Xml source) {
        if (source.children("Component").isEmpty()) {
            return source;
        }
        Xml selection = new Xml("Selection");
        Xml hidden = new Xml("Exceptions");
        Xml shown = new Xml("Exceptions");
        Map<String, Xml> colours = new LinkedHashMap<>();
        boolean isolated = false;
        for (Xml old : source.children("Component")) {
            String colour = old.attribute("Color").strip().replace("#", "").toUpperCase(Locale.ROOT);
            boolean selected = isTrue(old.attribute("Selected"));
            boolean stated = !old.attribute("Visible").isBlank();
            (stated && !isTrue(old.attribute("Visible")) ? hidden : shown).add(old);
            if (selected) {
                selection.add(old);
            }
            if (colour.matches("[0-9A-F]{6}([0-9A-F]{2})?")) {
                colours.computeIfAbsent(colour, any -> new Xml("Color").attribute("Color", colour))
                        .add(old);
            }
            // A part is listed only to say that it is visible when all that is not listed is hidden.
            isolated |= stated && !selected && colour.isEmpty();
        }
        isolated &= hidden.isEmpty();
        return new Xml("Components")
                .add(selection)
                .add(new Xml("Visibility")
                        .attribute("DefaultVisibility", Boolean.toString(!isolated))
                        .add(isolated ? shown : hidden))
                .add(new Xml("Coloring").addAll(List.copyOf(colours.values())));
    }

    private static boolean isTrue(String text) {
        return text.strip().equalsIgnoreCase("true") || text.strip().equals("1");
    }

    private static Xml components(Xml source, Dialect dialect) {
        if (source.isEmpty()) {
            return source;
        }
        Xml hints = new Xml("ViewSetupHints");
        for (Xml given : source.descendants("ViewSetupHints")) {
            for (String hint : HINTS) {
                hints.attribute(hint, given.attribute(hint).toLowerCase(Locale.ROOT));
            }
        }
        Xml selection = listed("Selection", source.child("Selection"));

        Xml given = source.child("Visibility");
        String visible = given.isEmpty() ? "true" : given.attribute("DefaultVisibility");
        Xml visibility = new Xml("Visibility").attribute("DefaultVisibility", visible.toLowerCase(Locale.ROOT));
        Xml components = new Xml("Components");
        (dialect == Dialect.V3_0 ? visibility : components).add(hints);
        visibility.add(listed("Exceptions", given.child("Exceptions")));

        Xml colouring = new Xml("Coloring");
        for (Xml colour : source.child("Coloring").children("Color")) {
            Xml members = listed("Components", colour);
            Xml laidOut = dialect == Dialect.V3_0 ? new Xml("Color").add(members) : members.named("Color");
            if (!members.isEmpty()) {
                colouring.add(
                        laidOut.attribute("Color", colour.attribute("Color").toUpperCase(Locale.ROOT)));
            }
        }
        return components.add(selection).add(visibility).add(colouring);
    }

    private static Xml listed(String name, Xml source) {
        Xml list = new Xml(name);
        for (Xml component : source.descendants("Component")) {
            list.add(component(component));
        }
        return list;
    }

    /** A GlobalId that the schema would refuse goes where an authoring tool's own id goes. */
    private static Xml component(Xml source) {
        String guid = source.attribute("IfcGuid");
        String tool = source.textOf("AuthoringToolId");
        boolean valid = Guids.isGlobalId(guid);

        return new Xml("Component")
                .attribute("IfcGuid", valid ? guid : "")
                .add("OriginatingSystem", source.textOf("OriginatingSystem"))
                .add("AuthoringToolId", valid || !tool.isBlank() ? tool : guid);
    }

    private static Xml camera(Xml source, Dialect dialect) {
        Xml camera = new Xml(source.name())
                .add(source.child("CameraViewPoint"))
                .add(source.child("CameraDirection"))
                .add(source.child("CameraUpVector"));
        if (source.name().equals("OrthogonalCamera")) {
            camera.add(source.child("ViewToWorldScale"));
        } else {
            double least = dialect == Dialect.V2_1 ? 45 : 1;
            double greatest = dialect == Dialect.V2_1 ? 60 : 179;
            camera.add("FieldOfView", clamped(source.textOf("FieldOfView"), least, greatest));
        }
        String aspect = source.textOf("AspectRatio");
        return dialect == Dialect.V3_0 ? camera.add("AspectRatio", number(aspect) > 0 ? aspect : "1.5") : camera;
    }

    private static String clamped(String text, double least, double greatest) {
        double value = number(text);
        return value >= least && value <= greatest ? text : Double.toString(value > greatest ? greatest : least);
    }

    /** Returns NaN for what is not a number. */
    static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static Xml bitmap(Xml source, Dialect dialect) {
        String format = (source.textOf("Format") + source.textOf("Bitmap")).strip();
        Xml bitmap = dialect == Dialect.V3_0
                ? new Xml("Bitmap").add("Format", format.toLowerCase(Locale.ROOT))
                : new Xml("Bitmap").add("Bitmap", format.toUpperCase(Locale.ROOT));
        for (String field : List.of("Reference", "Location", "Normal", "Up", "Height")) {
            bitmap.add(source.child(field));
        }
        return bitmap;
    }
}
