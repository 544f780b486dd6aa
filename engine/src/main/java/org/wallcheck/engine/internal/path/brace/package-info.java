/**
 * Shares wind and lean among the walls that brace the building.
 *
 * <ol>
 *   <li>{@code Ties} finds what holds the walls and columns together, and {@code Block} the separate buildings
 *   <li>{@code Storeys} cuts each into the parts that move as one, and finds what each stands on
 *   <li>{@code ShearWalls} finds the straight lengths of wall that brace each, with their stiffness
 *   <li>{@code StoreyWind} measures what each shows to the wind
 *   <li>{@code ShearFlow} takes the forces down, through a {@code Diaphragm} or by {@code WallLines}
 *   <li>{@code Sway} and {@code Shortfalls} judge each storey as a whole
 * </ol>
 */
@NullMarked
package org.wallcheck.engine.internal.path.brace;

import org.jspecify.annotations.NullMarked;
