package org.wallcheck.check.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.run.CheckedBuilding;

/** The report: one offline HTML file. */
public final class HtmlReport {
    private static final List<String> STYLES = List.of("base.css", "document.css", "drawings.css", "paper.css");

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
            "section.js",
            "member-loads.js",
            "calculation.js",
            "reactions.js",
            "sheets.js",
            "key-plan.js",
            "printed-sheets.js",
            "paging.js",
            "paper.js",
            "main.js");

    private HtmlReport() {}

    /** Writes the report as UTF-8 and leaves the stream open. */
    public static void write(CheckedBuilding checked, Mapped mapped, OutputStream out) throws IOException {
        List<Row> rows = Row.of(checked.result());
        Page page = new Page(
                checked,
                rows,
                new BuildUps(checked.result().slabs(), mapped),
                new Materials(checked.result(), mapped),
                new Accounted(mapped.inventory()));
        write(Templates.fill("head", page), out);
        inline("<style>\n", STYLES, "</style>\n", out);
        write(Templates.fill("page", page), out);
        writeData(page, out);
        inline("<script>\n\"use strict\";\n", SCRIPTS, "</script>\n</body>\n</html>\n", out);
        out.flush();
    }

    private static void writeData(Page page, OutputStream out) throws IOException {
        CheckedBuilding checked = page.checked();
        try (DataWriter data = new DataWriter(out, checked.building())) {
            data.beginBlock("elements");
            ElementData.write(page, data);
            data.endBlock();
            data.beginBlock("details");
            new DetailData(data, checked.marks()).write(checked.result());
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
        write(before, out);
        for (String name : names) {
            write(Templates.resource(name), out);
        }
        write(after, out);
    }

    private static void write(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
