/**
 * The sixth stage: every action along every wall, from the roof to the ground, in equilibrium.
 *
 * <p>{@link org.wallcheck.engine.internal.path.carry.Carry} gives each part its turn to turn what has arrived into
 * transfers to what it rests on, and returns all that was {@link org.wallcheck.engine.internal.path.carry.Carried}.
 */
@NullMarked
package org.wallcheck.engine.internal.path.carry;

import org.jspecify.annotations.NullMarked;
