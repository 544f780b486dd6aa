package org.wallcheck.engine.internal.code;

import java.util.List;

/** A strength class of EN 1992-1-1 table 3.1, or C8/10 of EN 206. Strengths are in MPa. */
public record ConcreteClass(String name, double fck) {
    /** From the weakest up. */
    public static final List<ConcreteClass> ALL = List.of(
            new ConcreteClass("C8/10", 8),
            new ConcreteClass("C12/15", 12),
            new ConcreteClass("C16/20", 16),
            new ConcreteClass("C20/25", 20),
            new ConcreteClass("C25/30", 25),
            new ConcreteClass("C30/37", 30),
            new ConcreteClass("C35/45", 35),
            new ConcreteClass("C40/50", 40),
            new ConcreteClass("C45/55", 45),
            new ConcreteClass("C50/60", 50));

    public static final List<String> NAMES =
            ALL.stream().map(ConcreteClass::name).toList();

    /** Returns the class with a name such as {@code C20/25}. */
    public static ConcreteClass of(String name) {
        int index = NAMES.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException(
                    "Unknown concrete class \"" + name + "\": use one of " + String.join(", ", NAMES));
        }
        return ALL.get(index);
    }

    public double fctm() {
        return 0.3 * Math.cbrt(fck * fck);
    }

    /** Returns f_ctk,0.05. */
    public double fctk() {
        return 0.7 * fctm();
    }

    public double ecm() {
        return 22_000 * StrictMath.pow((fck + 8) / 10, 0.3);
    }

    /** Returns the classes above this one, from the next up. */
    public List<ConcreteClass> stronger() {
        return ALL.subList(ALL.indexOf(this) + 1, ALL.size());
    }
}
