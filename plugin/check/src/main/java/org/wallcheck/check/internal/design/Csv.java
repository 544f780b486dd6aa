package org.wallcheck.check.internal.design;

import java.util.List;
import java.util.StringJoiner;
import org.wallcheck.check.internal.output.FoundationCsv;
import org.wallcheck.engine.result.Formula;

/** A table in the form of foundation-loads.csv. A quantity of zero is left blank. */
final class Csv {
    private final StringBuilder text = new StringBuilder("\uFEFF");

    Csv(String header) {
        text.append(header).append("\r\n");
    }

    void row(List<?> cells) {
        StringJoiner row = new StringJoiner(",", "", "\r\n");
        for (Object cell : cells) {
            if (cell instanceof Double number) {
                row.add(number == 0 ? "" : Formula.number(number, number == Math.rint(number) ? 0 : 3));
            } else {
                row.add(cell instanceof String words && !words.isEmpty() ? FoundationCsv.cell(words) : cell.toString());
            }
        }
        text.append(row);
    }

    String text() {
        return text.toString();
    }
}
