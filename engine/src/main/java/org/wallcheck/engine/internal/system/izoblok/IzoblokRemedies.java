package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.FixCause;
import org.wallcheck.engine.internal.system.Remedies;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Options;

/** The changes to try on a failing IZOBLOK member, smallest first: concrete and bars before the architect's geometry. */
final class IzoblokRemedies {
    private static final double STRONGEST = 30;

    private IzoblokRemedies() {}

    static List<Remedy> of(Subject subject, Pier pier, Make make) {
        List<Remedy> changes = new ArrayList<>();
        if (!subject.wall().shape().recesses().isEmpty()) {
            changes.addAll(after(subject, Make.CHASES, Make.CHASE_KINDS, FixCause.CHASES));
        }
        List<Remedy> concrete = concrete(subject, make);
        List<Remedy> bars = after(subject, Make.BARS, Make.WALL_BARS, FixCause.UPRIGHT_BARS);
        List<Remedy> sizes = blocks(subject, make);
        sizes.addAll(BlockPiers.widened(subject, pier, Block.MODULE));
        changes.addAll(concrete);
        changes.addAll(bars);
        changes.addAll(sizes);
        List<Remedy> materials = withLast(concrete, bars);
        changes.addAll(materials);
        changes.addAll(withLast(materials.isEmpty() ? (bars.isEmpty() ? concrete : bars) : materials, sizes));
        return changes;
    }

    static List<Remedy> of(Subject subject, Lintel lintel, Make make) {
        List<Remedy> details = new ArrayList<>();
        List<Remedy> stirrups = make.is(Make.LINTEL, "plain")
                ? List.of(Remedies.setting(subject, FixCause.RIBS_CUT_OUT, Make.LINTEL, Make.STIRRUPS))
                : List.of();
        List<Remedy> bars = after(subject, Make.LINTEL_BARS, Make.BEAM_BARS, FixCause.LINTEL_BARS);
        List<Remedy> concrete = concrete(subject, make);
        details.addAll(bars);
        details.addAll(concrete);
        details.addAll(withLast(concrete, bars));
        details.addAll(withLast(stirrups, List.copyOf(details)));
        details.addAll(0, stirrups);
        List<Remedy> changes = new ArrayList<>(details);
        double depth = lintel.depth();
        int courses = (int) ((depth + Block.ROUNDING) / Block.MODULE);
        for (int more = courses + 1; more <= courses + 2; more++) {
            Remedy deeper = new Remedy(
                    FixCause.DEEPER.of(more * Block.MODULE),
                    Options.NONE,
                    subject.thickness(),
                    more * Block.MODULE - depth);
            changes.add(deeper);
            changes.addAll(withLast(List.of(deeper), details));
        }
        return changes;
    }

    /** Returns each of the others together with the last, and so greatest, of some changes. */
    private static List<Remedy> withLast(List<Remedy> some, List<Remedy> others) {
        return some.isEmpty()
                ? List.of()
                : others.stream()
                        .map(other -> BlockPiers.both(some.get(some.size() - 1), other))
                        .toList();
    }

    private static List<Remedy> after(Subject subject, String key, List<String> choices, FixCause change) {
        return choices.stream()
                .skip(choices.indexOf(subject.options().text(key, choices.get(0))) + 1L)
                .map(choice -> Remedies.setting(subject, change, key, choice))
                .toList();
    }

    private static List<Remedy> concrete(Subject subject, Make make) {
        return make.concrete().stronger().stream()
                .filter(concrete -> concrete.fck() <= STRONGEST)
                .map(concrete -> Remedies.setting(subject, FixCause.CAST_IN, Make.CONCRETE, concrete.name()))
                .toList();
    }

    /** An insulated block is replaced by an insulated one. A core given in the settings says that the list is not the user's. */
    private static List<Remedy> blocks(Subject subject, Make make) {
        List<Remedy> blocks = new ArrayList<>();
        for (Block block : Block.USUAL) {
            if (!make.options().has(Make.CORE)
                    && block.core() > make.core()
                    && (block.insulation() > 0) == (make.block().insulation() > 0)) {
                String designation = block.designation();
                blocks.add(Remedies.setting(
                        subject, FixCause.BLOCK.to(designation), Make.SYSTEM, Block.PREFIX + designation));
            }
        }
        return blocks;
    }
}
