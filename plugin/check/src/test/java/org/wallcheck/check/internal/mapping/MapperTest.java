package org.wallcheck.check.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.wallcheck.check.internal.settings.SettingsReader;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcReader;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.ifc.ReadOptions;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.Layer;
import org.wallcheck.testkit.StoreyDraft;
import org.wallcheck.testkit.WallDraft;

class MapperTest {
    private final BuildingDraft draft = new BuildingDraft("House");
    private final StoreyDraft ground = draft.storey("Ground", 0);
    private int row;

    /** Adds a wall of 10 m², clear of the others. */
    private WallDraft wall(String name) {
        row++;
        return ground.wall(name, 0, row, 4, row).height(2.5);
    }

    private static Mapped map(String toml, @Nullable String system, BuildingDraft... drafts) throws Exception {
        List<IfcModel> models = new ArrayList<>();
        for (BuildingDraft one : drafts) {
            models.add(IfcReader.read(new IfcSource(models.size() + ".ifc", one.bytes()), ReadOptions.DEFAULT));
        }
        return Mapper.map(
                models,
                new SettingsReader(true)
                        .read("s.toml", toml.getBytes(StandardCharsets.UTF_8))
                        .settings(),
                system);
    }

    private Mapped map(String toml) throws Exception {
        return map(toml, null, draft);
    }

    private static Wall wall(Mapped mapped, String name) {
        return mapped.building().walls().stream()
                .filter(wall -> wall.id().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Slab slab(Mapped mapped, String name) {
        return mapped.building().slabs().stream()
                .filter(slab -> slab.id().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aCavityWallStandsOnItsInnerLeafAndWeighsWithEveryLayer() throws Exception {
        wall("W")
                .layers(
                        new Layer("Brick", 0.11),
                        new Layer("Air", 0.04),
                        new Layer("Steinwolle", 0.1),
                        new Layer("Kalksandstein", 0.1),
                        new Layer("Gipsputz", 0.01));
        Wall wall = wall(map(""), "W");
        assertThat(wall.material().family()).isEqualTo("calcium-silicate");
        assertThat(wall.core().thickness()).isCloseTo(0.1, within(1e-6));
        // The leaf's middle is 0.30 m from the right face of a wall 0.36 m thick that runs along x.
        assertThat(wall.core().offset() * wall.shape().axis().directionAt(0).x())
                .isCloseTo(0.12, within(1e-6));
        assertThat(wall.weight()).isCloseTo(10 * (0.11 * 18 + 0.1 * 0.8 + 0.1 * 18 + 0.01 * 17), within(1e-3));
    }

    @Test
    void lightWallsAreOutsideTheChecksWhateverTheDefaultSystem() throws Exception {
        wall("Veneer")
                .layers(
                        new Layer("Brick", 0.1),
                        new Layer("Metal Stud Layer", 0.15),
                        new Layer("Plasterboard", 0.0125));
        wall("Board").material("Plasterboard").thickness(0.125);
        wall("Timber").material("Holz");
        wall("Block").material("Default Wall").thickness(0.4);
        Mapped mapped = map("", "lammi-ll400", draft);
        assertThat(Stream.of("Veneer", "Board", "Timber")
                        .map(name -> wall(mapped, name).system()))
                .containsOnlyNulls();
        assertThat(wall(mapped, "Board").weight() / 10).isBetween(0.3, 0.7);
        assertThat(wall(mapped, "Block").system()).isEqualTo("lammi-ll400");
    }

    @Test
    void systemsAreRecognisedByName() throws Exception {
        wall("A").material("Concrete").type("Lammi LL500").thickness(0.5);
        wall("B").material("Lammi-kivi").thickness(0.35);
        wall("C").material("IZOBLOK 30/7").thickness(0.3);
        wall("D").material("Beton C30/37").type("Precast wall");
        wall("E").material("Default Wall");
        wall("F").material("Beton C16/20").type("IZOBLOK 38/12").thickness(0.38);
        Mapped mapped = map("");
        assertThat(Stream.of("A", "B", "C", "D", "E", "F")
                        .map(name -> wall(mapped, name).system()))
                .containsExactly(
                        "lammi-ll500", "lammi-emh350", "izoblok-30/7", "precast-panel", "masonry", "izoblok-38/12");
        assertThat(wall(mapped, "D").options().text("concrete", "")).isEqualTo("C30/37");
        assertThat(wall(mapped, "E").material().kind()).isEqualTo(Material.Kind.UNKNOWN);
    }

    @Test
    void ownSettingsWinOverLaterRulesAndThoseOverEarlierOnes() throws Exception {
        wall("A").material("Brick");
        wall("B").material("Brick");
        wall("B own").material("Brick").input("FK", "9.5");
        Mapped mapped = map(
                "[[walls]]\nsystem = 'masonry'\nfk = 3\nunit_weight = 10\n[[walls]]\nname = 'B*'\nfk = 6",
                "concrete",
                draft);
        assertThat(Stream.of("A", "B", "B own")
                        .map(name -> wall(mapped, name).options().number("fk", 0)))
                .containsExactly(3.0, 6.0, 9.5);
        assertThat(wall(mapped, "B own").weight()).isCloseTo(20, within(1e-6));
    }

    @Test
    void aFaultInTheOwnSettingsNamesItsElement() {
        wall("North").input("Sytem", "masonry");
        assertThatThrownBy(() -> map(""))
                .hasMessageContainingAll("Wallcheck_Input of \"North\"", "did you mean \"system\"?");
    }

    @Test
    void settingsWithoutEffectAreFindings() throws Exception {
        wall("W").material("Concrete");
        assertThat(map("[[walls]]\nname = 'X'\n\n[[walls]]\nfk = 5").findings())
                .extracting(finding -> finding.rule() + " " + finding.message().substring(0, 14))
                .containsExactly("unused-rule s.toml, line 1", "unused-setting s.toml, line 4");
    }

    @Test
    void loadBearingCountsOnlyWhereTheFileUsesIt() throws Exception {
        wall("A").loadBearing(false);
        wall("Silent");
        assertThat(wall(map(""), "A").bearing()).isNull();
        wall("B").loadBearing(true);
        Mapped mapped = map("");
        assertThat(Stream.of("A", "B", "Silent").map(name -> wall(mapped, name).bearing()))
                .containsExactly(false, true, null);
    }

    @Test
    void aNameOutweighsLoadBearingOnlyWhereThatIsTrueOnEveryWall() throws Exception {
        wall("Wall (NLB)").loadBearing(true);
        assertThat(wall(map(""), "Wall (NLB)").bearing()).isFalse();
        wall("Other").loadBearing(false);
        assertThat(wall(map(""), "Wall (NLB)").bearing()).isTrue();
    }

    @Test
    void slabsGetTheirUseSpanAndABelievableWeight() throws Exception {
        ground.slab("Plank", 0, 0, 6, 1.2).material("Concrete").type("Hollow core 200");
        ground.slab("Tiles", 0, 2, 6, 3).material("Ceramic Tile").thickness(0.02);
        ground.slab("Base", 0, 4, 6, 5).predefinedType("BASESLAB");
        ground.slab("Roof", 0, 6, 6, 7).thickness(0.3).pitched(0.5, 0);
        ground.slab("Floor", 0, 8, 6, 9).material("Default Floor");
        Mapped mapped = map("");
        assertThat(Stream.of("Plank", "Tiles", "Base", "Roof", "Floor")
                        .map(name -> slab(mapped, name).use()))
                .containsExactly(null, Slab.Use.FINISH, Slab.Use.GROUND, Slab.Use.ROOF, null);
        assertThat(slab(mapped, "Plank").spans()).isEqualTo(Slab.Spans.ONE_WAY);
        assertThat(slab(mapped, "Plank").continuous()).isFalse();
        assertThat(slab(mapped, "Plank").weight() / 7.2).isBetween(2.6, 3.3);
        // Of no material: from rafters to concrete, 0.3 m thick on a slope of 1 in 2.
        assertThat(slab(mapped, "Roof").weight() / 6).isCloseTo(25 * 0.3 * Math.hypot(1, 0.5), within(1e-3));
        assertThat(mapped.building().unsure())
                .filteredOn(weight -> weight.id().name().equals("Roof"))
                .singleElement()
                .satisfies(weight -> assertThat(weight.least() / 6).isBetween(0.4, 1.2));
        assertThat(slab(mapped, "Floor").weight() / 6).isCloseTo(5, within(1e-6));
    }

    @Test
    void anElementInTwoFilesIsCountedOnce() throws Exception {
        String shared = wall("By id").guid();
        wall("By body");
        String apart = wall("Apart").guid();
        BuildingDraft structure = new BuildingDraft("Structure");
        StoreyDraft level = structure.storey("Level 0", 0);
        level.wall("S1", 0, 1, 3, 1).height(2.5).guid(shared);
        level.wall("S2", 0, 2.01, 4, 2.01).height(2.5).material("Kalksandstein");
        level.wall("S3", 0, 30, 4, 30).guid(apart);
        Mapped mapped = map("[[walls]]\nname = 'By body'\nfk = 7", null, draft, structure);
        assertThat(mapped.building().walls())
                .extracting(wall -> wall.id().name())
                .containsExactlyInAnyOrder("By id", "S2", "Apart", "S3");
        assertThat(wall(mapped, "S2").options().number("fk", 0)).isEqualTo(7);
        assertThat(mapped.building().storeys()).containsExactly(new Storey("Ground", 0));
    }

    @Test
    void groundLevelIsTheStoreyNearestZeroUnlessSet() throws Exception {
        BuildingDraft hillside = new BuildingDraft("Hillside");
        hillside.storey("Cellar", -2.4).wall("C", 0, 0, 4, 0);
        hillside.storey("Ground", 0.4).wall("G", 0, 0, 4, 0);
        assertThat(map("", null, hillside).building().groundLevel()).isCloseTo(0.4, within(1e-9));
        assertThat(map("ground_level = -1", null, hillside).building().groundLevel())
                .isEqualTo(-1);
    }

    @Test
    void aWallWhoseCoreCannotBeFoundIsInDoubtUntilItIsSet() throws Exception {
        BuildingDraft listed = new BuildingDraft("Listed");
        listed.storey("Ground", 0)
                .wall("W", 0, 0, 4, 0)
                .layers(new Layer("Brick", 0.12), new Layer("Mineral wool", 0.2));
        String text = new String(listed.bytes(), StandardCharsets.UTF_8)
                .replaceAll("(IFCMATERIALLAYER\\(#\\d+),[^,]+", "$1,0.");
        List<IfcModel> models = List.of(
                IfcReader.read(new IfcSource("a.ifc", text.getBytes(StandardCharsets.UTF_8)), ReadOptions.DEFAULT));
        SettingsReader settings = new SettingsReader(true);
        assertThat(wall(Mapper.map(models, settings.settings(), null), "W")
                        .shape()
                        .doubt())
                .contains("core_thickness");
        settings.read("s.toml", "[[walls]]\ncore_thickness = 0.12".getBytes(StandardCharsets.UTF_8));
        assertThat(wall(Mapper.map(models, settings.settings(), null), "W")
                        .shape()
                        .doubt())
                .isNull();
    }
}
