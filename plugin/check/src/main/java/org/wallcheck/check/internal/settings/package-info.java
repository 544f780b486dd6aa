/** Settings: TOML files, their rules, and the elements' own Wallcheck_Input sets. */
@NullMarked
package org.wallcheck.check.internal.settings;

import org.jspecify.annotations.NullMarked;
