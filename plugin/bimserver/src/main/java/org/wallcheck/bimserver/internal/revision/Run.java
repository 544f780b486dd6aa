package org.wallcheck.bimserver.internal.revision;

import java.time.Instant;
import java.util.List;
import org.bimserver.interfaces.objects.SExtendedData;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.result.Verdict;

/**
 * What one check left on a revision.
 *
 * @param verdict null if the model could not be checked
 * @param closing the attachment that completed it: the issues, or the message that says why there are none
 * @param files all its attachments, the oldest first
 */
public record Run(@Nullable Verdict verdict, SExtendedData closing, List<SExtendedData> files) {
    /** Returns a line such as {@code FAIL: issues (1 new, 0 remaining, 0 resolved)}. */
    public String summary() {
        return closing.getTitle().substring(Results.PRODUCT.length()).strip();
    }

    /** Returns whether its titles name these settings. */
    public boolean used(Parameters parameters) {
        return files.stream().anyMatch(data -> data.getTitle().contains(" " + parameters.fingerprint() + ";"));
    }

    /** Returns about when the check began, by the server's clock; the dawn of time if it did not record that. */
    Instant began() {
        SExtendedData first = files.get(0);
        return first.getTimeToGenerate() == 0
                ? Instant.EPOCH
                : first.getAdded().toInstant().minusMillis(first.getTimeToGenerate());
    }

    /** Returns whether the other is this check as it is shown on another revision. */
    boolean isSameAs(Run other) {
        return closing.getFileId() == other.closing.getFileId();
    }
}
