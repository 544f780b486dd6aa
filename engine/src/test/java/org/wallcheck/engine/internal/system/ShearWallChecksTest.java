package org.wallcheck.engine.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.InPlane;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.system.concrete.ConcreteShear;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.engine.result.WallResult;

/** Bracing walls in their own plane: a published example, hand calculations, and whole buildings with their fixes. */
class ShearWallChecksTest {
    private static final Pier PIER = Fixtures.pier(4, 2.8).build();

    /** The wall of the maconnerie program's own hand check: 4 m by 0.2 m, f_vk0 = 0.2, f_b = 15 and γ_M = 2.2. */
    private static WallBuilder published() {
        return Fixtures.wall("masonry", 0.2).options("fb", 15, "fvk0", 0.2, "gamma_m", 2.2, "filled_perpends", true);
    }

    private static Calculation checks(WallBuilder wall, double load, double shear) {
        return checks(wall, new InPlane(4, Actions.ofPermanent(load), 0, forces(shear), null, null));
    }

    private static InPlane.Forces forces(double shear) {
        return new InPlane.Forces(shear, 2.8 * shear, 0, 0);
    }

    private static Calculation checks(WallBuilder wall, InPlane demand) {
        Subject subject = wall.with(PIER).unfactored();
        WallSystem system =
                Systems.byId(Objects.requireNonNull(subject.wall().system())).orElseThrow();
        ShearSection section = Objects.requireNonNull(system.shearSection(subject, PIER));
        return new Calculation(ShearWallChecks.of(subject, PIER, section, demand), List.of());
    }

    private static Check shear(Calculation checks) {
        return Fixtures.check(checks, "in-plane-shear");
    }

    @Test
    void thePublishedShearWall() {
        assertThat(shear(checks(published(), 364.8, 40)).resistance()).isCloseTo(139.05, within(0.01));
        assertThat(shear(checks(published(), 364.8, 120)).formulas())
                .filteredOn(line -> line.template().startsWith("l_c"))
                .singleElement()
                .satisfies(line -> assertThat(line.result()).isCloseTo(3.237, within(0.001)));
    }

    @Test
    void openPerpendsHalveTheBondAndLowerTheCap() {
        assertThat(shear(checks(published().options("filled_perpends", false), 364.8, 40))
                        .resistance())
                .isCloseTo((0.1 + 0.4 * 0.456) * 800 / 2.2, within(0.01));
        assertThat(shear(checks(published().options("filled_perpends", false), 2000, 40))
                        .resistance())
                .isCloseTo(0.045 * 15 * 800 / 2.2, within(0.01));
    }

    @Test
    void aWallOverturnsWhenItsLoadLeavesItAndATieHoldsIt() {
        Calculation free = checks(published(), 50, 40);
        assertThat(Fixtures.check(free, "overturning").utilisation()).isCloseTo(112 / 100.0, within(1e-9));
        assertThat(free.checks()).extracting(Check::status).containsOnly(Status.FAIL);

        Calculation tied = checks(published().options("tie_down", 40), 50, 40);
        assertThat(Fixtures.check(tied, "overturning").resistance()).isCloseTo(50 * 2 + 40 * 3.5, within(1e-9));
        assertThat(tied.checks()).extracting(Check::status).containsOnly(Status.PASS);
    }

    @Test
    void theCompressedEndShortensWithTheMoment() {
        double whole =
                Fixtures.check(checks(published(), 280, 0), "compressed-end").resistance();
        assertThat(Fixtures.check(checks(published(), 280, 100), "compressed-end")
                        .resistance())
                .isCloseTo(whole / 2, within(1e-6));
    }

    /** C25/30 has f_ctd,pl = 0.8·1.795/1.5 = 0.958 MPa, so 0.5 MPa of compression gives f_cvd = 1.181 MPa. */
    @Test
    void plainConcreteAndAPanelOnItsMortarBed() {
        assertThat(shear(checks(Fixtures.wall("concrete", 0.2).options("concrete", "C25/30"), 400, 40))
                        .resistance())
                .isCloseTo(1.181 * 800 / 1.5, within(0.5));
        assertThat(shear(checks(Fixtures.wall("precast-panel", 0.2).options("concrete", "C25/30"), 400, 40))
                        .resistance())
                .isCloseTo(0.5 * 400, within(1e-9));
        assertThat(ConcreteShear.strength(13.3, 0.958, 13.3)).isCloseTo(0, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lammi-emh350", "izoblok-30/7"})
    void filledBlocksBraceByTheirCores(String system) {
        double solid = shear(checks(Fixtures.wall("concrete", 0.3).options("concrete", "C25/30"), 200, 10))
                .resistance();
        Calculation blocks = checks(Fixtures.wall(system, 0.3), 200, 10);
        assertThat(shear(blocks).resistance()).isBetween(10.0, solid / 2);
        assertThat(blocks.checks()).extracting(Check::status).containsOnly(Status.PASS);
    }

    @Test
    void aFailureThatTheBuildingMayRelieveIsAQuestion() {
        Cause condition = Cause.given("coupled");
        Actions load = Actions.ofPermanent(50);
        InPlane hoped = new InPlane(4, load, 0, forces(40), new InPlane.Hope(forces(10), condition), null);
        assertThat(shear(checks(published(), hoped)).cause()).isEqualTo(condition);
        InPlane hopeless = new InPlane(4, load, 0, forces(400), new InPlane.Hope(forces(300), condition), null);
        assertThat(shear(checks(published(), hopeless)).status()).isEqualTo(Status.FAIL);
        assertThat(shear(checks(published(), new InPlane(4, load, 0, forces(400), null, condition)))
                        .status())
                .isEqualTo(Status.NOT_CHECKED);
    }

    @Test
    void anOverturningWallFailsTheBuildingAndItsFixHolds() {
        Result result = hall(Options.NONE);
        WallResult cross = result.walls().get(2);
        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(cross.status()).isEqualTo(Status.FAIL);
        Fix fix = Objects.requireNonNull(cross.fix());
        assertThat(fix.settings().values()).containsKey("tie_down");
        WallResult fixed = hall(fix.settings()).walls().get(2);
        assertThat(fixed.status()).as(fix.description() + ": " + fixed.reason()).isEqualTo(Status.PASS);
    }

    @Test
    void openStabilityKeepsPassingWallsFromAVerdict() {
        Sketch sketch = new Sketch();
        sketch.wind = 0.1;
        sketch.wall("South", 0, 0, 10, 0);
        sketch.wall("North", 0, 4, 10, 4);
        sketch.slab("Slab", 0, -0.1, 10, 4.1, 2.5);
        Result result = Engine.check(sketch.building(), sketch.basis());
        assertThat(result.walls()).extracting(WallResult::status).containsOnly(Status.PASS);
        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
        sketch.stability = Options.NONE.with("designed_elsewhere", "a steel frame");
        assertThat(Engine.check(sketch.building(), sketch.basis()).verdict()).isEqualTo(Verdict.PASS);
    }

    /** The slab spans between the long walls, so the cross wall has only its own 30 kN against 1.5·20 kN at 2.7 m. */
    private static Result hall(Options more) {
        Sketch sketch = new Sketch();
        sketch.wind = 0.75;
        sketch.stability = Options.NONE.with("coupled_walls", false);
        sketch.wall("South", 0, 0, 20, 0);
        sketch.wall("North", 0, 5, 20, 5);
        sketch.wall("Cross", 10, 1, 10, 4)
                .external(false)
                .system("masonry", Options.NONE.with("fk", 10.0).with(more));
        sketch.slab("Slab", 0, -0.1, 20, 5.1, 2.5).oneWay(90);
        return Engine.check(sketch.building(), sketch.basis());
    }
}
