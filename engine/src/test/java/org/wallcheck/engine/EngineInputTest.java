package org.wallcheck.engine;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.wallcheck.engine.internal.system.Fixtures.options;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wallcheck.engine.internal.system.Fixtures;
import org.wallcheck.engine.internal.system.WallBuilder;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.model.Wall;

class EngineInputTest {
    private static void check(Basis basis, List<Slab> slabs, Wall... walls) {
        Engine.check(
                new Building(List.of(new Storey("Ground", 0)), 0, List.of(walls), slabs, List.of(), List.of()), basis);
    }

    private static void check(WallBuilder wall) {
        check(Basis.DEFAULT, List.of(), wall.build());
    }

    static Stream<Arguments> badSettings() {
        return Stream.of(
                Arguments.of("gamma_M", 2.5, "has no setting \"gamma_M\"; did you mean \"gamma_m\"?"),
                Arguments.of("concrete", "C20/25", "has no setting \"concrete\"; it takes fk, fb"),
                Arguments.of("gamma_m", "2.5", "gamma_m must be a number from 1.0 to 4.0, not \"2.5\""),
                Arguments.of("gamma_m", 0.5, "not 0.5"),
                Arguments.of("fk", Double.NaN, "not NaN"),
                Arguments.of("head_held", "no", "must be true or false"),
                Arguments.of("mortar", "Thin-layer", "must be one of general, thin-layer"));
    }

    @ParameterizedTest
    @MethodSource("badSettings")
    void aSettingThatWouldBeIgnoredIsRefused(String key, Object value, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check(wall("masonry", 0.2).options(key, value)))
                .withMessageContainingAll("Wall \"Wall 1\" (masonry)", message);
    }

    @Test
    void soundSettingsAreTakenEvenOnAWallThatNoSystemChecks() {
        assertThatNoException().isThrownBy(() -> check(wall("masonry", 0.2).options("gamma_m", 2, "fk", 5)));
        assertThatNoException().isThrownBy(() -> check(wall(null, 0.2).options("designed_elsewhere", "T-12")));
    }

    @Test
    void slabsAndGradesAreCheckedToo() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check(Basis.DEFAULT, List.of(Fixtures.slab(2, 4, 4, 0.2, options("Precast", true)))))
                .withMessageContainingAll("Slab 2", "did you mean \"precast\"");
        Material typo = new Material(
                "clay", "Brick", Material.Kind.MASONRY, 18, List.of(new Material.Grade("weak", options("f_k", 2))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check(wall("masonry", 0.2).material(typo)))
                .withMessageContainingAll("grade weak", "did you mean \"fk\"");
    }

    @Test
    void impossibleElementsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check(wall("masonry", 0)))
                .withMessageContaining("thickness must be a number above 0");
        Wall wall = wall("masonry", 0.2).build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check(Basis.DEFAULT, List.of(), wall, wall))
                .withMessageContaining("key must be unique");
    }

    @Test
    void anImpossibleBasisIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check(Fixtures.basis("XX", Options.NONE, 0.5), List.of()))
                .withMessageContaining("Unknown annex \"XX\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check(Fixtures.basis("EN", options("gamma_G", 1.5), 0.5), List.of()))
                .withMessageContaining("did you mean \"gamma_g\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check(Fixtures.basis("EN", Options.NONE, -0.5), List.of()))
                .withMessageContaining("wind must be a number of 0 or more");
    }
}
