package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

/**
 * Calculates a wall whose strength may be unknown. A check passes if it does so at the weakest grade of the material, and
 * fails if it does so at the strongest. The whole wall is reported at one grade, so that its members can be compared.
 */
final class GradeBracket {
    private final WallSystem system;
    private final WallDemand demand;
    private final Design design;
    private final Wall wall;

    GradeBracket(WallSystem system, WallDemand demand, Design design) {
        this.system = system;
        this.demand = demand;
        this.design = design;
        wall = demand.wall();
    }

    Trial trial() {
        if (!system.needsGrade(wall.options())) {
            Subject subject = subject(Options.NONE);
            return new Trial(subject, calculate(subject), null, List.of(), null);
        }
        List<Material.Grade> grades = wall.material().grades().stream()
                .filter(grade -> !system.needsGrade(grade.options()))
                .toList();
        if (wall.material().kind() == Material.Kind.UNKNOWN || grades.isEmpty()) {
            return guessed(middle(grades.isEmpty() ? system.strengths() : grades));
        }
        return bracketed(grades.get(0), middle(grades), grades.get(grades.size() - 1));
    }

    private Trial guessed(Material.Grade grade) {
        String name = wall.material().name();
        String material = name.isBlank()
                ? "It has no material"
                : "Its material \"" + name + "\" is not known as one for " + system.id() + " walls";
        Subject subject = subject(grade.options());
        String doubt = material + ", so the utilisation is at " + grade.name() + ". Set its system and strength.";
        return new Trial(subject, calculate(subject), grade, List.of(), doubt);
    }

    private Trial bracketed(Material.Grade weakest, Material.Grade middle, Material.Grade strongest) {
        List<Material.Grade> grades = List.of(weakest, middle, strongest);
        Subject atWeakest = subject(weakest.options());
        List<Calculation> weak = calculate(atWeakest.screened());
        if (weak.stream().allMatch(calculation -> Statuses.worst(calculation.checks()) == Status.PASS)) {
            return new Trial(atWeakest, weak, weakest, grades, null);
        }
        Subject atStrongest = subject(strongest.options());
        List<Calculation> strong = calculate(atStrongest);
        List<Integer> undecided = IntStream.range(0, weak.size())
                .filter(i -> !keeps(strong.get(i), weak.get(i)))
                .boxed()
                .toList();
        boolean fails = anyFails(strong);
        if (undecided.isEmpty() && !fails) {
            List<Calculation> explained = calculate(atWeakest);
            if (!anyFails(explained)) {
                return new Trial(atWeakest, explained, weakest, grades, null);
            }
        }
        Material.Grade grade = fails ? strongest : middle;
        Subject subject = fails ? atStrongest : subject(middle.options());
        List<Calculation> shown = fails ? strong : calculate(subject);
        String reason = undecided.isEmpty()
                ? ""
                : "The model gives no strength, and the weakest ordinary grade (" + weakest.name()
                        + ") is not enough: the wall needs "
                        + needed(undecided, strong, strongest).name()
                        + ". The utilisation is at " + grade.name() + ".";
        List<Calculation> judged = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            judged.add(judge(shown.get(i), weak.get(i), strong.get(i), reason));
        }
        return new Trial(subject, judged, grade, grades, null);
    }

    private static Calculation judge(Calculation shown, Calculation weak, Calculation strong, String reason) {
        List<Check> checks = new ArrayList<>();
        for (Check check : shown.checks()) {
            List<Check> atStrongest = Statuses.named(strong.checks(), check.id());
            Status atBest = Statuses.worst(atStrongest);
            boolean alwaysHolds = Statuses.worst(Statuses.named(weak.checks(), check.id())) == Status.PASS;
            if (atBest == Status.FAIL || (alwaysHolds && check.status() != Status.FAIL)) {
                checks.add(check);
            } else {
                String own = Statuses.reason(atStrongest);
                String why = own != null ? own : reason.isEmpty() ? "It hangs on the strength: set it." : reason;
                checks.add(Checks.as(Status.NOT_CHECKED, why, check));
            }
        }
        // What is in doubt at the weakest grade may be a check that a stronger one does not need.
        for (Check check : weak.checks()) {
            boolean open = check.status() == Status.FAIL || check.status() == Status.NOT_CHECKED;
            if (open && Statuses.named(shown.checks(), check.id()).isEmpty()) {
                checks.add(Checks.notChecked(check.id(), check.title(), check.clause(), reason));
            }
        }
        return new Calculation(List.copyOf(checks), shown.figures());
    }

    /** Returns the weakest step at which everything passes that does so at the strongest grade. */
    private Material.Grade needed(List<Integer> members, List<Calculation> strong, Material.Grade strongest) {
        List<Material.Grade> steps = system.strengths();
        int low = 0;
        int high = steps.size();
        while (low < high) {
            int step = (low + high) >>> 1;
            Subject subject = subject(steps.get(step).options()).screened();
            if (members.stream().allMatch(i -> keeps(strong.get(i), calculate(subject, i)))) {
                high = step;
            } else {
                low = step + 1;
            }
        }
        return low < steps.size() ? steps.get(low) : strongest;
    }

    /** Returns whether every check that passes in the first calculation also does so in the second. */
    private static boolean keeps(Calculation first, Calculation second) {
        for (Check check : second.checks()) {
            boolean open = check.status() == Status.FAIL || check.status() == Status.NOT_CHECKED;
            if (open && Statuses.worst(Statuses.named(first.checks(), check.id())) == Status.PASS) {
                return false;
            }
        }
        return true;
    }

    private static boolean anyFails(List<Calculation> calculations) {
        return calculations.stream().anyMatch(calculation -> Statuses.worst(calculation.checks()) == Status.FAIL);
    }

    private Subject subject(Options strength) {
        Options options = familyOptions().with(strength).with(wall.options());
        return new Subject(demand, options, wall.core().thickness(), design);
    }

    /** Returns what the material tells apart from strength, such as the kind of unit. */
    private Options familyOptions() {
        List<Material.Grade> grades = wall.material().grades();
        if (grades.isEmpty()) {
            return Options.NONE;
        }
        Map<String, Object> kept = new HashMap<>();
        grades.get(0).options().values().forEach((key, value) -> {
            if (system.needsGrade(new Options(Map.of(key, value)))) {
                kept.put(key, value);
            }
        });
        return new Options(kept);
    }

    private List<Calculation> calculate(Subject subject) {
        int count = demand.piers().size() + demand.lintels().size() + 1;
        List<Calculation> calculations = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            calculations.add(calculate(subject, i));
        }
        return calculations;
    }

    private Calculation calculate(Subject subject, int member) {
        int lintel = member - demand.piers().size();
        if (lintel < 0) {
            return system.pier(subject, demand.piers().get(member));
        }
        return lintel < demand.lintels().size()
                ? system.lintel(subject, demand.lintels().get(lintel))
                : system.wall(subject);
    }

    private static Material.Grade middle(List<Material.Grade> grades) {
        return grades.get((grades.size() - 1) / 2);
    }
}
