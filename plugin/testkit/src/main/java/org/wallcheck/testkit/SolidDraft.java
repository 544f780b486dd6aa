package org.wallcheck.testkit;

/** A beam, column, footing or stair. */
public final class SolidDraft extends ElementDraft<SolidDraft> {
    private final Vec origin;
    private final Vec direction;
    private final Prism body;

    SolidDraft(String entity, String predefinedType, String name, Vec origin, Vec direction, Prism body) {
        super(entity, predefinedType, name);
        this.origin = origin;
        this.direction = direction;
        this.body = body;
    }

    @Override
    SolidDraft self() {
        return this;
    }

    @Override
    Vec origin() {
        return origin;
    }

    @Override
    Vec direction() {
        return direction;
    }

    @Override
    Prism body() {
        return body;
    }
}
