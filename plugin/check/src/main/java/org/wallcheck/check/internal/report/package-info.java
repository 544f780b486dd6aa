/**
 * Writes report.html. The verdict and the notes are plain HTML, from the templates that {@code Page} fills;
 * drawings, tables and calculations are compact data that
 * the scripts among this package's resources render on demand.
 */
@NullMarked
package org.wallcheck.check.internal.report;

import org.jspecify.annotations.NullMarked;
