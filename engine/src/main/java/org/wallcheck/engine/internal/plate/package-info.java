/**
 * Finds the reactions of continuous slabs: an elastic plate for those that span two ways, and the three-moment equation
 * for a strip. It knows outlines, springs and loads, and nothing of buildings.
 *
 * <p>The plate is Kirchhoff's, and its deflection is a quadratic B-spline on an even grid, so nothing is meshed:
 *
 * <ol>
 *   <li>{@code Grid} is laid along the supports, and so turns with the building.
 *   <li>{@code Coverage} finds how much of each cell is slab, and integrates stiffness and area loads over just that.
 *   <li>{@code Springs} puts the supports on it, wherever they lie.
 *   <li>{@code Dissection} orders the unknowns, and {@code Cholesky} factorises.
 *   <li>{@code Plate} lets go of the springs that pull, until none does, and the {@code Contact} that is left serves
 *       every action.
 *   <li>{@code Patterns} finds from influence surfaces what a free load can add.
 * </ol>
 *
 * <p>The splines hold every plane exactly, so reactions balance the loads in force and in moment on any grid.
 */
@NullMarked
package org.wallcheck.engine.internal.plate;

import org.jspecify.annotations.NullMarked;
