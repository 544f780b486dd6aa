package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.EarthPressure;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.code.ReinforcedSection;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Hanging;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.SoilStrip;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.section.Cut;
import org.wallcheck.engine.internal.system.section.Seats;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Formula;

/** A pier as section 7 sees it: its effective length, the bars that count, and what each leaf carries. Lengths are in m. */
final class Strut {
    /** Below this length a pier has half the resistance, 7.4. */
    static final double NARROW = 0.4;

    /** The bearing of a floor that is not drawn with one. */
    static final double USUAL_BEARING = 0.1;

    /** A pier is a column up to four times its width, EN 1992-1-1 9.5.1, here taken for the 400 mm block. */
    private static final double LONGEST_COLUMN = 1.6;

    private static final double LEAST_CROSS_WALL = 0.072;

    private final Subject subject;
    private final Pier pier;
    private final Section section;
    private final boolean cantilever;
    private final Panel panel;
    private final Bars bars;
    private final double narrowness;
    private final double fck;
    private final List<LeafCase> cases;

    Strut(Subject subject, Pier pier, Section section, boolean cantilever) {
        this.subject = subject;
        this.pier = pier;
        this.section = section;
        this.cantilever = cantilever;
        panel = BlockPiers.worst(
                Panel.of(pier, cross -> stiffens(cross, pier)),
                each -> Core.beta(each.heldEdges(), each.length(), pier.height()));
        Bars given = Settings.bars(subject.options(), pier);
        Bars column =
                Bars.within(columnBars(subject.options(), pier) * ReinforcedSection.barArea(10) / pier.joinedLength());
        bars = column.area > given.area ? column : given;
        narrowness = narrow(pier) ? 0.5 : 1;
        fck = Settings.concrete(subject.options()).fck();
        cases = findCases();
    }

    /** Returns whether a cross wall holds an edge, 7.1. Only a cast wall can be bonded into the cores. */
    static boolean stiffens(CrossWall cross, Pier pier) {
        String system = String.valueOf(cross.wall().system());
        return cross.bearing()
                && (system.startsWith(LammiSystem.PREFIX) || system.equals("concrete"))
                && cross.wall().core().thickness() >= LEAST_CROSS_WALL - Core.EXACT
                && cross.length() >= pier.height() / 5 - Core.EXACT;
    }

    static boolean narrow(Pier pier) {
        return pier.joinedLength() < NARROW - Table.ROUNDING && free(pier);
    }

    /** Returns whether 7.4 itself calls the pier a column, which must have bars. */
    static boolean column(Pier pier) {
        return pier.joinedLength() <= NARROW + Table.ROUNDING && free(pier);
    }

    /** Returns how many 10 mm bars 7.4 and 11 put in each leaf of a short pier, unless the settings say it has none. */
    static int columnBars(Options options, Pier pier) {
        if (pier.joinedLength() > LONGEST_COLUMN + Table.ROUNDING
                || !free(pier)
                || Settings.is(options, Settings.BARS, Bars.NONE.label)) {
            return 0;
        }
        int least = pier.joinedLength() < NARROW - Table.ROUNDING ? 1 : 2;
        return Math.max(least, (int) Math.ceil(Bars.D8_400.area * pier.joinedLength() / ReinforcedSection.barArea(10)));
    }

    /** Returns whether the wall above does not stand core on core. */
    static boolean offset(Pier pier) {
        return pier.aboveEccentricity() > Table.ROUNDING;
    }

    /** Returns L_0. */
    double length() {
        return beta() * pier.height();
    }

    /** Returns the bars that count, which in a short pier are at least the column bars of 7.4. */
    Bars bars() {
        return bars;
    }

    /** Returns the factor on N_Rd of 7.4. */
    double narrowness() {
        return narrowness;
    }

    /** Returns the factor on the resistance of a whole leaf, for the pier's width and its recesses. */
    double reduction(LeafCase leaf) {
        return narrowness * leaf.remains().share();
    }

    /** Returns the lesser of the two leaves' factors. */
    double reduction() {
        return Math.min(reduction(cases.get(0)), reduction(cases.get(1)));
    }

    /** Returns N_c in kN/m. */
    double squashLoad() {
        return Core.squashLoad(fck);
    }

    /** Returns both leaves in each combination, the left one first. */
    List<LeafCase> cases() {
        return cases;
    }

    Formula squashLine() {
        return new Formula("N_c = 698·f_ck/25 = 698·{0}/25 = {0} kN/m", fck, squashLoad());
    }

    List<Formula> lengthLines() {
        return List.of(
                cantilever
                        ? new Formula("β = {2}, as nothing holds its head", beta())
                        : new Formula(
                                "β = {2} from table 4, with {0} of its upright edges held and b = {2} m",
                                beta(), panel.heldEdges(), panel.length()),
                new Formula("L_0 = β·L_w = {2}·{2} = {2} m", beta(), pier.height(), length()));
    }

    /** Adds the working of a leaf's moment from wind and shallow soil. */
    void addMoment(List<Formula> lines, LeafCase leaf) {
        Combination combination = leaf.combination();
        double soil = plinth() > 0 ? plinthStrip(combination).pinnedMoment(lines) : 0;
        lines.add(new Formula(
                cantilever
                        ? "M_Ed = 4·b_w/L·(γ_W·w·h²/8 + M_soil)/2 = {0}·{2}/{2}·({2}·{2}·{2}²/8 + {2})/2 = {2} kNm/m"
                        : "M_Ed = β·b_w/L·(γ_W·w·h²/8 + M_soil)/2 = {2}·{2}/{2}·({2}·{2}·{2}²/8 + {2})/2 = {2} kNm/m",
                momentFactor(),
                pier.gathering() * pier.length(),
                pier.length(),
                combination.wind(),
                pier.wind(),
                pier.height(),
                soil,
                leaf.moment()));
    }

    private static boolean free(Pier pier) {
        for (CrossWall cross : pier.crossWalls()) {
            if (stiffens(cross, pier)) {
                return false;
            }
        }
        return true;
    }

    private double beta() {
        return cantilever ? 2 : Core.beta(panel.heldEdges(), panel.length(), pier.height());
    }

    /** The lateral moment is that of a pinned strip times this: β, which is above plate theory's, or 4 if free. */
    private double momentFactor() {
        return cantilever ? 4 : beta();
    }

    private double plinth() {
        return Settings.retains(pier) ? 0 : pier.backfill();
    }

    private SoilStrip plinthStrip(Combination combination) {
        Basis.Soil soil = subject.design().path().basis().soil();
        return new SoilStrip(soil, EarthPressure.active(soil), pier.height(), plinth(), combination);
    }

    private List<LeafCase> findCases() {
        LeafCase.Seat left = seat(Side.LEFT);
        LeafCase.Seat right = seat(Side.RIGHT);
        List<LeafCase> found = new ArrayList<>();
        for (Combination combination : subject.design().combinations()) {

            double strip = combination.wind() * pier.wind() * pier.height() * pier.height() / 8
                    + (plinth() > 0 ? plinthStrip(combination).pinnedMoment(new ArrayList<>()) : 0);
            for (Side side : Side.values()) {
                found.add(new LeafCase(
                        side,
                        combination,
                        combination.headLoad(pier),
                        side == Side.LEFT ? left : right,
                        combination.permanent() * pier.selfWeight() / 2,
                        momentFactor() * pier.gathering() * strip / 2));
            }
        }
        return found;
    }

    /** What hangs from a leaf loads it at its face. */
    private LeafCase.Seat seat(Side side) {
        Hanging hanging = pier.hanging();
        Actions hung = hanging != null && hanging.side() == side ? hanging.moment() : Actions.ZERO;
        return new LeafCase.Seat(
                LeafCase.name(side, subject.demand().outside()),
                hung.total() > 0 ? 0 : bearing(side),
                offset(pier) ? pier.aboveEccentricity() : 0,
                hung,
                Cut.remains(Cut.in(subject.wall(), section.core(side), pier), Core.THICKNESS, pier));
    }

    /** Returns how far the floor on one side reaches over its leaf. */
    private double bearing(Side side) {
        if (pier.floor(side) == null && pier.points().stream().anyMatch(point -> point.share(side) > 0)) {
            return beamBearing(side);
        }
        Band seat = Seats.of(subject.wall(), pier.floor(side), side);
        double drawn = seat == null ? USUAL_BEARING : seat.overlap(section.body());
        return Math.min(Core.LEAF, subject.options().number(Settings.FLOOR_BEARING, drawn));
    }

    /** Returns the shortest seat of the beams that come in over a leaf, but no more than a floor's usual one. */
    private double beamBearing(Side side) {
        Band leaf = section.body().inFrom(side, 0, Core.LEAF);
        return pier.points().stream()
                .filter(point -> point.share(side) > 0)
                .mapToDouble(point -> point.seat().overlap(leaf))
                .reduce(subject.options().number(Settings.FLOOR_BEARING, USUAL_BEARING), Math::min);
    }
}
