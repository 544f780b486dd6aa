/** IFC as elements with bodies in metres, in world coordinates. Nothing here knows a structural rule. */
@NullMarked
package org.wallcheck.ifc;

import org.jspecify.annotations.NullMarked;
