/** Writes valid IFC buildings for tests. Start at {@link org.wallcheck.testkit.BuildingDraft}. Lengths are in m. */
@NullMarked
package org.wallcheck.testkit;

import org.jspecify.annotations.NullMarked;
