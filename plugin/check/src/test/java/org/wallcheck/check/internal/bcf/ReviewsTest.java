package org.wallcheck.check.internal.bcf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.check.IssueCounts;
import org.wallcheck.engine.result.Finding;

class ReviewsTest {
    private static final String STATUS = "//@TopicStatus";
    private static final String SAID = "//Comment/Comment";
    private static final String PEOPLE_SAID = "//Comment[Author!='Wallcheck']/Comment";

    private static Site failing() {
        return new Site().failing("A", 0, 14);
    }

    private static Reviews of(byte[]... files) {
        Reviews reviews = new Reviews();
        for (int i = 0; i < files.length; i++) {
            reviews.add("review " + (i + 1), files[i]);
        }
        return reviews;
    }

    private static Bcf edited(Bcf bcf, String regex, String replacement) throws IOException {
        return new Bcf(bcf.saved(), bcf.counts).edit(bcf.first() + "/markup.bcf", regex, replacement);
    }

    private static String guid(int number) {
        return "11111111-2222-4333-8444-00000000000" + number;
    }

    private static Bcf remarked(Bcf bcf, int number, String text) throws IOException {
        return edited(bcf, "</Topic>", """
                </Topic><Comment Guid="%s"><Date>2026-01-01T10:00:00Z</Date><Author>eva@example.com</Author>
                <Comment>%s</Comment></Comment>""".formatted(guid(number), text));
    }

    @Test
    void keepsEveryReviewersCommentsAndNamesTheFileThatIsDamaged() throws Exception {
        Bcf first = failing().write("2.1");
        byte[] cut = Arrays.copyOf(first.bytes, 2000);
        Reviews reviews = of(
                remarked(first, 1, "One").saved(),
                cut,
                remarked(first, 2, "Two").saved());
        Bcf after = failing().write("3.0", first.bytes, reviews);
        assertThat(after.markup(after.first(), SAID)).containsExactly("One", "Two");
        assertThat(after.counts).isEqualTo(new IssueCounts(0, 1, 0));
        assertThat(reviews.unread()).containsExactly("review 2: it is cut short");
        after.assertValid("3.0");
    }

    @Test
    void aFieldThatOneReviewerChangedIsNotPutBackByAnother() throws Exception {
        Bcf first = failing().write("2.1");
        byte[] urgent = edited(first, "Major", "Urgent").saved();
        byte[] assigned = edited(first, "</Topic>", "<AssignedTo>eva</AssignedTo></Topic>")
                .saved();
        Bcf second = failing().write("2.1", first.bytes, of(urgent, assigned));
        byte[] late = edited(first, "\"Open\"", "\"In progress\"").saved();
        Bcf third = failing().write("2.1", second.bytes, of(late));
        assertThat(third.markup(third.first(), STATUS + " | //Priority | //AssignedTo"))
                .containsExactly("In progress", "Urgent", "eva");

        // Someone who saw the change may undo it, and merging the first review again does not redo it.
        byte[] undone = edited(third, ">Urgent<", ">Major<").saved();
        Bcf fourth = failing().write("2.1", third.bytes, of(undone, urgent));
        assertThat(fourth.markup(fourth.first(), "//Priority")).containsExactly("Major");
    }

    @Test
    void ofTwoChangesToOneFieldTheLaterWinsAndTheOtherIsOnRecord() throws Exception {
        Bcf first = failing().write("2.1");
        Reviews reviews = of(
                edited(first, "Major", "Urgent").saved(),
                edited(first, "Major", "Low").saved());
        Bcf after = failing().write("2.1", first.bytes, reviews);
        assertThat(after.markup(after.first(), "//Priority")).containsExactly("Low");
        assertThat(after.markup(after.first(), SAID))
                .contains("In review 2, the priority was changed from \"Urgent\" to \"Low\".");
    }

    @Test
    void anOldCopyBringsItsCommentButDoesNotReopenWhatWasFixed() throws Exception {
        Bcf first = failing().write("2.1");
        Site mended = new Site().sound("A", 0);
        Bcf closed = mended.write("2.1", first.bytes);
        Bcf after =
                mended.write("2.1", closed.bytes, of(remarked(first, 1, "Late").saved()));
        assertThat(after.markup(after.first(), STATUS)).containsExactly("Closed");
        assertThat(after.markup(after.first(), PEOPLE_SAID)).containsExactly("Late");
        assertThat(after.counts).isEqualTo(new IssueCounts(0, 0, 0));
    }

    @Test
    void aReviewerMayAcceptAWarningAsItWasButNeverAFailure() throws Exception {
        Bcf failure = failing().write("2.1");
        Bcf still = failing()
                .write(
                        "2.1",
                        failure.bytes,
                        of(edited(failure, "\"Open\"", "\"Closed\"").saved()));
        assertThat(still.markup(still.first(), STATUS)).containsExactly("Open");

        Site warned = new Site().sound("A", 0).finding("wall-on-slab", Finding.Severity.WARNING);
        Bcf first = warned.write("2.1");
        byte[] accepted = edited(first, "\"Open\"", "\"Closed\"").saved();
        Bcf same = warned.write("2.1", first.bytes, of(accepted, first.bytes));
        assertThat(same.markup(same.first(), STATUS)).containsExactly("Closed");

        warned.sound("B", 4).finding("wall-on-slab", Finding.Severity.WARNING);
        Bcf grown = warned.write("2.1", warned.write("2.1", first.bytes).bytes, of(accepted));
        assertThat(grown.markup(grown.first(), STATUS)).containsExactly("Open");
    }

    @Test
    void anEditedCommentReplacesItsOlderTextAndAnEditedTitleIsKeptOnce() throws Exception {
        Bcf second = failing()
                .write("2.1", remarked(failing().write("2.1"), 1, "Typo").saved());
        byte[] mended = edited(
                        edited(
                                second,
                                "Typo</Comment>",
                                "Right</Comment><ModifiedDate>2026-01-02T10:00:00</ModifiedDate>"),
                        "</Title>",
                        " Ask Eva</Title>")
                .saved();
        Bcf after = failing().write("2.1", second.bytes, of(mended, second.bytes, mended));
        assertThat(after.markup(after.first(), PEOPLE_SAID)).containsExactly("Right");
        assertThat(after.markup(after.first(), SAID))
                .filteredOn(text -> text.contains("Ask Eva"))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.1", "3.0"})
    void filesOfTheSameNameFromTwoReviewersAreBothKept(String version) throws Exception {
        Bcf first = failing().write("2.1");
        String topic = first.first();
        List<byte[]> copies = new ArrayList<>();
        for (int n = 1; n <= 2; n++) {
            copies.add(edited(first, "</Topic>", """
                    <DocumentReference><ReferencedDocument>plan.pdf</ReferencedDocument></DocumentReference></Topic>
                    <Viewpoints Guid="%s"><Snapshot>mine.png</Snapshot></Viewpoints>""".formatted(guid(n)))
                    .put(topic + "/plan.pdf", "plan " + n)
                    .put(topic + "/mine.png", "picture " + n)
                    .put(topic + "/snapshot.png", "arrow " + n)
                    .saved());
        }
        Bcf once = failing().write(version, first.bytes, of(copies.get(0), copies.get(1)));
        Bcf after = failing().write(version, once.bytes, of(copies.get(0), copies.get(1)));
        assertThat(after.markup(topic, "//Snapshot"))
                .hasSize(5)
                .map(name -> new String(after.files.get(topic + "/" + name), StandardCharsets.UTF_8))
                .contains("picture 1", "picture 2", "arrow 1", "arrow 2");
        assertThat(after.markup(topic, "//ReferencedDocument | //DocumentGuid"))
                .map(name -> after.files.get((version.equals("3.0") ? "documents" : topic) + "/" + name))
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .containsExactly("plan 1", "plan 2");
        assertThat(after.files.keySet()).isEqualTo(once.files.keySet());
        after.assertValid(version);
    }
}
