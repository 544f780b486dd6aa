package org.wallcheck.check.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.StoreyDraft;

class GroundsTest {
    private final BuildingDraft draft = new BuildingDraft("House");

    private StoreyDraft room(String name, double level, double x) {
        StoreyDraft storey = draft.storey(name, level);
        storey.slab("Floor", x, -0.1, x + 6, 4.1);
        storey.wall("South", x, 0, x + 6, 0);
        storey.wall("North", x, 4, x + 6, 4);
        return storey;
    }

    private static double ground(String model, double x) throws Exception {
        return Models.map("", model).building().groundLevelAt(new Point(x, 0));
    }

    private static String flagged(String model, String storey, String property, String value) {
        return Models.with(model, """
                #9001=IFCPROPERTYSINGLEVALUE('%s',$,IFCBOOLEAN(.%s.),$);
                #9002=IFCPROPERTYSET('p',$,'Pset_BuildingStoreyCommon',$,(#9001));
                #9003=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(%s),#9002);""".formatted(property, value, Models.number(model, "'" + storey + "'")));
    }

    /** Adds a site that rises evenly from x = -10 to 16. */
    private static String onSlope(String model, double west, double east) {
        return Models.with(model, """
                #9001=IFCCARTESIANPOINTLIST3D(((-10.,-10.,%1$s),(16.,-10.,%2$s),(16.,14.,%2$s),(-10.,14.,%1$s)));
                #9002=IFCTRIANGULATEDFACESET(#9001,$,$,((1,2,3),(1,3,4)),$);
                #9003=IFCSHAPEREPRESENTATION($,'Body','Tessellation',(#9002));
                #9004=IFCPRODUCTDEFINITIONSHAPE($,$,(#9003));
                #9005=IFCGEOGRAPHICELEMENT('t',$,'Site',$,$,$,#9004,$,.TERRAIN.);""".formatted(west, east));
    }

    @ParameterizedTest
    @CsvSource({"Basement, Level 2", "Level 1, Erdgeschoss", "Piwnica, Parter", "Lower ground floor, Upper ground floor"
    })
    void namesFindTheGroundAmongHeightsAboveTheSea(String lower, String upper) throws Exception {
        room(lower, 120, 0);
        room(upper, 123, 0);
        assertThat(ground(Models.text(draft), 0)).isCloseTo(123, within(1e-6));
    }

    @Test
    void soDoTheStoreysProperties() throws Exception {
        room("A", 120, 0);
        room("B", 123, 0);
        assertThat(ground(flagged(Models.text(draft), "A", "AboveGround", "F"), 0))
                .isCloseTo(123, within(1e-6));
        assertThat(ground(flagged(Models.text(draft), "B", "EntranceLevel", "T"), 0))
                .isCloseTo(123, within(1e-6));
    }

    @Test
    void anEmptyStoreyUnderAGroundSlabIsADatum() throws Exception {
        draft.storey("Level 0", 0);
        room("Level 1", 4.5, 0);
        assertThat(ground(Models.text(draft), 0)).isCloseTo(4.5, within(1e-6));
    }

    @Test
    void eachHouseHasItsOwnGroundButALooseWallHasNone() throws Exception {
        room("Low", 0, 0);
        room("High", 2, 20);
        draft.storey("Loose", 3).wall("In the air", -9, 0, -6, 0);
        assertThat(ground(Models.text(draft), 3)).isCloseTo(0, within(1e-6));
        assertThat(ground(Models.text(draft), 23)).isCloseTo(2, within(1e-6));
        assertThat(ground(Models.text(draft), -8)).isCloseTo(0, within(1e-6));
    }

    @Test
    void terrainIsFollowedWhereItLeavesTheGroundFloor() throws Exception {
        room("Level 0", 0, 0);
        // z = x / 4, so the uphill end is buried by 1.5 m.
        String hillside = onSlope(Models.text(draft), -2.5, 4);
        assertThat(ground(hillside, 0)).isCloseTo(0, within(1e-6));
        assertThat(ground(hillside, 6)).isCloseTo(1.5, within(0.25));
        assertThat(ground(onSlope(Models.text(draft), -0.45, -0.45), 6)).isCloseTo(0, within(1e-6));
        assertThat(ground(onSlope(Models.text(draft), 80, 80), 6)).isCloseTo(0, within(1e-6));
    }

    @Test
    void insulationTilesCopingsAndCeilingsAreNoStructure() throws Exception {
        StoreyDraft storey = room("Level 0", 0, 0);
        storey.wall("Insulation", 0, -0.2, 6, -0.2).material("Wärmedämmung");
        storey.wall("Tiles", 0, 0.11, 6, 0.11).thickness(0.02).material("Fliesen");
        storey.slab("Coping", 0, -0.2, 6, 0.2).underside(2.8).thickness(0.08).material("Concrete");
        storey.slab("Ceiling", 0, 0.1, 6, 3.9).underside(2.5).thickness(0.1);
        storey.slab("Ceiling slab", 0, 0, 6, 4).underside(3).material("Concrete");
        Mapped mapped = Models.map("", Models.text(draft));
        assertThat(Models.wall(mapped, "Insulation").material().kind()).isEqualTo(Material.Kind.INSULATION);
        assertThat(Models.wall(mapped, "Tiles").material().kind()).isEqualTo(Material.Kind.FINISH);
        assertThat(Stream.of("Coping", "Ceiling", "Ceiling slab")
                        .map(name -> Models.slab(mapped, name).material().kind()))
                .containsExactly(Material.Kind.FINISH, Material.Kind.FINISH, Material.Kind.CONCRETE);
    }
}
