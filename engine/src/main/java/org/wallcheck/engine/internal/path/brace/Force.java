package org.wallcheck.engine.internal.path.brace;

import org.wallcheck.engine.model.Point;

/** A level force in kN, with its anticlockwise moment about the origin in kNm. */
record Force(Point push, double torque) {
    static final Force ZERO = new Force(new Point(0, 0), 0);

    static Force at(Point point, Point push) {
        return new Force(push, point.cross(push));
    }

    Force plus(Force other) {
        return new Force(push.plus(other.push), torque + other.torque);
    }

    Force minus(Force other) {
        return new Force(push.minus(other.push), torque - other.torque);
    }

    double torqueAbout(Point point) {
        return torque - point.cross(push);
    }
}
