package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.wallcheck.check.Proposal;
import org.wallcheck.engine.result.Formula;

/** Tells what to build, what must be drawn differently, and how the block systems compare. */
final class ProposalSummary {
    private static final int MOST_LINES = 20;
    private static final int MOST_CHANGES = 8;

    private final PrintWriter out;

    ProposalSummary(PrintWriter out) {
        this.out = out;
    }

    void print(Proposal proposal, boolean compared) {
        lines("What to build:", proposal.specification(), MOST_LINES);
        lines("No ordinary specification mends these, so change them:", proposal.changes(), MOST_CHANGES);
        if (compared) {
            comparison(proposal.alternatives());
        }
    }

    private void lines(String title, List<Proposal.Line> lines, int most) {
        if (lines.isEmpty()) {
            return;
        }
        out.println(title);
        for (Proposal.Line line : lines.subList(0, Math.min(most, lines.size()))) {
            out.println(Cli.printable("  " + line.walls() + ": " + line.text()));
        }
        if (lines.size() > most) {
            out.println("  ... and " + (lines.size() - most) + " more in " + Proposal.SETTINGS);
        }
        out.println();
    }

    private void comparison(List<Proposal.Alternative> alternatives) {
        if (alternatives.isEmpty()) {
            out.println("No block system fits the walls as they are drawn.");
        } else {
            out.println("The systems that fit, each for the walls of its thickness:");
            row("walls", "pass", "blocks", "masonry m3", "concrete m3", "steel kg", "system");
        }
        for (Proposal.Alternative one : alternatives) {
            row(
                    one.walls(),
                    one.passing(),
                    quantity(one.blocks(), 0),
                    quantity(one.masonry(), 1),
                    quantity(one.concrete(), 1),
                    quantity(one.steel(), 0),
                    one.name());
        }
        out.println();
    }

    private void row(Object... cells) {
        out.println(String.format(Locale.ROOT, "  %5s %5s %8s %11s %12s %9s  %s", cells));
    }

    private static String quantity(double value, int decimals) {
        return value == 0 ? "-" : Formula.number(value, decimals);
    }
}
