package org.wallcheck.check.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.SlabDraft;
import org.wallcheck.testkit.StoreyDraft;

/** Everything with a body is accounted for. Expected loads are volumes times the families' unit weights, by statics. */
class WeightsTest {
    private static final String PROXY = "IFCBUILDINGELEMENTPROXY";
    private final Bay bay = new Bay();
    private final SlabDraft floor = bay.floor();

    @ParameterizedTest
    @ValueSource(
            strings = {
                PROXY,
                "IFCCHIMNEY",
                "IFCBUILTELEMENT",
                "IFCELEMENTASSEMBLY",
                "IFCPLATE",
                "IFCRAILING",
                "IFCNEWTHING"
            })
    void aBlockOfAnyClassLoadsBothWallsByItsLever(String entity) throws Exception {
        bay.box(entity, "Block", 2, 0.5, 3, 1.5, 3, 1).material("Concrete");
        Result result = bay.check("");
        assertThat(Bay.added(result)).isCloseTo(25 * 0.75, within(0.3));
        assertThat(result.equilibrium().grounded().permanent())
                .isCloseTo(2 * Bay.WALL + 10 * Bay.HALF + 25, within(0.01));
    }

    @Test
    void aToppingLiesOnItsFloorACeilingHangsFromItAndCladdingClingsToItsWall() throws Exception {
        bay.box("IFCCOVERING", "Topping", 0, 0, 6, 4, 3, 0.1).material("Concrete");
        bay.box("IFCCOVERING", "Lining", 0, 0.1, 6, 3.9, 2.3, 0.02)
                .material("Gypsum board")
                .predefinedType("CEILING");
        bay.box("IFCCOVERING", "Coat", 0, -0.12, 6, -0.1, 0, 2.8)
                .material("Cement render")
                .predefinedType("CLADDING");
        assertThat(Bay.added(bay.check(""))).isCloseTo(12 * 2.5 + 11.4 * 0.18 + 16.8 * 0.02 * 17, within(0.1));
    }

    @Test
    void lightThingsAndTheSiteWeighNothing() throws Exception {
        SlabDraft sofa = bay.box(PROXY, "Sofa", 1, 1, 3, 2, 3, 0.8);
        SlabDraft desk = bay.box("IFCFURNITURE", "F1", 1, 2, 3, 3, 3, 0.8);
        SlabDraft duct = bay.box("IFCDUCTSEGMENT", "D1", 0, 2, 6, 2.4, 2.3, 0.3);
        SlabDraft terrain = bay.box(PROXY, "Terrain", -9, -9, 19, 19, -1, 1);
        SlabDraft planter = bay.box(PROXY, "Tree planter", 4, 1, 5, 2, 3, 0.8);
        Mapped mapped = bay.map("");
        assertThat(Stream.of(sofa, desk, duct, terrain, planter, floor).map(product -> Bay.why(mapped, product)))
                .containsExactly(
                        InventoryCause.LIGHT_BY_NAME,
                        InventoryCause.CONTENTS,
                        InventoryCause.SERVICES,
                        InventoryCause.SITE,
                        InventoryCause.UNKNOWN_WEIGHT,
                        InventoryCause.STRUCTURE);
        assertThat(mapped.building().loads())
                .extracting(load -> load.id().name())
                .containsExactly("Tree planter");
    }

    @Test
    void aProxyIsTakenAsWhatItIsShapedLikeAndSaysSo() throws Exception {
        bay.box(PROXY, "A", 0, -0.1, 6, 0.1, 3, 2.6).material("Brick");
        bay.box(PROXY, "B", 0, -0.1, 6, 4.1, 5.6, 0.2).material("Concrete");
        bay.box(PROXY, "C", 3, 3.8, 3.3, 4.1, 3, 2.2).material("Concrete");
        bay.box(PROXY, "D", 0, 3.8, 6, 4.1, 5.2, 0.4).material("Concrete");
        Mapped mapped = bay.map("");
        assertThat(Models.wall(mapped, "A").shape().thickness()).isCloseTo(0.2, within(1e-6));
        assertThat(Models.slab(mapped, "B").weight()).isCloseTo(126, within(1e-6));
        assertThat(mapped.building().carriers())
                .extracting(bar -> bar.id().name() + bar.kind())
                .containsExactlyInAnyOrder("CCOLUMN", "DBEAM");
        assertThat(mapped.assumptions())
                .filteredOn(note -> note.cause().is(InferredCause.ROLE))
                .hasSize(4)
                .allSatisfy(
                        note -> assertThat(bay.map(note.setting()).building().carriers())
                                .hasSize(2));
    }

    @Test
    void aRuleGivesAnyElementItsRole() throws Exception {
        bay.box("IFCFURNITURE", "Strongbox", 2, 1.5, 3, 2.5, 3, 1);
        bay.box(PROXY, "Mock-up", 4, 1, 5, 2, 3, 1).material("Concrete");
        bay.box(PROXY, "Stage set", 1, 1, 2, 2, 3, 1).material("Concrete").input("role", "light");
        Result result = bay.check(
                "[[elements]]\nclass = 'IfcFurniture'\nweight = 12\n[[elements]]\nname = 'Mock*'\nrole = 'none'");
        assertThat(Bay.added(result)).isCloseTo(6, within(0.05));
        assertThat(result.findings()).extracting(Finding::rule).doesNotContain("unused-rule");
    }

    @Test
    void aTankIsBoundedByItsWater() throws Exception {
        bay.box("IFCTANK", "T1", 2, 1.5, 4, 2.5, 3, 1).material("Steel");
        Building building = bay.map("").building();
        assertThat(building.loads().get(0).permanent()).isCloseTo(20, within(0.01));
        assertThat(building.unsure().get(0).least()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"8.0, PASS", "0.8, NOT_CHECKED", "0.3, FAIL"})
    void anUnknownWeightDecidesNothingThatHangsOnIt(double fk, Status expected) throws Exception {
        bay.box(PROXY, "Object 7", 0.5, 0, 5.5, 2, 3, 2);
        WallResult south = Models.wall(bay.check("[[walls]]\nfk = " + fk), "South");
        assertThat(south.status()).isEqualTo(expected);
        if (expected == Status.NOT_CHECKED) {
            assertThat(south.reason()).contains("Object 7", "[[elements]]");
        }
    }

    @Test
    void aSlabOfUnknownMaterialIsBoundedUntilASettingNamesIt() throws Exception {
        floor.material("Default floor").thickness(0.5).underside(2.8);
        String weak = "[[walls]]\nfk = 0.45\n";
        assertThat(Models.wall(bay.check(weak), "South").cause().is(MappingCause.SLAB_UNKNOWN))
                .isTrue();
        assertThat(Models.wall(bay.check(weak + "[[slabs]]\nfamily = 'concrete'"), "South")
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAdditionWeighsOnItsWallForWhatLiesOutsideIt(boolean projection) throws Exception {
        bay.box(projection ? "IFCPROJECTIONELEMENT" : "IFCBUILDINGELEMENTPART", "Band", 0, -0.3, 6, 0.1, 2, 0.5);
        bay.box("IFCBUILDINGELEMENTPART", "Core", 0, -0.1, 6, 0.1, 0, 2.8);
        String text = bay.text();
        String wall = Models.number(text, "'South'");
        String band = Models.number(text, "'Band'");
        String link = projection
                ? "IFCRELPROJECTSELEMENT('1',$,$,$," + wall + "," + band
                : "IFCRELAGGREGATES('1',$,$,$," + wall + ",(" + band + ")";
        text = Models.with(
                text,
                "#9001=" + link + ");\n#9002=IFCRELAGGREGATES('2',$,$,$," + wall + ",(" + Models.number(text, "'Core'")
                        + "));");
        assertThat(Bay.added(Models.check(Bay.PLAIN, text))).isCloseTo(6 * 0.2 * 0.5 * 18, within(0.7));
    }

    @ParameterizedTest
    @CsvSource({
        "Pset_WallCommon, Status, DEMOLISH, true",
        "Pset_WallCommon, Status, TEMPORARY, true",
        "Pset_WallCommon, Status, EXISTING, false",
        "Phasing, Phase Demolished, New Construction, true",
        "Phasing, Phase Demolished, None, false",
        "Phasing, Phase Created, Existing, false",
        "AC_Pset_RenovationAndPhasing, Renovation Status, To Be Demolished, true",
        "AC_Pset_Umbau, Umbau-Status, Abbruch, true",
        "AC_Pset_Umbau, Umbau-Status, Bestand, false"
    })
    void whatWillBeGoneNeitherCarriesNorWeighs(String set, String property, String value, boolean gone)
            throws Exception {
        bay.ground.wall("Spine", 0, 2, 6, 2).material("Brick").loadBearing(true).property(set, property, value);
        Result result = bay.check("");
        assertThat(Models.wall(result, "Spine").status()).isEqualTo(gone ? Status.NOT_APPLICABLE : Status.PASS);
        assertThat(Bay.added(result)).isCloseTo(gone ? 0 : -30, within(0.1));
    }

    @Test
    void anElementThatTwoFilesDivideDifferentlyWeighsOnce() throws Exception {
        BuildingDraft other = new BuildingDraft("Structure");
        StoreyDraft ground = other.storey("Ground", 0);
        ground.wall("S1", 0, 0, 2, 0).material("Brick");
        ground.wall("S2", 2, 0, 6, 0).material("Brick");
        ground.slab("F1", 0, -0.1, 3, 4.1).underside(2.8).material("Concrete");
        ground.slab("F2", 3, -0.1, 6, 4.1).underside(2.8).material("Concrete");
        ground.slab("Screed", 0, -0.1, 6, 4.1).thickness(0.04).underside(3).material("Screed");
        Result result = Models.check(Bay.PLAIN, bay.text(), Models.text(other));
        assertThat(result.equilibrium().applied().permanent())
                .isCloseTo(2 * Bay.WALL + (5 + 0.8) * 2 * Bay.HALF, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "Archive, 6, 7.5",
        "Büro 2, 6, 3.0",
        "Storage, 6, 7.5",
        "Storage, 1.5, 2.0",
        "Archive, 0.5, 2.0",
        "Bedroom, 6, 2.0",
        "Archive, 3, 4.62"
    })
    void aRoomsNameGivesItsUse(String name, double length, double mean) throws Exception {
        bay.box("IFCSPACE", "Room", 0, 0, length, 4, 3, 2.5);
        String text = bay.text().replace("'Room'", "'" + name + "'");
        assertThat(Bay.base(Models.check(Bay.PLAIN, text), "South").imposed() / Bay.HALF)
                .isCloseTo(mean, within(0.02));
        assertThat(Bay.base(Models.check(Bay.PLAIN.replace("[loads]", "[loads]\ncategory = 'A'"), text), "South")
                        .imposed())
                .isCloseTo(2 * Bay.HALF, within(0.01));
    }

    @Test
    void theSettingsAddPointLineAndAreaLoads() throws Exception {
        String rule = "[[extra_loads]]\nname = '%s'\nkind = '%s'\n%s\n";
        Result result = bay.check(rule.formatted("Floor", "area", "permanent = 2")
                + rule.formatted("Floor", "point", "permanent = 40\nx = 3\ny = 1")
                + rule.formatted("Floor", "line", "permanent = 4\nx = 1\ny = 3\nto_x = 5\nto_y = 3")
                + rule.formatted("South", "line", "imposed = 3")
                + rule.formatted("South", "point", "permanent = 7"));
        assertThat(Bay.added(result)).isCloseTo(2 * Bay.HALF + 30 + 4 + 7, within(0.1));
        assertThat(Bay.base(result, "South").imposed()).isCloseTo(2 * Bay.HALF + 18, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name = 'Flor';kind = 'area'|matches nothing",
                "name = 'South';kind = 'area'|lands on nothing",
                "name = 'Floor';kind = 'point';x = 30;y = 1|lands on nothing",
                "name = 'Floor'|needs kind",
                "kind = 'area'|needs the name",
                "name = 'Floor';kind = 'line';x = 1;y = 1|needs all of"
            },
            quoteCharacter = '"')
    void aLoadThatWouldLandNowhereIsRefused(String lines, String message) {
        assertThatThrownBy(() -> bay.check("[[extra_loads]]\npermanent = 1\n" + lines.replace(';', '\n')))
                .hasMessageContaining("s.toml, line")
                .hasMessageContaining(message);
    }
}
