/** Families of materials, and the names that architects give them. Both are data files beside these classes. */
@NullMarked
package org.wallcheck.check.internal.material;

import org.jspecify.annotations.NullMarked;
