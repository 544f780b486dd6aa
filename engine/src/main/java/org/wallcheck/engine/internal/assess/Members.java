package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.InPlane;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.RafterThrust;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.ShearSection;
import org.wallcheck.engine.internal.system.ShearWallChecks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.result.Check;

/** A wall's members by number: its piers, then its lintels, and last the wall as a whole. Every check is made here. */
final class Members {
    private final WallSystem system;
    private final List<List<Pier>> piers;
    private final List<Lintel> lintels;

    /** Piers with one id are cases of one member, and a stretch is a case of the pier before it. */
    Members(WallSystem system, List<Pier> cases, List<Lintel> lintels) {
        this.system = system;
        Map<String, List<Pier>> byId = new LinkedHashMap<>();
        String id = null;
        for (Pier pier : cases) {
            id = id != null && pier.stretch() != null ? id : pier.id();
            byId.computeIfAbsent(id, unused -> new ArrayList<>(1)).add(pier);
        }
        piers = List.copyOf(byId.values());
        this.lintels = lintels;
    }

    Members(WallSystem system, WallDemand demand) {
        this(system, demand.piers(), demand.lintels());
    }

    /** Returns the number of the wall as a whole, which is the last. */
    int whole() {
        return piers.size() + lintels.size();
    }

    boolean isPier(int member) {
        return member < piers.size();
    }

    List<Pier> cases(int member) {
        return piers.get(member);
    }

    Lintel lintel(int member) {
        return lintels.get(member - piers.size());
    }

    /** Returns a member's id, which is empty for the wall as a whole. */
    String id(int member) {
        if (member == whole()) {
            return "";
        }
        return isPier(member) ? cases(member).get(0).id() : lintel(member).id();
    }

    /** Returns the number of the member with an id, or -1 if there is none. */
    int numberOf(String id) {
        return IntStream.rangeClosed(0, whole())
                .filter(member -> id(member).equals(id))
                .findFirst()
                .orElse(-1);
    }

    /** Returns why a member must not pass whatever its numbers say. */
    @Nullable
    Cause doubt(int member) {
        if (!isPier(member)) {
            return member == whole() ? null : lintel(member).doubt();
        }
        return cases(member).stream()
                .map(Pier::doubt)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    Calculation calculate(Subject subject, int member) {
        if (!isPier(member)) {
            return member == whole() ? system.wall(subject) : system.lintel(subject, lintel(member));
        }
        List<Pier> cases = cases(member);
        if (cases.size() == 1) {
            return withBracing(subject, cases.get(0), pier(subject, cases.get(0)));
        }
        List<Calculation> each = cases.stream().map(pier -> pier(subject, pier)).toList();
        int governing = worstOf(each);
        Calculation worst = IntStream.range(0, each.size())
                .mapToObj(i -> i == governing ? each.get(i) : OtherStretch.stated(each.get(i), cases.get(i)))
                .reduce(Members::envelope)
                .orElseThrow();
        Calculation braced = withBracing(subject, cases.get(0), worst);
        return new Calculation(braced.checks(), braced.figures(), governing);
    }

    /** Returns the changes to try on a failing pier. */
    List<Remedy> remedies(Subject subject, int member) {
        Calculation calculation = calculate(subject, member);
        List<Remedy> remedies = new ArrayList<>(system.remedies(subject, governing(calculation, member)));
        if (subject.demand().bracing().containsKey(id(member))) {
            remedies.addAll(ShearWallChecks.remedies(subject, calculation.checks()));
        }
        return remedies;
    }

    /** Adds the checks in its own plane, where a pier braces the building. */
    private Calculation withBracing(Subject subject, Pier pier, Calculation own) {
        List<InPlane> legs = subject.demand().bracing().getOrDefault(pier.id(), List.of());
        ShearSection section = legs.isEmpty() ? null : system.shearSection(subject, pier);
        if (section == null) {
            return own;
        }
        ShearSection checked = section.atLeastAs(own.checks());
        if (legs.size() == 1) {
            List<Check> checks = new ArrayList<>(own.checks());
            checks.addAll(ShearWallChecks.of(subject, pier, checked, legs.get(0)));
            return new Calculation(List.copyOf(checks), own.figures());
        }
        Calculation all = own;
        for (InPlane leg : legs) {
            all = envelope(all, new Calculation(ShearWallChecks.of(subject, pier, checked, leg), List.of()));
        }
        return all;
    }

    /** Returns the case of a pier that holds its worst check. */
    Pier governing(Calculation calculation, int member) {
        return cases(member).get(calculation.stretch());
    }

    /** Returns the place of the first calculation that holds the worst check. */
    private static int worstOf(List<Calculation> each) {
        Comparator<Calculation> byWorstCheck = Comparator.comparing(
                one -> one.checks().stream().max(Statuses.SEVERITY).orElse(null),
                Comparator.nullsFirst(Statuses.SEVERITY));
        return each.indexOf(Collections.max(each, byWorstCheck));
    }

    private Calculation pier(Subject subject, Pier pier) {
        return RafterThrust.add(system.pier(subject, pier), subject, pier);
    }

    /** Returns the worse of each check. */
    private static Calculation envelope(Calculation first, Calculation second) {
        List<Check> checks = new ArrayList<>();
        Set<String> ids = new LinkedHashSet<>();
        first.checks().forEach(check -> ids.add(check.id()));
        second.checks().forEach(check -> ids.add(check.id()));
        for (String id : ids) {
            List<Check> one = Statuses.named(first.checks(), id);
            List<Check> other = Statuses.named(second.checks(), id);
            boolean otherIsWorse = one.isEmpty()
                    || (!other.isEmpty()
                            && Statuses.SEVERITY.compare(
                                            Collections.max(other, Statuses.SEVERITY),
                                            Collections.max(one, Statuses.SEVERITY))
                                    > 0);
            checks.addAll(otherIsWorse ? other : one);
        }
        return new Calculation(List.copyOf(checks), first.figures().isEmpty() ? second.figures() : first.figures());
    }
}
