package org.wallcheck.check.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.Load;

/** Writes foundation-loads.csv: RFC 4180 in UTF-8, with the byte-order mark that spreadsheets need to know it. */
public final class FoundationCsv {
    private static final String HEADER = "\uFEFFguid,name,storey,kind,x1_m,y1_m,x2_m,y2_m,level_m,length_m,"
            + "permanent_kN,imposed_kN,snow_kN,"
            + "mean_permanent_kN_per_m,mean_imposed_kN_per_m,mean_snow_kN_per_m,"
            + "peak_permanent_kN_per_m,peak_imposed_kN_per_m,peak_snow_kN_per_m,mark,"
            + "wind_shear_kN,wind_moment_kNm\r\n";

    private FoundationCsv() {}

    public static void write(CheckedBuilding checked, OutputStream out) throws IOException {
        out.write(HEADER.getBytes(StandardCharsets.UTF_8));
        for (FoundationLoad load : checked.result().foundations()) {
            StringBuilder row = new StringBuilder();
            for (String text :
                    List.of(load.id().guid(), load.id().name(), load.id().storey())) {
                row.append(cell(text)).append(',');
            }
            row.append(load.kind());
            numbers(
                    row,
                    3,
                    load.start().x(),
                    load.start().y(),
                    load.end().x(),
                    load.end().y(),
                    load.level(),
                    load.length());
            for (Load part : List.of(load.total(), load.mean(), load.peak())) {
                numbers(row, 2, part.permanent(), part.imposed(), part.snow());
            }
            row.append(',').append(checked.marks().of(load.id()));
            numbers(row, 2, load.windShear(), load.windMoment());
            out.write(row.append("\r\n").toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private static void numbers(StringBuilder row, int decimals, double... values) {
        for (double value : values) {
            row.append(',').append(Formula.number(value, decimals));
        }
    }

    /** Quotes text. A spreadsheet runs a cell that begins like a formula, quoted or not; an apostrophe makes it text. */
    public static String cell(String text) {
        String stripped = text.stripLeading();
        boolean formula = !stripped.isEmpty() && "=+-@".indexOf(stripped.charAt(0)) >= 0;
        return (formula ? "\"'" : "\"") + text.replace("\"", "\"\"") + '"';
    }
}
