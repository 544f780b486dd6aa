package org.wallcheck.engine.internal.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.options;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;

class CombinationsTest {
    private static final Actions LOADS = new Actions(100, 40, 30, 28, 10);

    private static List<Double> designValues(String annex, Object... overrides) {
        return Combinations.of(NationalChoices.of(annex, options(overrides))).stream()
                .map(combination -> Math.round(100 * combination.of(LOADS)) / 100.0)
                .toList();
    }

    @Test
    void upliftLessensOnlyTheLeastLoadAndNeverMakesAPull() {
        List<Combination> all = Combinations.of(NationalChoices.of("EN", Options.NONE));
        Combination least = all.get(all.size() - 1);
        assertThat(least.of(new Actions(10, 0, 0, 0, 0, 4))).isEqualTo(10 - 1.5 * 4);
        assertThat(least.of(new Actions(10, 0, 0, 0, 0, 8))).isZero();
        assertThat(all.get(2).of(new Actions(10, 0, 0, 0, 0, 4))).isEqualTo(13.5);
    }

    @Test
    void eachVariableActionLeadsInTurnAndTheLeastLoadComesLast() {
        // 135 + 1.5·30 + 0.75·10; 135 + 1.5·28 + 1.5·10; 135 + 1.5·28 + 0.75·10; 100.
        assertThat(designValues("EN")).containsExactly(187.5, 192.0, 184.5, 100.0);
        List<Combination> all = Combinations.of(NationalChoices.of("EN", Options.NONE));
        assertThat(all).extracting(Combination::least).containsExactly(false, false, false, true);
        assertThat(all.get(0).wind()).isCloseTo(0.9, within(1e-9));
        assertThat(all.get(2).wind()).isEqualTo(1.5);
        assertThat(all.get(3).wind()).isEqualTo(1.5);
        assertThat(all.get(3).earth()).isEqualTo(1.35);
        assertThat(Combinations.governing(all, LOADS).name()).isEqualTo("6.10, snow leading");
    }

    @Test
    void finlandHasPermanentLoadAloneAndThenOnePointOneFive() {
        assertThat(designValues("FI")).containsExactly(135.0, 170.5, 172.0, 167.5, 90.0);
    }

    @Test
    void theConsequenceClassRaisesOnlyUnfavourableActions() {
        assertThat(designValues("FI", "k_fi", 1.1)).containsExactly(148.5, 187.55, 189.2, 184.25, 90.0);
    }

    @Test
    void polandReducesPermanentLoadByXi() {
        assertThat(designValues("PL")).containsExactly(184.5, 167.25, 171.75, 164.25, 100.0);
    }

    @Test
    void czechiaTakesTheRecommendedValuesAndAnyCanBeOverridden() {
        assertThat(designValues("CZ")).isEqualTo(designValues("EN"));
        assertThat(designValues("CZ", "combination", "6.10ab")).isEqualTo(designValues("PL"));
    }

    @Test
    void everyAnnexGivesEveryKeyWithItsSource() {
        for (String annex : Annex.titles().keySet()) {
            assertThat(NationalChoices.choices(annex))
                    .allMatch(choice -> !choice.source().isBlank())
                    .extracting(NationalChoices.Choice::key)
                    .isEqualTo(
                            NationalChoices.keys().stream().map(OptionKey::name).toList());
        }
        assertThatThrownBy(() -> NationalChoices.choices("DE")).hasMessageContaining("EN, CZ, FI, NL, PL");
    }
}
