package org.wallcheck.check.internal.bcf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.check.IssueCounts;
import org.wallcheck.check.internal.idealise.ShapeCause;
import org.wallcheck.check.internal.mapping.MappingCause;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Resolution.Way;
import org.wallcheck.engine.result.Finding;

/** Which topics there are, and how they are known again. */
class TopicsTest {
    private static final String STATUS = "//@TopicStatus";
    private static final String THEIRS = "abcdef01-2345-4789-abcd-ef0123456789";
    private static final Cause NO_THICKNESS = ShapeCause.NO_THICKNESS.cause();

    private static Cause toModel(String words) {
        return Cause.given(words).resolvedBy(Resolution.by(Way.MODEL));
    }

    private static Site failing() {
        return new Site().failing("A", 0, 14);
    }

    @Test
    void aTopicIsKeyedOnItsCauseWhateverTheWords() throws Exception {
        Bcf one = new Site()
                .unchecked("A", 0, toModel("it carries a wall"))
                .unchecked("B", 4, toModel("sie trägt eine Wand"))
                .write("2.1");
        Bcf reworded = new Site()
                .unchecked("A", 0, toModel("other words"))
                .sound("B", 4)
                .write("2.1");
        assertThat(one.topics()).hasSize(1).isEqualTo(reworded.topics());
    }

    @Test
    void whatNeedsNoChangeOfTheModelGoesIntoOneTopic() throws Exception {
        Bcf bcf = new Site()
                .unchecked("A", 0, MappingCause.CORE_UNKNOWN.cause())
                .asking("How thick is the core?")
                .unchecked("B", 4, Cause.given("It is steel").resolvedBy(Resolution.by(Way.ENGINEER)))
                .finding("wall-on-slab", Finding.Severity.WARNING)
                .unchecked("C", 8, NO_THICKNESS)
                .write("2.1");

        assertThat(bcf.topics()).hasSize(2);
        assertThat(bcf.markup(bcf.first(), "//Title"))
                .containsExactly("Draw the element with its thickness: C, Ground");
        assertThat(bcf.markup(bcf.topics().get(1), "//Description").get(0))
                .contains("How thick is the core?", "It is steel.", "About wall-on-slab.")
                .doesNotContain("core_thickness");
    }

    @Test
    void uncheckedWallsJoinTheFindingThatExplainsThem() throws Exception {
        Bcf bcf = new Site()
                .unchecked("A", 0, toModel("It is bare"))
                .finding("no-floor", Finding.Severity.WARNING, toModel("No floor"))
                .write("2.1");
        assertThat(bcf.topics()).hasSize(1);
        assertThat(bcf.markup(bcf.first(), "//@TopicType")).containsExactly("Request");
    }

    @Test
    void buildingsOfOneNameShareNoTopicButARevisionKeepsThem() throws Exception {
        Bcf first = failing().write("2.1");
        assertThat(new Site()
                        .project(Site.guid("B", 9))
                        .failing("A", 0, 14)
                        .write("2.1")
                        .topics())
                .doesNotContainAnyElementsOf(first.topics());
        assertThat(failing().sound("B", 12).write("2.1").topics())
                .as("from the same template")
                .doesNotContainAnyElementsOf(first.topics());
        assertThat(new Site()
                        .export("B")
                        .failing("Z", 12, 14)
                        .write("2.1", first.bytes)
                        .topics())
                .isEqualTo(first.topics());
    }

    @Test
    void topicsOfTheFirstReleaseKeepTheirGuids() throws Exception {
        Site site = failing().unchecked("B", 4, NO_THICKNESS).unchecked("C", 8, MappingCause.CORE_UNKNOWN.cause());
        Bcf release = new Bcf(new byte[0], null).put("bcf.version", "<Version VersionId=\"2.1\"/>");
        List<String> guids = List.of(
                released(release, "FAILURE LINTEL lintel", "masonry concrete-block 40", "Error", 7),
                released(release, "UNCHECKED its body has no thickness ", "", "Request", 1),
                released(release, "UNCHECKED its materials have no thicknesses, so its core ", "", "Request", 2));

        Bcf after = site.write("2.1", release.saved());
        assertThat(after.topics()).containsExactlyInAnyOrderElementsOf(guids);
        assertThat(after.counts).isEqualTo(new IssueCounts(0, 3, 0));
        assertThat(after.markup(guids.get(1), "//Labels")).contains("Cause: shape.no-thickness");
        assertThat(site.write("2.1", after.bytes).bytes).isEqualTo(after.bytes);
    }

    @Test
    void twoReleasedTopicsOfOneCauseAreJoinedAndNeitherCountsAsResolved() throws Exception {
        Bcf release = new Bcf(new byte[0], null).put("bcf.version", "<Version VersionId=\"2.1\"/>");
        released(release, "UNCHECKED it carries liftwand ", "", "Request", 0);
        released(release, "UNCHECKED it carries binnenwand ", "", "Request", 1);
        Bcf after = new Site()
                .unchecked("A", 0, NO_THICKNESS)
                .unchecked("B", 4, NO_THICKNESS)
                .write("2.1", release.saved());

        assertThat(after.counts).isEqualTo(new IssueCounts(0, 1, 0));
        assertThat(after.markup(after.topics().get(1), "//Comment/Comment").get(0))
                .contains("goes on in another topic");
    }

    /** Adds a topic under the GUID that version 0.1 gave it, with one wall selected. */
    private static String released(Bcf bcf, String what, String like, String type, int wall) {
        String guid = Guids.ours("Site\n" + what + "\n" + like, Issue.tagOf(what));
        bcf.put(guid + "/markup.bcf", """
                <Markup><Topic Guid="%s" TopicType="%s" TopicStatus="Open"><Title>Old</Title></Topic>
                <Viewpoints Guid="%1$s"><Viewpoint>v.bcfv</Viewpoint></Viewpoints></Markup>""".formatted(guid, type));
        bcf.put(guid + "/v.bcfv", """
                <VisualizationInfo><Components><Selection><Component IfcGuid="%s"/></Selection></Components></VisualizationInfo>""".formatted(Site.guid("A", wall)));
        return guid;
    }

    @ParameterizedTest
    @CsvSource({
        "Geschlossen, Open",
        "Suljettu, Open",
        "Zamknięte, Open",
        "完了, Open",
        "Won't fix, Open",
        "In Bearbeitung, In Bearbeitung"
    })
    void aFailureIsReopenedWhateverWordClosedIt(String status, String expected) throws Exception {
        Bcf edited = failing().write("2.1");
        edited.edit(edited.first() + "/markup.bcf", "\"Open\"", '"' + status + '"');
        assertThat(failing().write("2.1", edited.saved()).markup(edited.first(), STATUS))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-01T10:00:00+0200   | 2026-03-01T10:00:00+02:00
            2026-03-01 10:00:00,5 -03  | 2026-03-01T10:00:00.5-03:00
            2026-03-01T10:00Z          | 2026-03-01T10:00:00Z
            2026-03-01                 | 2026-03-01T00:00:00
            """)
    void aDateSurvivesHoweverItsOffsetIsWritten(String given, String written) throws Exception {
        Bcf edited = failing().write("2.1");
        edited.edit(edited.first() + "/markup.bcf", "</Topic>", "<DueDate>" + given + "</DueDate></Topic>");
        Bcf after = failing().write("2.1", edited.saved());
        assertThat(after.markup(after.first(), "//DueDate")).containsExactly(written);
        after.assertValid("2.1");
    }

    @Test
    void onlyATopicThatChangedGetsANewModifiedDate() throws Exception {
        String old = "1969-01-01T00:00:00Z";
        Bcf before = failing().write("2.1");
        byte[] saved = before.edit(before.first() + "/markup.bcf", "(?<=<ModifiedDate>)[^<]+", old)
                .saved();

        assertThat(failing().write("2.1", saved).markup(before.first(), "//ModifiedDate"))
                .containsExactly(old);
        assertThat(new Site().failing("A", 1, 14).write("2.1", saved).markup(before.first(), "//ModifiedDate"))
                .as("only its viewpoint has moved")
                .containsExactly("1970-01-01T00:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.1", "3.0"})
    void aTopicOfBcf20KeepsItsReferencesColoursAndHiddenParts(String version) throws Exception {
        Bcf old = new Bcf(new byte[0], null)
                .put("bcf.version", "<Version VersionId=\"2.0\"/>")
                .put(THEIRS + "/markup.bcf", """
                        <Markup><Topic Guid="%s"><ReferenceLink>https://example.com/t</ReferenceLink><Title>Door</Title>
                        <DocumentReferences isExternal="true"><ReferencedDocument>https://example.com/spec</ReferencedDocument>
                        </DocumentReferences><RelatedTopics Guid="%1$s"/></Topic>
                        <Viewpoints Guid="%1$s"><Viewpoint>v.bcfv</Viewpoint></Viewpoints></Markup>""".formatted(THEIRS))
                .put(THEIRS + "/v.bcfv", """
                        <VisualizationInfo><Components><Component IfcGuid="%s" Selected="true" Color="ff00ff00"/>
                        <Component IfcGuid="%s" Visible="false"/></Components>
                        <OrthogonalCamera><CameraViewPoint><X>7</X><Y>0</Y><Z>0</Z></CameraViewPoint>
                        <CameraDirection><X>1</X><Y>0</Y><Z>0</Z></CameraDirection><CameraUpVector><X>0</X><Y>0</Y><Z>1</Z></CameraUpVector>
                        <ViewToWorldScale>5</ViewToWorldScale></OrthogonalCamera></VisualizationInfo>""".formatted(Site.guid("D", 1), Site.guid("D", 2)));
        Bcf after = new Site().sound("A", 0).write(version, old.saved());

        assertThat(after.markup(THEIRS, "//ReferenceLink | //DocumentReference/* | //RelatedTopic/@Guid"))
                .containsExactly("https://example.com/t", "https://example.com/spec", THEIRS);
        assertThat(after.values(THEIRS + "/v.bcfv", "//@DefaultVisibility | //@IfcGuid | //@Color"))
                .containsExactly(Site.guid("D", 1), "true", Site.guid("D", 2), "FF00FF00", Site.guid("D", 1));
        after.assertValid(version);
    }

    @Test
    void aPlaneThatCutsNothingIsLeftOut() throws Exception {
        Bcf alone = failing().write("2.1");
        assertThat(alone.values(alone.first() + "/viewpoint.bcfv", "//ClippingPlane"))
                .isEmpty();
        Bcf between = failing().sound("B", -4).sound("C", 4).write("2.1");
        assertThat(between.values(between.first() + "/viewpoint.bcfv", "//ClippingPlane"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"FAULT, fail", "FAILURE, fail", "UNCHECKED, unchecked", "WARNING, warning"})
    void coloursMeanWhatTheyDoInTheReport(Issue.Grade grade, String name) throws Exception {
        try (var css = Issue.class.getResourceAsStream("/org/wallcheck/check/internal/report/base.css")) {
            assertThat(new String(css.readAllBytes(), StandardCharsets.UTF_8))
                    .contains("--%s: #%06x;".formatted(name, grade.colour()));
        }
    }
}
