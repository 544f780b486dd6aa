package org.wallcheck.engine.internal.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Ground;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Status;

/**
 * Ordinary but awkward buildings in masonry of f_k = 5 MPa, each with a wall that an engineer would refuse, or would accept.
 * With f_xd = 0.04 MPa, 200 mm resists about 0.27 kNm/m plus 0.033 for each kN/m on it. A cantilever under 0.5 kN/m² takes
 * 0.375·h², and a span 0.094·h².
 */
class AwkwardBuildingsTest extends Judged {
    /** 8 m is too far to span sideways, so it stands free: 1.5 + 0.45 against 0.54 kNm/m. */
    @Test
    void aWallUnderARibbonWindow() {
        sketch.slab("Roof", -0.1, -0.1, 16.1, 6.1, 3).use(Slab.Use.ROOF).oneWay(90);
        sketch.box("", 16, 6, 0, 3).get(0).opening(4, 12, 2, 2.6);
        sketch.beam("Lintel", 3.5, 0, 12.3, 0, 2.6);
        assertThat(sketch.solve().wall("South").piers())
                .anyMatch(pier -> pier.head() == Pier.Head.FREE && pier.height() == 2);
        assertRefused("South");
    }

    /** Under an ordinary window it spans between the piers. */
    @Test
    void aWallUnderAnOrdinaryWindow() {
        house(2.5).get(0).opening(4, 6, 0.9, 2.1);
        assertPasses("South");
    }

    /** The roof passes 0.2 m over the gable, which then stands free for 2.5 m: 2.3 against 0.6. */
    @Test
    void aGableThatStopsShortOfTheRoof() {
        sketch.wall("Eaves", 0, 0, 10, 0);
        sketch.wall("High", 0, 6, 10, 6).levels(0, 4);
        sketch.wall("Gable", 0.1, 0.1, 0.1, 5.9).heads(2.3, 3.75).inferred();
        sketch.slab("Roof", 0, 0, 10, 6, 2.5).pitched(0, 0.25).of(Sketch.TIMBER);
        assertRefused("Gable");
    }

    /** The joists run along the wall, 80 mm clear of it, so it spans 5.6 m: h/t = 28. */
    @Test
    void joistsThatRunPastAWall() {
        house(5.6);
        sketch.slab("Floor", 0.18, -0.1, 10.1, 6.1, 2.6).of(Sketch.TIMBER).oneWay(90);
        assertRefused("West");
    }

    /** It retains 1.5 m as a cantilever: 1.35·0.3·18·1.5³/6 = 4.1 kNm/m. */
    @Test
    void aGardenWallAtAStepInTheGround() {
        sketch.wall("Retaining", 0, 0, 8, 0).levels(-0.2, 1.6).inferred().external(false);
        Building flat = sketch.building();
        Ground ground = new Ground(
                Sketch.rectangle(0, -0.1, 8, 0.1),
                1.5,
                List.of(new Ground.SpotLevel(new Point(4, 1), 1.5), new Ground.SpotLevel(new Point(4, -1), 0)));
        Building stepped = new Building(
                flat.storeys(), 1.5, flat.walls(), flat.slabs(), flat.carriers(), flat.unread(), List.of(ground));
        assertThat(status(Engine.check(stepped, sketch.basis()), "Retaining")).isIn(Status.FAIL, Status.NOT_CHECKED);
    }

    /** The lower level is 2.2 m down, so the 115 mm wall between the two retains that much. */
    @Test
    void aWallBetweenSplitLevels() {
        sketch.box("", 10, 6, -2.2, 2.5);
        sketch.slab("Lower", 0, 0, 5, 6, -2.4).inferred();
        sketch.slab("Upper", 5.06, 0.1, 9.9, 5.9, -0.2).use(Slab.Use.GROUND);
        sketch.slab("Roof", -0.1, -0.1, 10.1, 6.1, 2.5).use(Slab.Use.ROOF).oneWay(90);
        sketch.wall("Step", 5, 0.1, 5, 5.9).levels(-2.2, 0).thickness(0.115).inferred();
        assertRefused("Step");
    }

    /** A gate pier 4 m high: 6.0 against 0.8. */
    @Test
    void aTallPierInTheGarden() {
        sketch.wall("Pier", 0, 0, 0.6, 0).levels(0, 4).inferred();
        assertRefused("Pier");
    }

    /** A stair void 6 m long leaves the cellar wall's head unheld against 2.5 m of soil. */
    @Test
    void aCellarWallBesideALongStairVoid() {
        cellar(2.5);
        sketch.slab("Floor", 0.1, 0.1, 9.9, 5.9, -0.2).without(2, 0, 8, 1.2);
        house(2.5);
        assertThat(sketch.solve().wall("South cellar").piers())
                .anyMatch(pier -> pier.height() > 4.9 && pier.backfill() > 2.4);
        assertRefused("South cellar");
    }

    /** A pit has no floor at its head, and retains 1.5 m as a cantilever. */
    @Test
    void anOpenPit() {
        cellar(1.5);
        assertRefused("South cellar");
    }

    /** Set off by 90 mm of 100, the wall above brings 250 kN/m at the very face. */
    @Test
    void aHeavyWallThatIsSetOff() {
        house(2.5);
        sketch.wall("Upper", 0, -0.09, 10, -0.09).levels(2.7, 5.2);
        sketch.wall("Other", 0, 6, 10, 6).levels(2.7, 5.2);
        sketch.slab("Store", 0, -0.19, 10, 6.1, 5.2).imposed(55).oneWay(90);
        assertRefused("South");
    }

    /** Only 40 mm of its 200 stand on the slab's edge, so its line of load misses the support. */
    @Test
    void aWallThatMostlyOverhangsItsSlab() {
        overhang(-1.06);
        assertRefused("Upper");
    }

    /** It stands 0.1 m clear of the slab's edge. */
    @Test
    void aWallBesideItsSlab() {
        overhang(-1.2);
        assertRefused("Upper");
    }

    @Test
    void aWallOnTheEdgeOfAnOverhang() {
        overhang(-0.9);
        assertPasses("Upper");
    }

    private void overhang(double y) {
        sketch.box("", 10, 6, 0, 2.5);
        sketch.slab("Floor", -0.1, -1, 10.1, 6.1, 2.5);
        sketch.wall("Upper", 0, y, 10, y).levels(2.7, 5.2);
        sketch.wall("Back", 0, 6, 10, 6).levels(2.7, 5.2);
        sketch.wall("Left", 0, y + 0.1, 0, 5.9).levels(2.7, 5.2);
        sketch.wall("Right", 10, y + 0.1, 10, 5.9).levels(2.7, 5.2);
        sketch.slab("Roof", -0.1, y - 0.1, 10.1, 6.1, 5.2).use(Slab.Use.ROOF);
    }

    /** Both lintels cantilever 2 m to the corner under a concrete roof, and masonry cannot. */
    @Test
    void aCornerWindowWithNoPost() {
        List<Sketch.WallSketch> walls = house(2.5);
        walls.get(0).opening(8.2, 10.2, 0.9, 2.1);
        walls.get(1).opening(0, 2, 0.9, 2.1);
        assertRefused("South");
    }

    /** The beams tie the two walls together, but nothing holds the pair: each stands free for 2.4 m. */
    @Test
    void aPergolaOnTwoWalls() {
        sketch.wall("Left", 0, 0, 8, 0).levels(0, 2.4).inferred();
        sketch.wall("Right", 0, 3, 8, 3).levels(0, 2.4).inferred();
        for (int i = 1; i < 8; i++) {
            sketch.bar("Beam " + i, Carrier.Kind.BEAM, new Point(i, -0.1), new Point(i, 3.1), 0.05, 2.4, 0.1);
        }
        assertRefused("Left");
    }

    /** An infill panel 6 m long and 3 m high stops 0.1 m under the frame's beam. */
    @Test
    void anInfillWallWithAGapAtItsHead() {
        frame(2.9);
        assertRefused("Infill");
    }

    /** Built up to the beam, 300 mm spans 3 m: 0.84 against 0.6 + 0.45. */
    @Test
    void anInfillWallThatIsBuiltUpToItsBeam() {
        frame(3).thickness(0.3);
        assertPasses("Infill");
    }

    private Sketch.WallSketch frame(double head) {
        sketch.column("Left", 0, 0, 0, 3);
        sketch.column("Right", 6.2, 0, 0, 3);
        sketch.beam("Beam", -0.1, 0, 6.3, 0, 3);
        sketch.wall("Back", 0, 4, 6.2, 4).levels(0, 3.4);
        sketch.wall("Side", 3, 1.5, 3, 3.9).levels(0, 3.4);
        sketch.slab("Roof", -0.1, -0.1, 6.3, 4.1, 3.4).use(Slab.Use.ROOF);
        return sketch.wall("Infill", 0.1, 0, 6.1, 0).levels(0, head).bearing(false);
    }

    /** A bus shelter's roof cantilevers 2 m from one wall: 13 kNm/m. */
    @Test
    void aRoofOnOneWall() {
        sketch.wall("Back", 0, 0, 5, 0);
        sketch.slab("Roof", 0, -0.1, 5, 2, 2.5).use(Slab.Use.ROOF);
        assertRefused("Back");
    }

    /** Balanced on the wall it brings no moment, but holds nothing either. */
    @Test
    void aButterflyRoofOnOneWall() {
        sketch.wall("Spine", 0, 0, 5, 0).levels(0, 3);
        sketch.slab("Roof", 0, -1.5, 5, 1.5, 3).use(Slab.Use.ROOF).of(Sketch.TIMBER);
        assertRefused("Spine");
    }

    /** A pier of 0.3 m takes the wind on 3.3 m: 6.4 against 0.9. */
    @Test
    void aNarrowPierInAWallThatBearsNothing() {
        house(2.5).get(0).bearing(false).opening(2, 5, 0.3, 2.3).opening(5.3, 8.3, 0.3, 2.3);
        assertRefused("South");
    }

    /** A fire wall of 115 mm runs on 1.2 m above the roof: 0.54 against 0.14. */
    @Test
    void anInnerWallThatRunsOnAboveTheRoof() {
        house(2.5);
        sketch.wall("Fire wall", 5, 0.1, 5, 5.9).levels(0, 3.9).thickness(0.115).external(false);
        assertRefused("Fire wall");
    }

    /** A lean-to holds the wall at 2.5 m, and 2.3 m stand free above: 2.0 against 0.6. */
    @Test
    void aTallWallWithALeanTo() {
        sketch.wall("Tall", 0, 3, 10, 3).levels(0, 5.2);
        sketch.wall("Low", 0, 0, 10, 0).levels(0, 2);
        sketch.slab("Lean-to", 0, 0, 10, 2.9, 2).pitched(0, 0.25).of(Sketch.TIMBER);
        assertRefused("Tall");
    }

    /** For 7 m the wall stops 1 m under the roof, and stands free for 2.5 m. */
    @Test
    void aWallWhoseHeadStepsDown() {
        house(3.5).get(0).opening(1.5, 8.5, 2.5, 3.5);
        assertRefused("South");
    }

    /** A ring beam at half height holds nothing over 16 m, so h/t = 0.75·7.6/0.2 = 28.5. */
    @Test
    void aRingBeamAtHalfHeight() {
        sketch.slab("Roof", -0.1, -0.1, 16.1, 6.1, 7.6).use(Slab.Use.ROOF);
        sketch.box("", 16, 6, 0, 3.6);
        sketch.beam("Ring", -0.1, 0, 16.1, 0, 3.6);
        sketch.box(" above", 16, 6, 3.6, 7.6).get(0).levels(4, 7.6);
        assertRefused("South");
        assertRefused("South above");
    }

    /** Behind the balcony's parapet it is still an outer wall: 115 mm takes 1.2 kNm/m under 1 kN/m², against 0.3. */
    @Test
    void aWallBehindABalconysParapet() {
        sketch.wind = 1;
        sketch.slab("Roof", -0.1, -2.1, 10.1, 6.1, 2.5)
                .use(Slab.Use.ROOF)
                .of(Sketch.TIMBER)
                .oneWay(90);
        sketch.box("", 10, 6, 0, 2.5).get(0).thickness(0.115);
        sketch.wall("Parapet", 0, -2, 10, -2).levels(0, 1.1).inferred();
        sketch.wall("Left", 0, -2, 0, -0.1).levels(0, 1.1).inferred();
        sketch.wall("Right", 10, -2, 10, -0.1).levels(0, 1.1).inferred();
        assertThat(sketch.solve().pier("South").wind()).isPositive();
        assertRefused("South");
    }

    /** The beam brings 0.5·6·3·(1.35·5 + 1.5·10) = 196 kN to 0.25 m of wall, which takes at most 100. */
    @Test
    void aBeamOnAStubOfWall() {
        sketch.wall("Stub", 2.875, 0, 3.125, 0);
        sketch.wall("Back", 0, 6, 6, 6);
        sketch.wall("Left", 0, 0, 0, 5.9);
        sketch.wall("Right", 6, 0, 6, 5.9);
        sketch.beam("Beam", 3, -0.1, 3, 6.1, 2.1);
        sketch.slab("Floor", -0.1, -0.1, 6.1, 6.1, 2.5).oneWay(0).imposed(10);
        assertRefused("Stub");
    }

    /** The post brings 1.35·150 kN to the middle of a 2 m lintel, and so 100 kN to each bearing of 0.15·0.2 m. */
    @Test
    void aPostOverAWindow() {
        house(2.5).get(0).opening(4, 6, 0.9, 2.1);
        sketch.column("Post", 5, 0, 2.7, 152.7);
        assertRefused("South");
    }

    /** The storey above stands mid-span, and half of its 330 kN/m reaches a wall that takes at most 170. */
    @Test
    void aSetBackStoreyOnASlab() {
        house(2.5).get(0).thickness(0.115);
        sketch.wall("Set back", 0, 1.5, 10, 1.5).levels(2.7, 5.2).thickness(0.4);
        sketch.wall("Back", 0, 6, 10, 6).levels(2.7, 5.2);
        sketch.slab("Store", 0, 1.3, 10, 6.1, 5.2).oneWay(90).imposed(130);
        assertRefused("South");
    }

    /** A wall of 0.8 m stands on the lintel of a 4 m opening, whose two piers of 0.3 m each get 150 kN. */
    @Test
    void aPierOverAShopFront() {
        sketch.wall("Front", 0, 0, 4.6, 0).opening(0.3, 4.3, 0, 2.1);
        sketch.wall("Back", 0, 4, 4.6, 4);
        sketch.slab("Floor", 0, -0.1, 4.6, 4.1, 2.5).oneWay(90);
        sketch.wall("Pier", 1.9, 0, 2.7, 0).levels(2.7, 5.2);
        sketch.wall("Back above", 0, 4, 4.6, 4).levels(2.7, 5.2);
        sketch.slab("Store", 0, -0.1, 4.6, 4.1, 5.2).imposed(25);
        assertRefused("Front");
    }

    /** Between two 0.3 m nibs the 12 m wall is still 6 m high: h/t = 30. */
    @Test
    void aTallWallWithPilasters() {
        sketch.slab("Roof", -0.1, -0.1, 12.1, 6.1, 6)
                .use(Slab.Use.ROOF)
                .of(Sketch.TIMBER)
                .oneWay(90);
        sketch.box("", 12, 6, 0, 6);
        sketch.wall("Pilaster", 4, 0.1, 4, 0.4).levels(0, 6);
        sketch.wall("Pilaster too", 8, 0.1, 8, 0.4).levels(0, 6);
        assertRefused("South");
    }

    /** A stud partition stiffens nothing, however many there are. */
    @Test
    void aTallWallWithStudPartitions() {
        sketch.slab("Roof", -0.1, -0.1, 12.1, 6.1, 6)
                .use(Slab.Use.ROOF)
                .of(Sketch.TIMBER)
                .oneWay(90);
        sketch.box("", 12, 6, 0, 6);
        for (int x = 2; x < 12; x += 2) {
            sketch.wall("Studs " + x, x, 0.1, x, 5.9)
                    .levels(0, 6)
                    .of(Sketch.TIMBER)
                    .inferred();
        }
        assertRefused("South");
    }

    /** A duct's platform on two brackets holds nothing. */
    @Test
    void aPlatformOnBrackets() {
        sketch.slab("Roof", -0.1, -0.1, 16.1, 6.1, 7.6).use(Slab.Use.ROOF);
        sketch.box("", 16, 6, 0, 7.6);
        for (int x = 1; x < 16; x += 2) {
            sketch.bar("Bracket " + x, Carrier.Kind.BEAM, new Point(x, -0.1), new Point(x, 1.2), 0.05, 3.7, 0.1);
        }
        sketch.slab("Platform", 0.5, 0.1, 15.5, 1.2, 3.8)
                .depth(0.05)
                .of(Sketch.TIMBER)
                .imposed(0.5);
        assertThat(sketch.solve().wall("South").piers()).anyMatch(pier -> pier.height() > 7);
        assertRefused("South");
    }

    /** A veneer of 100 mm runs on 1.3 m above the wall that it is tied to: 0.63 against 0.11. */
    @Test
    void aFacingThatRunsOnAsAParapet() {
        house(2.5);
        sketch.wall("Facing", 0, -0.25, 10, -0.25).levels(0, 4).thickness(0.1).inferred();
        assertRefused("Facing");
    }

    /** The house's wall runs on 5 m past its corner as a screen 2.5 m high. */
    @Test
    void aWallThatRunsOnIntoTheGarden() {
        sketch.slab("Roof", -0.1, -0.1, 10.1, 6.1, 2.5).use(Slab.Use.ROOF);
        sketch.wall("Long", -0.1, 0, 15, 0);
        sketch.wall("East", 10, 0.1, 10, 5.9);
        sketch.wall("North", 10.1, 6, -0.1, 6);
        sketch.wall("West", 0, 5.9, 0, 0.1);
        assertRefused("Long");
        assertPasses("North");
    }

    /** A bay window's short walls stand under their own small roof. */
    @Test
    void aBayUnderItsOwnRoof() {
        house(2.5);
        sketch.wall("Bay", 3, -1.5, 6, -1.5).levels(0, 2.3);
        sketch.wall("Cheek", 3.1, -1.4, 3.1, -0.1).levels(0, 2.3);
        sketch.wall("Cheek too", 5.9, -1.4, 5.9, -0.1).levels(0, 2.3);
        sketch.slab("Bay roof", 3, -1.6, 6, -0.1, 2.3).depth(0.15).inferred();
        assertPasses("Bay");
        assertPasses("Cheek");
    }

    /** Once it is said to have no roof, it stands free for 2.4 m in a walled garden: 2.2 against 0.6. */
    @Test
    void aWallBetweenTwoYards() {
        sketch.box("", 20, 12, 0, 2.4).forEach(wall -> wall.inferred().thickness(0.5));
        sketch.wall("Divide", 10, 0.25, 10, 11.75)
                .levels(0, 2.4)
                .inferred()
                .system("masonry", Options.NONE.with("fk", 5.0).with("roof", "none"));
        assertThat(sketch.solve().pier("Divide").wind()).isPositive();
        assertRefused("Divide");
    }
}
