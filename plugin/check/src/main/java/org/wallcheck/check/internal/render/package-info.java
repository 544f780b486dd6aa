/** Chooses views of a model and draws them in plain Java, with no display, GPU or AWT. */
@NullMarked
package org.wallcheck.check.internal.render;

import org.jspecify.annotations.NullMarked;
