/** The JSON tokens under result.json and the report's data. */
@NullMarked
package org.wallcheck.check.internal.json;

import org.jspecify.annotations.NullMarked;
