package org.wallcheck.check.internal.idealise;

/** A body that cannot be idealised. It costs its element, not the check. */
public final class DegenerateBody extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final ShapeCause kind;

    public DegenerateBody(ShapeCause kind) {
        super(kind.cause().text());
        this.kind = kind;
    }

    public ShapeCause kind() {
        return kind;
    }
}
