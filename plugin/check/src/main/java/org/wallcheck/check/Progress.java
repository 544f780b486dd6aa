package org.wallcheck.check;

/** Hears how a check goes on, on the thread that called {@link Wallcheck#check}. */
@FunctionalInterface
public interface Progress {
    /** A stage begins. It lasts until the next one begins or the check returns. */
    void begin(Stage stage);

    /** A step of a design begins, within {@link Stage#CHECKING}, with a share from 0 to 1 of the whole work behind it. */
    default void step(String title, double share) {}
}
