package org.wallcheck.engine.internal.system.precast;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.Combinations;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.system.Defaults;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.SlabLoads;

/** The design moments of precast floors, precast notes 3.2. They are reported for the planks' maker, and not judged. */
public final class Planks {
    private static final String PRECAST = "precast";
    private static final String WIDTH = "plank_width";
    private static final String BEARING = "plank_bearing";
    private static final String ENDS = "plank_ends";
    private static final String CLAUSE = PrecastPanel.NOTES + ", 3.2";
    /** In m. */
    private static final double USUAL_WIDTH = 1.2;
    /** A slab no wider than this, in m, is one plank. */
    private static final double WIDEST_PLANK = 2.45;

    public static final List<OptionKey> KEYS = List.of(
            OptionKey.flag(
                    PRECAST, "whether the slab is of precast planks; by default if its material or walls are precast"),
            OptionKey.number(
                    WIDTH, 0.2, 6, "width of a plank in m; by default 1.2, or the slab's if that is one plank"),
            OptionKey.number(BEARING, 0.01, 0.5, "how far planks rest on their supports, in m; 0.06 by default"),
            OptionKey.choice(
                    ENDS, List.of("simple", "fixed"), "whether bars join the planks over supports; simple by default"));

    private Planks() {}

    /** Returns whether a slab is precast, or rests on one of the walls with these keys. */
    static boolean applies(SlabDemand slab, Set<Integer> panels) {
        SlabLoads loads = slab.loads();
        if ((loads.use() != Slab.Use.FLOOR && loads.use() != Slab.Use.ROOF) || loads.span() <= 0) {
            return false;
        }
        Material material = slab.slab().material();
        boolean concrete = material.kind() == Material.Kind.CONCRETE || material.kind() == Material.Kind.UNKNOWN;
        boolean inferred = material.family().contains("precast")
                || material.family().contains("hollow-core")
                || (concrete
                        && loads.tributaries().stream()
                                .anyMatch(part -> panels.contains(part.support().key())));
        return slab.slab().options().flag(PRECAST, inferred);
    }

    /** Returns a slab's figures, given the width in m of its narrowest support, or 0 if that is not known. */
    static List<Figure> figures(SlabDemand slab, double support, List<Combination> combinations) {
        Options options = slab.slab().options();
        double bearing = Math.min(support, options.number(BEARING, PanelKeys.USUAL_BEARING));
        double clear = Math.max(slab.loads().span() - support, slab.loads().span() / 2);
        double span = clear + bearing;
        double width = options.number(WIDTH, slab.width() <= WIDEST_PLANK ? slab.width() : USUAL_WIDTH);
        PlankLayout layout = new PlankLayout(slab, span, width);

        double wallsSpan = layout.greatest(PlankLoads::spanMoment);
        double wallsEnd = layout.greatest(PlankLoads::fixedEndMoment);
        double simple = span * span / 8;
        Actions moments = slab.area().times(simple).plus(Actions.ofPermanent(wallsSpan));
        Combination combination = Combinations.governing(combinations, moments);
        double total = combination.of(slab.area());
        double own = combination.permanent() * slab.loads().selfWeight();
        double partitionsSpan = combination.permanent() * wallsSpan;
        double partitionsEnd = combination.permanent() * wallsEnd;

        List<Formula> inSpan = new ArrayList<>(List.of(
                combination.heading("on the most loaded plank"),
                new Formula("l_h = clear span + bearing = {2} + {2} = {2} m", clear, bearing, span),
                DesignLoad.of("q_d", combination, slab.area()),
                new Formula(
                        "M_p = {2} kNm/m in the span and M_pz = {2} kNm/m at a fixed end, from the partitions",
                        partitionsSpan, partitionsEnd)));
        Formula atSupport;
        if (options.text(ENDS, "simple").equals("fixed")) {
            double later = (total - own) * simple + partitionsSpan;
            double fixed = (total - own) * span * span / 12 + partitionsEnd;
            inSpan.add(new Formula(
                    "g_d = γ_G·g = {2}·{2} = {2} kN/m, the plank's own weight",
                    combination.permanent(), slab.loads().selfWeight(), own));
            inSpan.add(new Formula(
                    "M_AB = g_d·l_h²/8 + 2/3·((q_d − g_d)·l_h²/8 + M_p) = {2}·{2}²/8 + 2/3·({2}·{2}²/8 + {2}) = {2} kNm/m",
                    own, span, total - own, span, partitionsSpan, own * simple + later * 2 / 3));
            atSupport = new Formula(
                    "M_A = 3/4·((q_d − g_d)·l_h²/12 + M_pz) = 3/4·({2}·{2}²/12 + {2}) = {2} kNm/m",
                    total - own, span, partitionsEnd, 0.75 * fixed);
        } else {
            double fixed = total * span * span / 12 + partitionsEnd;
            inSpan.add(new Formula(
                    "M_AB = q_d·l_h²/8 + M_p = {2}·{2}²/8 + {2} = {2} kNm/m",
                    total, span, partitionsSpan, total * simple + partitionsSpan));
            atSupport = new Formula(
                    "M_A = 0.3·(q_d·l_h²/12 + M_pz) = 0.3·({2}·{2}²/12 + {2}) = {2} kNm/m",
                    total, span, partitionsEnd, 0.3 * fixed);
        }
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure(
                "span-moment",
                "Design moment in the span",
                CLAUSE,
                inSpan.get(inSpan.size() - 1).result(),
                "kNm/m",
                List.copyOf(inSpan)));
        figures.add(new Figure(
                "support-moment",
                "Design moment at a support",
                CLAUSE,
                atSupport.result(),
                "kNm/m",
                List.of(atSupport)));
        figures.addAll(layout.figures());
        return List.copyOf(figures);
    }

    static List<Assumption> defaults(List<SlabDemand> slabs) {
        List<Assumption> assumptions = new ArrayList<>();
        add(assumptions, slabs, ENDS, "simple", PrecastCause.PLANK_ENDS_ASSUMED);
        add(assumptions, slabs, BEARING, PanelKeys.USUAL_BEARING, PrecastCause.PLANK_BEARING_ASSUMED);
        List<SlabDemand> laid = slabs.stream()
                .filter(slab ->
                        slab.width() > WIDEST_PLANK && !slab.partitions().isEmpty())
                .toList();
        add(assumptions, laid, WIDTH, USUAL_WIDTH, PrecastCause.PLANK_WIDTH_ASSUMED);
        return assumptions;
    }

    private static void add(
            List<Assumption> assumptions, List<SlabDemand> slabs, String key, Object assumed, PrecastCause kind) {
        List<Identity> elements = slabs.stream()
                .filter(slab -> !slab.slab().options().has(key))
                .map(slab -> slab.slab().id())
                .toList();
        if (!elements.isEmpty()) {
            Cause cause = kind.cause().resolvedBy(Resolution.by(Resolution.Way.SLAB_SETTING, key));
            assumptions.add(
                    new Assumption(cause, Defaults.rule("slabs", elements, Options.NONE.with(key, assumed)), elements));
        }
    }
}
