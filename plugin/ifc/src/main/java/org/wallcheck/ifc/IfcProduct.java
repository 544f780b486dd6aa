package org.wallcheck.ifc;

import java.util.function.Supplier;

/**
 * A product that has a body and is not among the model's elements: a proxy, a covering, a room, a door. Nothing more of
 * it is read until it is asked for, by any thread.
 *
 * @param entity such as IFCCHIMNEY
 * @param whole the entity number of the element that it is a part or a projection of, or -1
 * @param wholeEntity that element's class, or empty
 * @param description gives it as an element of the kind OTHER, without its body
 * @param element gives it with its body, by the built-in reader; a CancellationException tells that reading was cancelled
 */
public record IfcProduct(
        String guid,
        String entity,
        Standing standing,
        int whole,
        String wholeEntity,
        Supplier<IfcElement> description,
        Supplier<IfcElement> element) {
    /** Whether other products already stand for its body. */
    public enum Standing {
        /** None does, though it may lie inside its whole. */
        OWN,
        /** It is a piece of an element's body. */
        PIECE,
        /** Its members have bodies of their own. */
        WHOLE
    }
}
