/** From entities to elements: units, relationships, properties, materials and bodies. */
@NullMarked
package org.wallcheck.ifc.internal.model;

import org.jspecify.annotations.NullMarked;
