/**
 * Finds the load path and takes the loads down it. {@link org.wallcheck.engine.internal.path.Takedown} runs a row of
 * stages. Each is a package that takes the values of those before it and returns an immutable one.
 *
 * <ol>
 *   <li>{@code classify}: what each element is for, and what lies beside each face of a wall
 *   <li>{@code connect}: what rests on what, and so which walls bear
 *   <li>{@code restrain}: what holds each stretch of wall sideways, and the heights between
 *   <li>{@code loading}: the weight and the loads of each part
 *   <li>{@code share}: how each slab spans, and what each of its supports takes
 *   <li>{@code carry}: every action along every wall, from the roof to the ground
 *   <li>{@code brace}: wind and lean, shared among the walls
 *   <li>{@code extract}: the piers and lintels that the checks read, with findings and assumptions
 * </ol>
 *
 * <p>{@code geometry}, {@code cause}, {@code actions} and {@code parts} hold the words that the stages share.
 */
@NullMarked
package org.wallcheck.engine.internal.path;

import org.jspecify.annotations.NullMarked;
