package org.wallcheck.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes the project, its spatial structure, the elements and their openings. */
final class ModelWriter {
    private static final double LEAF_THICKNESS = 0.06;

    private final Step step;
    private final String context;
    private final BodyWriter bodies;
    private final DataWriter data;

    ModelWriter(Step step, String name) {
        this.step = step;
        step.begin(name);
        context = step.add(
                "IFCGEOMETRICREPRESENTATIONCONTEXT", "$,'Model',3,1.E-05", step.axes(Vec.ZERO, Vec.Z, Vec.X), "$");
        bodies = new BodyWriter(step, context);
        data = new DataWriter(step, name);
    }

    void write(BuildingDraft draft) {
        String name = draft.name;
        String project = step.rooted("IFCPROJECT", GlobalIds.of(name), name, "$,$,$", "(" + context + ")", units());
        double angle = Math.toRadians(step.export.degrees());
        String onEarth =
                step.placement("$", step.export.shift(), new Vec(StrictMath.cos(angle), StrictMath.sin(angle), 0));
        String site =
                step.rooted("IFCSITE", GlobalIds.of(name + " site"), "Site", "$", onEarth, "$,$,.ELEMENT.,$,$,$,$,$");
        String onSite = step.placement(onEarth, Vec.ZERO, Vec.X);
        String building =
                step.rooted("IFCBUILDING", GlobalIds.of(name + " building"), name, "$", onSite, "$,$,.ELEMENT.,$,$,$");
        step.relate("IFCRELAGGREGATES", name, project, "(" + site + ")");
        step.relate("IFCRELAGGREGATES", name + " site", site, "(" + building + ")");
        List<String> storeys = new ArrayList<>();
        for (StoreyDraft storey : draft.storeys) {
            storeys.add(storey(storey, onSite));
        }
        if (!storeys.isEmpty()) {
            step.relate("IFCRELAGGREGATES", name + " building", building, Step.list(storeys));
        }
        data.finish();
        step.end();
    }

    private String units() {
        String length = step.add(
                "IFCSIUNIT",
                "*,.LENGTHUNIT.",
                step.export.unit() == Export.Unit.MILLIMETRE ? ".MILLI." : "$",
                ".METRE.");
        if (step.export.unit() == Export.Unit.FOOT) {
            String factor = step.add("IFCMEASUREWITHUNIT", "IFCLENGTHMEASURE(0.3048)", length);
            length = step.add(
                    "IFCCONVERSIONBASEDUNIT",
                    step.add("IFCDIMENSIONALEXPONENTS", "1,0,0,0,0,0,0"),
                    ".LENGTHUNIT.,'FOOT'",
                    factor);
        }
        return step.add(
                "IFCUNITASSIGNMENT",
                Step.list(List.of(
                        length,
                        step.add("IFCSIUNIT", "*,.AREAUNIT.,$,.SQUARE_METRE."),
                        step.add("IFCSIUNIT", "*,.VOLUMEUNIT.,$,.CUBIC_METRE."),
                        step.add("IFCSIUNIT", "*,.PLANEANGLEUNIT.,$,.RADIAN."))));
    }

    private String storey(StoreyDraft draft, String parent) {
        String placement = step.placement(parent, Vec.Z.times(draft.elevation), Vec.X);
        String storey = step.rooted(
                "IFCBUILDINGSTOREY",
                GlobalIds.of(draft.key),
                draft.name,
                "$",
                placement,
                "$,$,.ELEMENT.",
                step.length(draft.elevation));
        List<String> contents = new ArrayList<>();
        for (ElementDraft<?> element : draft.elements) {
            contents.addAll(element(element, placement));
        }
        if (!contents.isEmpty()) {
            step.relate("IFCRELCONTAINEDINSPATIALSTRUCTURE", draft.key, Step.list(contents), storey);
        }
        return storey;
    }

    /** Returns the element with its windows and doors. */
    private List<String> element(ElementDraft<?> draft, String parent) {
        String placement = step.placement(parent, draft.origin(), draft.direction());
        boolean standardCase =
                step.isIfc2x3() && draft instanceof WallDraft && !draft.layers.isEmpty() && !bodies.cutsOpeningsIn();
        boolean typedIn2x3 = Set.of("IFCSLAB", "IFCFOOTING", "IFCSTAIR").contains(draft.entity);
        String predefined = "." + draft.predefinedType + ".";
        String element = step.rooted(
                standardCase ? "IFCWALLSTANDARDCASE" : draft.entity,
                draft.guid(),
                draft.name,
                "$",
                placement,
                bodies.element(draft),
                "$",
                typedIn2x3 ? predefined : step.since4(predefined));
        data.describe(draft, element);
        List<String> written = new ArrayList<>(List.of(element));
        List<Cut> cuts = draft.cuts();
        for (int i = 0; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            String guid = draft.openingGuid(i);
            String opening = bodies.cutsOpeningsIn() ? "" : opening(cut, guid, element, placement);
            if (!cut.filling().isEmpty()) {
                String filling = filling(cut, GlobalIds.of(guid), placement);
                written.add(filling);
                if (!opening.isEmpty()) {
                    step.relate("IFCRELFILLSELEMENT", guid, opening, filling);
                }
            }
        }
        return written;
    }

    private String opening(Cut cut, String guid, String host, String hostPlacement) {
        String opening = step.rooted(
                "IFCOPENINGELEMENT",
                guid,
                cut.name(),
                cut.recess() ? "'Recess'" : "'Opening'",
                step.placement(hostPlacement, Vec.ZERO, Vec.X),
                bodies.swept(cut.prism()),
                "$",
                step.since4(cut.recess() ? ".RECESS." : ".OPENING."));
        step.relate("IFCRELVOIDSELEMENT", guid, host, opening);
        return opening;
    }

    private String filling(Cut cut, String guid, String hostPlacement) {
        double[] corners = cut.prism().outline();
        Prism leaf = cut.prism().with(corners, -LEAF_THICKNESS / 2, LEAF_THICKNESS / 2);
        return step.rooted(
                cut.filling(),
                guid,
                cut.name(),
                "$",
                step.placement(hostPlacement, Vec.ZERO, Vec.X),
                bodies.swept(leaf),
                "$",
                step.length(corners[5] - corners[1]),
                step.length(corners[4] - corners[0]),
                step.since4("$,$,$"));
    }
}
