package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Unknown;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;

/** One wall with what is not known of it. It calculates members under any reading, and finds the least that serves. */
final class Bounds {
    /** The strength is always the first unknown. Where it is known, it has no hopes. */
    static final int STRENGTH = 0;

    private static final Unknown KNOWN = new Unknown(List.of(), false);

    final WallSystem system;
    final Members members;
    /** The wall with the user's settings and what its material tells. */
    final Subject given;

    final @Nullable Grades grades;

    private final Subject cautious;
    private final Map<Reading, Subject> subjects = new HashMap<>();
    private final Map<Reading, @Nullable Calculation[]> calculations = new HashMap<>();
    private final @Nullable Calculation[] atCautious;
    private @Nullable List<Unknown> unknowns;

    Bounds(WallSystem system, Subject subject) {
        this(system, subject, new Members(system, subject.demand()));
    }

    Bounds(WallSystem system, Subject subject, Members members) {
        this.system = system;
        this.members = members;
        Options options = Grades.kind(system, subject.wall().material()).with(subject.options());
        given = new Subject(subject.demand(), options, subject.thickness(), subject.design());
        grades = Grades.of(system, given);
        cautious = grades == null ? given : at(grades.weakest());
        atCautious = new Calculation[members.whole() + 1];
    }

    Subject cautious() {
        return cautious;
    }

    /** Returns the wall at a grade, with every other unknown at its cautious value. */
    Subject at(Material.Grade grade) {
        return given.with(Grades.strength(system, grade));
    }

    Calculation cautious(int member) {
        return remembered(atCautious, cautious, member);
    }

    Calculation calculate(Reading reading, int member) {
        if (reading.equals(none())) {
            return cautious(member);
        }
        Subject subject = subjects.computeIfAbsent(reading, each -> cautious.with(settings(each)));
        return remembered(
                calculations.computeIfAbsent(reading, each -> new Calculation[atCautious.length]), subject, member);
    }

    /** Returns the reading that hopes for nothing. */
    Reading none() {
        return Reading.cautious(unknowns().size());
    }

    /** Returns the most hopeful readings: one for each choice among the unknowns that can also harm, without them first. */
    List<Reading> extremes() {
        Reading harmless = none();
        for (int i = 0; i < unknowns().size(); i++) {
            harmless = harmless.with(i, unknowns().get(i).mayHarm() ? 0 : top(i));
        }
        List<Reading> extremes = new ArrayList<>(List.of(harmless));
        for (int i = 0; i < unknowns().size(); i++) {
            for (int j = extremes.size() - 1; j >= 0 && unknowns().get(i).mayHarm(); j--) {
                extremes.add(extremes.get(j).with(i, top(i)));
            }
        }
        return extremes;
    }

    /** Returns the least that serves, given a reading that does. */
    Reading least(Reading serving, Predicate<Reading> serves) {
        Reading least = needed(serving, serves);
        for (int i = unknowns().size() - 1; i >= 0; i--) {
            int low = 1;
            while (low < least.step(i)) {
                int middle = (low + least.step(i)) >>> 1;
                if (serves.test(least.with(i, middle))) {
                    least = least.with(i, middle);
                } else {
                    low = middle + 1;
                }
            }
        }
        return least;
    }

    /** Returns a reading that serves without the hopes that it can do without. The least likely go first. */
    Reading needed(Reading serving, Predicate<Reading> serves) {
        Reading needed = none().with(STRENGTH, serving.step(STRENGTH));
        if (needed.equals(serving) || !serves.test(needed)) {
            needed = serving;
        }
        for (int i = unknowns().size() - 1; i >= 0; i--) {
            if (needed.step(i) > 0 && serves.test(needed.with(i, 0))) {
                needed = needed.with(i, 0);
            }
        }
        return needed;
    }

    /** Returns the settings that a reading hopes for. */
    Options settings(Reading reading) {
        Options settings = Options.NONE;
        for (int i = 0; i < unknowns().size(); i++) {
            if (reading.step(i) > 0) {
                settings = settings.with(hope(reading, i).settings());
            }
        }
        return settings;
    }

    /** Returns the grade that a reading hopes for, if it needs more than the weakest. */
    @Nullable
    Cause grade(Reading reading) {
        return reading.step(STRENGTH) > 0 ? hope(reading, STRENGTH).condition() : null;
    }

    /** Returns what else it hopes for. */
    List<Cause> conditions(Reading reading) {
        return IntStream.range(STRENGTH + 1, unknowns().size())
                .filter(i -> reading.step(i) > 0)
                .mapToObj(i -> hope(reading, i).condition())
                .toList();
    }

    private Unknown.Hope hope(Reading reading, int unknown) {
        return unknowns().get(unknown).hopes().get(reading.step(unknown) - 1);
    }

    private int top(int unknown) {
        return unknowns().get(unknown).hopes().size();
    }

    /** Most walls hold without any hope, so their unknowns are never listed. */
    private List<Unknown> unknowns() {
        if (unknowns == null) {
            unknowns = new ArrayList<>(List.of(grades == null ? KNOWN : grades.unknown(system)));
            for (Unknown unknown : system.unknowns(cautious)) {
                if (unknown.open(given.options())) {
                    unknowns.add(unknown);
                }
            }
        }
        return unknowns;
    }

    private Calculation remembered(@Nullable Calculation[] known, Subject subject, int member) {
        Calculation calculation = known[member];
        if (calculation == null) {
            calculation = members.calculate(subject, member);
            known[member] = calculation;
        }
        return calculation;
    }
}
