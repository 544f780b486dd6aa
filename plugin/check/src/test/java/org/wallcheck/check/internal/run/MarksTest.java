package org.wallcheck.check.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wallcheck.check.Input;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.StoreyDraft;

class MarksTest {
    @TempDir
    Path out;

    @Test
    void wallsOfOneNameGetMarksByStoreyThatOutlastOtherChanges() throws Exception {
        Map<String, String> before = marks(house(0, false), null);
        Map<String, String> after = marks(house(0, true), null);

        assertThat(before.values()).hasSize(4).doesNotHaveDuplicates();
        assertThat(before).containsEntry("South Ground", "W0-D1").containsEntry("South Upper", "W1-D1");
        assertThat(after).hasSize(6).containsAllEntriesOf(before);
    }

    @Test
    void aWallThatWasMovedKeepsItsMarkWithThePreviousIssues() throws Exception {
        Map<String, String> before = marks(house(0, false), null);
        Path issues = Files.copy(out.resolve(Outcome.ISSUES), out.resolve("before.bcf"));

        assertThat(marks(house(2, false), null)).isNotEqualTo(before);
        assertThat(marks(house(2, false), issues)).isEqualTo(before);
    }

    @Test
    void theMarkIsInEveryOutput() throws Exception {
        marks(house(0, false), null);

        for (String file : List.of(Outcome.REPORT, Outcome.RESULT, Outcome.FOUNDATION_LOADS, "house-checked.ifc")) {
            assertThat(out.resolve(file)).content().contains("W0-D1");
        }
    }

    private static BuildingDraft house(double moved, boolean partitioned) {
        BuildingDraft house = new BuildingDraft("House");
        for (String name : List.of("Ground", "Upper")) {
            StoreyDraft storey = house.storey(name, name.equals("Ground") ? 0 : 2.8);
            if (partitioned) {
                storey.wall("Partition", 1, 0.1, 1, 3.9).thickness(0.1).height(2.8);
            }
            storey.wall("South", 0, 0, 6, 0).thickness(0.2).height(2.8).loadBearing(true);
            storey.wall("North", 0, 4 + moved, 6, 4 + moved)
                    .thickness(0.2)
                    .height(2.8)
                    .loadBearing(true);
        }
        return house;
    }

    /** Returns the marks by each wall's name and storey. */
    private Map<String, String> marks(BuildingDraft house, Path previous) throws WallcheckException {
        Request.Builder request =
                Request.builder().model(Input.of("house.ifc", house.bytes())).outputFolder(out);
        Outcome outcome =
                Wallcheck.check((previous == null ? request : request.previousIssues(Input.of(previous))).build());
        return outcome.result().walls().stream()
                .map(WallResult::id)
                .collect(Collectors.toMap(id -> id.name() + " " + id.storey(), outcome::mark));
    }
}
