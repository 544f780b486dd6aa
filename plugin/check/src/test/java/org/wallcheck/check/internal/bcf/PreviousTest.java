package org.wallcheck.check.internal.bcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.check.IssueCounts;
import org.wallcheck.engine.result.Finding;

class PreviousTest {
    private static final String THEIRS = "ABCDEF01-2345-4789-ABCD-EF0123456789";
    private static final String VIEW = "11111111-2222-4333-8444-555555555555";
    private static final String STATUS = "//@TopicStatus";
    private static final String SAID = "//Comment/Comment";

    private static Site failing() {
        return new Site().failing("A", 0, 14);
    }

    private static Site mended() {
        return new Site().sound("A", 0);
    }

    @Test
    void closesWhatIsFixedOnceAndReopensWhatIsBack() throws Exception {
        Bcf closed = mended().write("2.1", failing().write("2.1").bytes);
        String topic = closed.first();
        assertThat(closed.counts).isEqualTo(new IssueCounts(0, 0, 1));
        assertThat(closed.markup(topic, STATUS)).containsExactly("Closed");
        assertThat(closed.files).containsKey(topic + "/snapshot.png");

        Bcf still = mended().write("3.0", closed.bytes);
        assertThat(still.counts).isEqualTo(new IssueCounts(0, 0, 0));

        Bcf back = failing().write("3.0", still.bytes);
        assertThat(back.counts).isEqualTo(new IssueCounts(1, 0, 0));
        assertThat(back.markup(topic, STATUS)).containsExactly("Open");
        assertThat(back.markup(topic, SAID)).hasSize(2);
        assertThat(mended().write("2.1", back.bytes).counts).isEqualTo(new IssueCounts(0, 0, 1));
        still.assertValid("3.0");
    }

    @Test
    void aWallThatWasThickenedAndExportedAnewKeepsItsTopic() throws Exception {
        Bcf before = failing().write("2.1");
        Bcf after = new Site().export("B").thickness(0.3).failing("A", 0, 11).write("2.1", before.bytes);
        assertThat(after.topics()).isEqualTo(before.topics());
        assertThat(after.counts).isEqualTo(new IssueCounts(0, 1, 0));
        Bcf elsewhere =
                new Site().export("B").thickness(0.3).failing("Z", 9, 11).write("2.1", before.bytes);
        assertThat(elsewhere.counts).isEqualTo(new IssueCounts(1, 0, 1));
    }

    @Test
    void aFailureThatBecomesUncheckedSaysSoAsItCloses() throws Exception {
        Bcf before = failing().write("2.1");
        Bcf after = new Site().unchecked("A", 0, "Unknown").write("2.1", before.bytes);
        assertThat(after.markup(before.first(), SAID))
                .singleElement()
                .asString()
                .contains("See now: Answer the engineer's questions");
    }

    @Test
    void aPersonMayCloseAWarningButNotAFailure() throws Exception {
        Site site = failing().finding("wall-on-slab", Finding.Severity.WARNING);
        Bcf edited = site.write("2.1");
        edited.topics().forEach(topic -> edited.edit(topic + "/markup.bcf", "\"Open\"", "\"Resolved\""));
        Bcf after = site.write("2.1", edited.saved());
        assertThat(after.markup(after.first(), STATUS)).containsExactly("Open");
        assertThat(after.markup(after.topics().get(1), STATUS)).containsExactly("Resolved");
        Bcf grown = site.sound("B", 4)
                .finding("wall-on-slab", Finding.Severity.WARNING)
                .write("2.1", after.bytes);
        assertThat(grown.markup(after.topics().get(1), STATUS)).containsExactly("Open");
    }

    @ParameterizedTest
    @CsvSource({"2.1, 2.1", "2.1, 3.0", "3.0, 2.1", "3.0, 3.0"})
    void losesNothingThatPeopleAdded(String second, String third) throws Exception {
        Bcf edited = discussed();
        String ours = edited.first();
        String theirs = THEIRS.toLowerCase(Locale.ROOT);
        Bcf between = new Site().export("B").failing("A", 0, 12).write(second, edited.saved());
        Bcf after = new Site().failing("A", 0, 11).write(third, between.bytes);

        assertThat(after.topics()).containsExactly(ours, theirs);
        assertThat(after.markup(ours, "//AssignedTo | //Priority | " + STATUS))
                .containsExactly("In progress", "Urgent", "eva@example.com");
        assertThat(after.markup(ours, "//Labels/text() | //Label")).contains("Site meeting", "Check: lintel");
        assertThat(after.markup(ours, "//Title").get(0)).contains("1.10");
        assertThat(after.markup(ours, SAID))
                .hasSize(2)
                .contains("Zażółć & <see>")
                .anyMatch(text -> text.contains("Ask Eva"));
        assertThat(after.markup(ours, "//*[Snapshot]/@Guid"))
                .hasSize(2)
                .containsAll(after.markup(ours, "//Comment/Viewpoint/@Guid"));
        for (String topic : after.topics()) {
            for (String file : after.markup(topic, "//*[Snapshot]/Viewpoint | //Snapshot")) {
                assertThat(after.files).containsKey(topic + "/" + file);
            }
        }
        assertThat(after.markup(theirs, "//Title | " + STATUS)).containsExactly("Active", "Door swing");
        assertThat(after.values(theirs + "/view.bcfv", "//CameraViewPoint/X | //Coloring//@IfcGuid"))
                .containsExactly(Site.guid("D", 1), "7");
        String stored = third.equals("3.0")
                ? "documents/" + after.markup(theirs, "//DocumentGuid").get(0)
                : Archive.resolve(
                        theirs, after.markup(theirs, "//ReferencedDocument").get(0));
        assertThat(after.files.get(stored)).asString(StandardCharsets.UTF_8).isEqualTo("a drawing");
        assertThat(after.markup(theirs, "//DocumentReference/*")).contains("https://example.com/spec");
        assertThat(after.files).containsKey("notes.txt");
        assertThat(after.files.values())
                .anyMatch(bytes -> new String(bytes, StandardCharsets.UTF_8).contains("cost 1200"));
        between.assertValid(second);
        after.assertValid(third);
    }

    /** Returns our file as a viewer might save it: out of order, with GUIDs in capitals and an element of its own. */
    private static Bcf discussed() throws Exception {
        Bcf bcf = failing().write("2.1");
        String markup = bcf.first() + "/markup.bcf";
        String viewpoint = bcf.markup(bcf.first(), "//Viewpoints/@Guid").get(0);
        String comment = """
                <Comment Guid="%s"><Author>eva@example.com</Author><Date>2026-03-01T10:00:00+02:00</Date>
                <Comment>Zażółć &amp; &lt;see&gt;</Comment><Viewpoint Guid="%s"/></Comment>""".formatted(THEIRS, viewpoint.toUpperCase(Locale.ROOT));
        return bcf.edit(
                        markup,
                        "</Topic>",
                        "<AssignedTo>eva@example.com</AssignedTo><Labels>Site meeting</Labels></Topic>" + comment)
                .edit(markup, "Major", "Urgent")
                .edit(markup, "\"Open\"", "\"In progress\"")
                .edit(markup, "</Description>", " Ask Eva.</Description>")
                .put("notes.txt", "kept")
                .put(THEIRS + "/plan.pdf", "a drawing")
                .put(THEIRS + "/view.jpg", "a picture")
                .put(THEIRS + "/markup.bcf", """
                        \uFEFF<Markup><Topic Guid="%s" TopicStatus="Active"><Title>Door swing</Title><Priority/>
                        <CreationDate>2026-03-01T10:00:00</CreationDate><CreationAuthor>Eva</CreationAuthor><Vendor>cost 1200</Vendor>
                        <DocumentReference><ReferencedDocument>plan.pdf</ReferencedDocument></DocumentReference>
                        <DocumentReference isExternal="true"><ReferencedDocument>https://example.com/spec</ReferencedDocument></DocumentReference>
                        </Topic><Comment Guid="%2$s"><Date>2026-03-01T10:00:00</Date><Author>Eva</Author><Comment/><Viewpoint Guid="%2$s"/></Comment>
                        <Viewpoints Guid="%2$s"><Viewpoint>view.bcfv</Viewpoint><Snapshot>view.jpg</Snapshot></Viewpoints></Markup>
                        """.formatted(THEIRS, VIEW))
                .put(THEIRS + "/view.bcfv", """
                        <VisualizationInfo Guid="%s"><Components><ViewSetupHints SpacesVisible="true"/><Visibility DefaultVisibility="true"/>
                        <Coloring><Color Color="00FF00"><Component IfcGuid="%s"/></Color></Coloring></Components>
                        <OrthogonalCamera><CameraViewPoint><X>7</X><Y>0</Y><Z>0</Z></CameraViewPoint>
                        <CameraDirection><X>1</X><Y>0</Y><Z>0</Z></CameraDirection><CameraUpVector><X>0</X><Y>0</Y><Z>1</Z></CameraUpVector>
                        <ViewToWorldScale>5</ViewToWorldScale></OrthogonalCamera></VisualizationInfo>
                        """.formatted(VIEW, Site.guid("D", 1)));
    }

    @Test
    void aSnapshotThatSomeoneDrewOnIsKeptBesideTheNewOne() throws Exception {
        Bcf edited = failing().write("2.1");
        String topic = edited.first();
        Bcf after = failing()
                .write(
                        "2.1",
                        edited.put(topic + "/snapshot.png", "with an arrow").saved());
        after = failing().write("2.1", after.bytes);
        List<String> snapshots = after.markup(topic, "//Snapshot");
        assertThat(snapshots).hasSize(2).startsWith("snapshot.png");
        assertThat(after.files.get(topic + "/" + snapshots.get(1)))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("with an arrow");
        assertThat(after.markup(topic, "//Viewpoints/@Guid")).doesNotHaveDuplicates();
    }

    @Test
    void anUnusableFileIsRefusedWithItsCause() throws Exception {
        Bcf good = failing().write("2.1");
        String markup = good.first() + "/markup.bcf";
        assertRefused(new byte[0], "it is empty");
        assertRefused("ISO-10303-21; and so on and so on".getBytes(StandardCharsets.UTF_8), "not a zip");
        assertRefused(Arrays.copyOf(good.bytes, good.bytes.length / 2), "cut short");
        assertRefused(good.put(markup, "<Markup>\n<Topic>").saved(), markup + " is not well-formed XML at line 2");
        assertRefused(
                good.put(markup, "<!DOCTYPE a [<!ENTITY b \"c\">]><Markup/>").saved(), "DOCTYPE");
        good.files.remove("bcf.version");
        assertRefused(good.saved(), "no bcf.version");
        assertRefused(good.put("../outside", "x").saved(), "outside the archive");
    }

    private static void assertRefused(byte[] previous, String cause) {
        assertThatThrownBy(() -> failing().write("2.1", previous))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("previous BCF", cause);
    }
}
