package org.wallcheck.engine.model;

/** A face of a wall, looking along its axis. Offsets across a wall are positive to the left. */
public enum Side {
    LEFT,
    RIGHT;

    public int sign() {
        return this == LEFT ? 1 : -1;
    }

    public Side opposite() {
        return this == LEFT ? RIGHT : LEFT;
    }
}
