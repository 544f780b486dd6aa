package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.CoupleRoof;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.Rafters;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/**
 * Checks a pier under rafters that push its head outwards. It stands as a cantilever from its floor, by weight alone:
 * neither bars nor the mortar's tensile strength are counted on under a lasting load.
 */
public final class RafterThrust {
    private static final String ID = "rafter-thrust";

    private RafterThrust() {}

    /** Returns a pier's calculation with this check added, where it applies. */
    public static Calculation add(Calculation calculation, Subject wall, Pier pier) {
        if (pier.rafters().isEmpty()) {
            return calculation;
        }
        Rafters rafters = Collections.max(
                pier.rafters(), Comparator.comparingDouble(each -> push(each).total()));
        double opposed = pier.rafters().stream()
                .filter(each -> each.side() != rafters.side())
                .mapToDouble(each -> push(each).permanent())
                .sum();
        Check worst = wall.design().combinations().stream()
                .filter(combination -> !combination.least())
                .map(combination -> check(wall, pier, rafters, opposed, combination))
                .max(Comparator.comparingDouble(check -> check.demand() / Math.max(check.resistance(), 1e-9)))
                .orElseThrow();
        List<Check> checks = new ArrayList<>(calculation.checks());
        checks.add(judged(worst, wall, rafters.roof()));
        return new Calculation(List.copyOf(checks), calculation.figures());
    }

    /** Returns a roof's thrust in kN/m. */
    private static Actions push(Rafters rafters) {
        return rafters.area().times(CoupleRoof.thrust(rafters.run(), rafters.eaves(), rafters.rise()));
    }

    /** A tie that is not drawn may yet be meant, and a wall with bars may be designed for the moment. */
    private static Check judged(Check check, Subject wall, Slab roof) {
        if (SlabSettings.tied(roof) == null) {
            Resolution tie = new Resolution(
                    Resolution.Way.SLAB_SETTING,
                    List.of(SlabSettings.TIED),
                    Options.NONE.with(SlabSettings.TIED, true));
            return Checks.excused(
                    check,
                    SystemCause.UNTIED_RAFTERS
                            .cause()
                            .blaming(List.of(roof.id()))
                            .resolvedBy(tie));
        }
        return "masonry".equals(wall.wall().system())
                ? check
                : Checks.excused(check, SystemCause.THRUST_ON_BARS.cause().blaming(List.of(roof.id())));
    }

    /** Takes the kN/m with which a roof on the other side pushes back, as at a valley. */
    private static Check check(Subject wall, Pier pier, Rafters rafters, double opposed, Combination combination) {
        double load = combination.of(rafters.area());
        double thrust = load * CoupleRoof.thrust(rafters.run(), rafters.eaves(), rafters.rise());
        double height = pier.height();
        double wind = combination.wind() * pier.wind();
        double moment = (Math.max(0, thrust - opposed) * height + wind * height * height / 2) * pier.gathering();
        double head = combination.of(pier.lightest().sum());
        double resistance = (head + pier.selfWeight()) * wall.thickness() / 3;
        return Checks.strength(
                ID,
                "Thrust of the rafters",
                "EN 1990 6.4.2, by statics",
                moment,
                resistance,
                "kNm/m",
                List.of(
                        combination.heading("at the foot"),
                        new Formula(
                                "H = q·max(a² - c², 0)/(2·f) = {2}·max({2}² - {2}², 0)/(2·{2}) = {2} kN/m, for the run a, the eaves c and the rise f",
                                load, rafters.run(), rafters.eaves(), rafters.rise(), thrust),
                        new Formula(
                                "M_Ed = (max(H - H_back, 0)·h + w·h²/2)·b/L = (max({2} - {2}, 0)·{3} + {2}·{3}²/2)·{3} = {2} kNm/m",
                                thrust, opposed, height, wind, height, pier.gathering(), moment),
                        new Formula(
                                "M_Rd = (N + g_w)·t/3 = ({2} + {2})·{3}/3 = {2} kNm/m, with the joint open no further than its middle",
                                head, pier.selfWeight(), wall.thickness(), resistance)));
    }
}
