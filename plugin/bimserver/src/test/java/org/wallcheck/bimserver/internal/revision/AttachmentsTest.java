package org.wallcheck.bimserver.internal.revision;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.bimserver.interfaces.objects.SExtendedData;
import org.junit.jupiter.api.Test;
import org.wallcheck.check.Input;

/** How a revision's attachments are read, in orders and over times that a real server's test cannot arrange. */
class AttachmentsTest {
    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration HOUR = Duration.ofHours(1);

    private final Shelf shelf = new Shelf();

    @Test
    void aCheckReadsTheReviewsThatTheLastOneCannotHaveSeen() throws Exception {
        long first = shelf.commit();
        shelf.check(first, HOUR);
        shelf.review(first, "merged long ago");
        shelf.pass(DAY);
        long second = shelf.commit();
        shelf.review(first, "during the check");
        long third = shelf.commit();
        shelf.pass(HOUR);
        shelf.check(second, HOUR);
        shelf.review(third, "without a result");
        shelf.pass(DAY);
        shelf.review(first, "late");
        long fourth = shelf.commit();
        shelf.review(shelf.commit(), "of the future");

        assertThat(reviews(fourth))
                .extracting("name")
                .containsExactly(
                        "during the check on revision 1", "without a result on revision 3", "late on revision 1");
    }

    @Test
    void afterACheckThatRecordedNoDurationEveryReviewIsRead() throws Exception {
        long first = shelf.commit();
        shelf.review(first, "passed over");
        shelf.pass(DAY);
        shelf.check(shelf.commit(), Duration.ZERO);
        assertThat(reviews(shelf.commit())).extracting("name").containsExactly("passed over on revision 1");
    }

    @Test
    void twoChecksThatAttachAtOnceAreNotMixed() throws Exception {
        long roid = shelf.commit();
        shelf.attach(roid, Kind.REPORT, "PASS: report", "report.html", 5);
        shelf.attach(roid, Kind.REPORT, "FAIL: report", "report.html", 7);
        shelf.attach(roid, Kind.ISSUES, "PASS: issues", "issues.bcf", 5);
        shelf.attach(roid, Kind.ISSUES, "FAIL: issues", "issues.bcf", 7);
        assertThat(new Results(shelf.api()).on(roid).last().orElseThrow().files())
                .extracting(SExtendedData::getTitle)
                .containsExactly("Wallcheck FAIL: report", "Wallcheck FAIL: issues");
    }

    @Test
    void neitherAReviewNorACheckThatWasCutOffIsAResult() throws Exception {
        long roid = shelf.commit();
        shelf.attach(roid, Kind.REPORT, "PASS: report", "report.html", 5);
        shelf.attach(roid, Kind.ISSUES, "PASS: issues", "a reviewer kept the title", 0);
        Results.Attached attached = new Results(shelf.api()).on(roid);
        assertThat(attached.runs()).isEmpty();
        assertThat(attached.reviews()).hasSize(1);
    }

    private List<Input> reviews(long roid) throws Exception {
        return EarlierIssues.of(shelf, new History(shelf.api(), Shelf.PROJECT), roid)
                .reviews();
    }
}
