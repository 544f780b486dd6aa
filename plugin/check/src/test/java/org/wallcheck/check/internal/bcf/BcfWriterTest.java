package org.wallcheck.check.internal.bcf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.check.IssueCounts;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Status;

class BcfWriterTest {
    @ParameterizedTest
    @ValueSource(strings = {"2.1", "3.0"})
    void everyKindOfTopicIsValidAndHasWhatViewersNeed(String version) throws Exception {
        Bcf bcf = new Site()
                .failing("<b>\"Ściana\" & \u0001 wall</b>", 0, 14)
                .unchecked("", 4, "Its material is unknown")
                .finding("wall-on-slab", Finding.Severity.WARNING)
                .findingOnNothing("unused-rule")
                .export("not a GlobalId")
                .unread("Lost", Status.FAIL)
                .write(version);
        assertThat(bcf.topics()).hasSize(3);
        assertThat(bcf.values("bcf.version", "//@VersionId")).containsExactly(version);
        List<String> titles = new ArrayList<>();
        for (String topic : bcf.topics()) {
            assertThat(bcf.files).containsKeys(topic + "/viewpoint.bcfv", topic + "/snapshot.png");
            assertThat(bcf.markup(topic, "//Viewpoint | //Snapshot")).startsWith("viewpoint.bcfv", "snapshot.png");
            titles.addAll(bcf.markup(topic, "//Title"));
        }
        assertThat(titles).anyMatch(title -> title.contains("<b>\"Ściana\" &   wall</b>"));
        bcf.assertValid(version);
    }

    @Test
    void aTopicSaysWhatWhereAndHowToMendIt() throws Exception {
        Bcf bcf = new Site().failing("South", 0, 14).write("2.1");
        assertThat(bcf.markup(bcf.first(), "//Title"))
                .containsExactly("Strengthen lintel L1 of South, Ground: Lintel fails at 1.40");
        assertThat(bcf.markup(bcf.first(), "//Description").get(0))
                .contains("Demand: 14.0 kN/m", "Resistance: 10.0 kN/m", "Clause: Guide 9.1", "Fix: Add stirrups.");
        assertThat(bcf.markup(bcf.first(), "//Priority | //Labels"))
                .containsExactly("Major", "Wallcheck", "Fails", "Check: lintel", "Storey: Ground", "System: masonry");
    }

    @Test
    void aWallThatFailsAsAWholeIsGivenItsFix() throws Exception {
        Bcf bcf = new Site().failingWhole("South", "Thicken it").write("2.1");
        assertThat(bcf.markup(bcf.first(), "//Description").get(0)).contains("Fix: Thicken it.");
    }

    @Test
    void oneCauseIsOneTopic() throws Exception {
        Bcf bcf = new Site()
                .failing("A", 0, 11, 12)
                .failing("B", 4, 15)
                .unchecked("C", 8, "It passes if fk is at least 3.1 MPa")
                .unchecked("D", 12, "It passes if fk is at least 12.5 MPa")
                .finding("module", Finding.Severity.INFO)
                .wall("E", 16, Status.FAIL, "It stands on nothing")
                .finding("unsupported", Finding.Severity.ERROR)
                .thickness(0.3)
                .failing("Unlike", 20, 11)
                .write("2.1");
        List<String> titles = new ArrayList<>();
        for (String topic : bcf.topics()) {
            titles.addAll(bcf.markup(topic, "//Title"));
        }
        assertThat(titles)
                .hasSize(4)
                .contains(
                        "Strengthen lintel L1 of B, Ground, and 1 more wall: Lintel fails at 1.50",
                        "Answer the engineer's questions, so that every wall gets a verdict");
        assertThat(bcf.counts).isEqualTo(new IssueCounts(4, 0, 0));
    }

    @Test
    void everyFailingWallIsSelectedWithItsParts() throws Exception {
        String part = Site.guid("P", 1);
        Bcf bcf =
                new Site().failing("A", 0, 20).madeOf(part).failing("B", 4, 15).write("3.0");
        assertThat(bcf.values(bcf.first() + "/viewpoint.bcfv", "//Selection//@IfcGuid"))
                .containsExactly(Site.guid("A", 0));
        assertThat(bcf.values(bcf.first() + "/storey.bcfv", "//Selection//@IfcGuid"))
                .containsExactly(Site.guid("A", 0), Site.guid("A", 1), part);
        assertThat(bcf.values(bcf.first() + "/viewpoint.bcfv", "//Coloring//@IfcGuid"))
                .hasSize(3);
    }

    @Test
    void guidsOutlastNewGlobalIdsAndALostMember() throws Exception {
        List<String> before =
                new Site().failing("A", 0, 20).failing("B", 4, 15).write("2.1").topics();
        assertThat(new Site()
                        .export("B")
                        .sound("A", 0)
                        .failing("B", 4, 13)
                        .write("3.0")
                        .topics())
                .isEqualTo(before);
    }

    @Test
    void theSameInputGivesTheSameBytesAndSoDoesItsOwnFileAsThePrevious() throws Exception {
        Site site = new Site().failing("A", 0, 20).failing("B", 4, 15).unchecked("C", 8, "Unknown");
        byte[] first = site.write("2.1").bytes;
        assertThat(site.write("2.1").bytes).isEqualTo(first);
        assertThat(site.write("2.1", first).bytes).isEqualTo(first);
        assertThat(site.write("2.1", site.write("3.0", first).bytes).bytes).isEqualTo(first);
    }

    @Test
    void aSoundBuildingGivesAFileWithoutTopics() throws Exception {
        Bcf bcf = new Site().sound("A", 0).write("3.0");
        assertThat(bcf.topics()).isEmpty();
        bcf.assertValid("3.0");
    }
}
