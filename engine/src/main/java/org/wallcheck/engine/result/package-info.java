/** The engine's output: loads, checks and verdicts in metres and kN. */
@NullMarked
package org.wallcheck.engine.result;

import org.jspecify.annotations.NullMarked;
