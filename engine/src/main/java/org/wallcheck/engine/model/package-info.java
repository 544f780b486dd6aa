/** The engine's input: a building in metres and kN, in world coordinates with z up. */
@NullMarked
package org.wallcheck.engine.model;

import org.jspecify.annotations.NullMarked;
