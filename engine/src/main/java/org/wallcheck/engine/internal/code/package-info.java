/** Eurocode formulas and national choices that several wall systems share. */
@NullMarked
package org.wallcheck.engine.internal.code;

import org.jspecify.annotations.NullMarked;
