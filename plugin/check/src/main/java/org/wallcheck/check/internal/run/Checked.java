package org.wallcheck.check.internal.run;

import org.wallcheck.check.internal.mapping.Mapped;

/** A checked building, with how its elements were found in the models. */
public record Checked(CheckedBuilding building, Mapped mapped) {}
