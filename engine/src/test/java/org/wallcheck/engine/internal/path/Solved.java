package org.wallcheck.engine.internal.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.connect.PanelLinks;
import org.wallcheck.engine.internal.path.extract.Analysis;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Load;

/** A sketch's load path, with its elements found by name. */
public record Solved(Analysis analysis, LoadPath path) {

    /** Asserts a figure that statics gives exactly. */
    public static void near(double found, double expected) {
        assertThat(found).isCloseTo(expected, within(1e-3 * Math.abs(expected) + 1e-6));
    }

    /** Asserts a figure that the load path's cells and columns give to some per cent. */
    public static void about(double found, double expected, double perCent) {
        assertThat(found).isCloseTo(expected, withinPercentage(perCent));
    }

    public WallDemand wall(String name) {
        return path.walls().stream()
                .filter(wall -> wall.wall().id().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns a wall's first pier. */
    public Pier pier(String name) {
        return wall(name).piers().get(0);
    }

    public Lintel lintel(String name) {
        return wall(name).lintels().get(0);
    }

    public SlabDemand slab(String name) {
        return path.slabs().stream()
                .filter(slab -> slab.slab().id().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns a wall's lowest panel. */
    public Panel panel(String name) {
        return named(analysis.parts().panels(), name);
    }

    public Deck deck(String name) {
        return named(analysis.parts().decks(), name);
    }

    public Bar bar(String name) {
        return named(analysis.parts().bars(), name);
    }

    /** Returns the kN that one element hands to another, or to "ground" or "nothing". */
    public Load handed(String from, String to) {
        Load sum = Load.ZERO;
        for (Part part : analysis.carried().order()) {
            for (Map.Entry<Part, Flow> sent :
                    analysis.carried().account(part).sent().entrySet()) {
                sum = nameOf(part).equals(from) && nameOf(sent.getKey()).equals(to)
                        ? sum.plus(sent.getValue().load())
                        : sum;
            }
        }
        return sum;
    }

    /** Returns the names of the elements in the findings of a rule. */
    public List<String> found(String rule) {
        return path.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .flatMap(finding -> finding.elements().stream())
                .map(Identity::name)
                .toList();
    }

    /** Returns what a wall's foot stands on in the middle, or what it hangs from. */
    public String under(String wall) {
        PanelLinks links = analysis.connections().of(panel(wall));
        return nameOf((links.hangers().isEmpty()
                        ? links.under().get(links.under().size() / 2)
                        : links.hangers().get(0))
                .on());
    }

    /** Returns the names of what a slab rests on. */
    public List<String> supports(String slab) {
        return analysis.connections().of(deck(slab)).supports().all().stream()
                .map(support -> nameOf(support.part()))
                .distinct()
                .toList();
    }

    public static String nameOf(Part part) {
        return part == Sink.GROUND
                ? "ground"
                : part == Sink.NOWHERE ? "nothing" : part.id().name();
    }

    private static <T extends Part> T named(List<T> parts, String name) {
        return parts.stream()
                .filter(part -> part.id().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
