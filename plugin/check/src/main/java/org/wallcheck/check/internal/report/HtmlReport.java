package org.wallcheck.check.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.run.CheckedBuilding;

/** The report: one offline HTML file. */
public final class HtmlReport {
    private static final String SLOT_START = "<!--@";
    private static final String SLOT_END = "-->";
    private static final List<String> STYLES = List.of("base.css", "document.css", "drawings.css", "print.css");

    // The scripts share one scope, and each uses only those before it while it loads.
    private static final List<String> SCRIPTS = List.of(
            "dom.js",
            "format.js",
            "data.js",
            "details.js",
            "palette.js",
            "geometry.js",
            "gestures.js",
            "scene.js",
            "raster.js",
            "shading.js",
            "model-view.js",
            "plans.js",
            "labels.js",
            "plan-drawing.js",
            "plan-view.js",
            "table.js",
            "members.js",
            "schedules.js",
            "elevation.js",
            "calculation.js",
            "reactions.js",
            "sheets.js",
            "print.js",
            "main.js");

    private HtmlReport() {}

    /** Writes the report as UTF-8 and leaves the stream open. */
    public static void write(CheckedBuilding checked, Mapped mapped, OutputStream out) throws IOException {
        List<Row> rows = Row.of(checked.result());
        String page = new String(resource("page.html"), StandardCharsets.UTF_8);
        int done = 0;
        for (int start = page.indexOf(SLOT_START); start >= 0; start = page.indexOf(SLOT_START, done)) {
            out.write(page.substring(done, start).getBytes(StandardCharsets.UTF_8));
            int end = page.indexOf(SLOT_END, start);
            fill(page.substring(start + SLOT_START.length(), end), checked, rows, out);
            done = end + SLOT_END.length();
        }
        out.write(page.substring(done).getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    private static void fill(String slot, CheckedBuilding checked, List<Row> rows, OutputStream out)
            throws IOException {
        Html html = new Html();
        switch (slot) {
            case "styles" -> inline("<style>\n", STYLES, "</style>", out);
            case "scripts" -> inline("<script>\n\"use strict\";\n", SCRIPTS, "</script>", out);
            case "data" -> writeData(checked, rows, out);
            case "title" -> html.text(Summary.title(checked));
            case "heading" -> Summary.heading(checked, html);
            case "verdict" -> Summary.verdict(checked.result(), rows, html);
            case "next" -> NextSteps.write(checked.result(), rows, html);
            case "findings" -> Notes.findings(checked.result().findings(), html);
            case "unchecked" -> Notes.unchecked(Unchecked.of(checked), html);
            case "assumptions" -> Notes.assumptions(checked.result().assumptions(), html);
            case "quantities" -> Quantities.write(checked.result(), html);
            case "basis" -> DesignBasis.write(checked, html);
            case "equilibrium" -> DesignBasis.equilibrium(checked.result().equilibrium(), html);
            default -> throw new IllegalStateException("page.html has an unknown slot: " + slot);
        }
        out.write(html.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static void writeData(CheckedBuilding checked, List<Row> rows, OutputStream out) throws IOException {
        try (DataWriter data = new DataWriter(out, checked.building())) {
            data.beginBlock("elements");
            ElementData.write(checked, rows, data);
            data.endBlock();
            data.beginBlock("details");
            new DetailData(data).write(checked.result());
            data.endBlock();
            data.beginBlock("meshes");
            MeshData.write(checked, data);
            data.endBlock();
            data.beginBlock("strings");
            data.stringTable();
            data.endBlock();
        }
    }

    private static void inline(String before, List<String> names, String after, OutputStream out) throws IOException {
        out.write(before.getBytes(StandardCharsets.UTF_8));
        for (String name : names) {
            out.write(resource(name));
        }
        out.write(after.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("The report's " + name + " is missing from this build");
            }
            return in.readAllBytes();
        }
    }
}
