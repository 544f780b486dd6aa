package org.wallcheck.app.internal.serve;

import java.time.Duration;

/**
 * What the server takes on.
 *
 * @param uploadBytes of all the files of one request together
 * @param running checks at once
 * @param waiting further ones that are being uploaded or are in the queue
 * @param keep how long a finished job stays
 * @param time how long one check may run
 */
record Limits(long uploadBytes, int running, int waiting, Duration keep, Duration time) {
    static final long MEGABYTE = 1 << 20;

    /** The most jobs on disk, finished or not. Newcomers are refused, so that nobody's results go before their time. */
    static final int STORED_JOBS = 200;
}
