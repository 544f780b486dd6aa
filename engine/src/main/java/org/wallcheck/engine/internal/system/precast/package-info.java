/**
 * Precast wall panels and floor planks, by the course notes "Stropy i ściany prefabrykowane" (Gdańsk, 2014). They rest
 * on BN-79/8812-01, which is withdrawn, so each panel must also hold by EN 1992-1-1 section 12.
 */
@NullMarked
package org.wallcheck.engine.internal.system.precast;

import org.jspecify.annotations.NullMarked;
