package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.check.internal.material.Vocabulary;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.SystemInfo;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.ifc.IfcElement;

/** Chooses the system that checks a wall. */
final class WallSystems {
    private final Map<String, List<OptionKey>> keys = new ConcurrentHashMap<>();
    /** In m, between a block's width and a wall's thickness. */
    private static final double SAME_WIDTH = 0.024;

    /** Such as 38/12, and not a concrete class. */
    private static final Pattern WIDTH_AND_INSULATION = Pattern.compile("(?<![C\\d])\\d\\d/\\d\\d?(?!\\d)");

    private final List<String> listed =
            Engine.systems().stream().map(SystemInfo::id).toList();
    private final @Nullable String requested;

    /** A system, or null for none, and whether the user named it. */
    record Choice(@Nullable String system, boolean stated) {}

    WallSystems(@Nullable String requested) {
        this.requested = requested;
    }

    /** Returns the settings that the system takes, with the concrete class that the wall's names state. */
    Options options(Item item, Options settings, @Nullable String system) {
        List<OptionKey> taken = system == null
                ? List.of()
                : keys.computeIfAbsent(
                        system, id -> Engine.system(id).orElseThrow().keys());
        Options options = item.options(settings, taken).with(Keys.forEngine(settings));
        for (OptionKey key : taken) {
            if (key.name().equals("concrete") && !options.has("concrete")) {
                String named = Vocabulary.concreteClass(item.material + " " + item.element.typeName());
                if (named != null && key.choices().contains(named)) {
                    item.note(
                            InferredCause.CONCRETE_CLASS
                                    .from(OriginCause.MATERIAL_OR_TYPE_NAME)
                                    .with("value", named),
                            Toml.line("concrete", named));
                    return options.with("concrete", named);
                }
            }
        }
        return options;
    }

    OptionalDouble weight(@Nullable String system, Options options) {
        return system == null ? OptionalDouble.empty() : Engine.weight(system, options);
    }

    Choice choose(Item item, BuildUp buildUp, Options settings, boolean mayBear) {
        Family family = buildUp.family();
        if (settings.has("system")) {
            return stated(settings.text("system", ""));
        }
        if (requested != null && mayBear && (family.mineral() || family.unknown())) {
            return stated(requested);
        }
        String system = Layers.branded(family) ? block(item.element, buildUp) : family.system();
        if (system != null && mayBear) {
            Cause origin = family.unknown() ? OriginCause.UNKNOWN_DEFAULT.cause() : OriginCause.madeOf(family);
            // To name the system of an unknown material is to say more than was assumed.
            item.note(
                    InferredCause.WALL_SYSTEM.from(origin).with("value", system),
                    family.unknown() ? "" : Toml.line("system", system));
        }
        return new Choice(system, false);
    }

    private static Choice stated(String system) {
        return new Choice(system.equals(Keys.NO_SYSTEM) ? null : system, true);
    }

    // By its designation, else by its width if only one block has that.
    private @Nullable String block(IfcElement element, BuildUp buildUp) {
        String brand = buildUp.family().id() + "-";
        List<String> blocks = listed.stream().filter(id -> id.startsWith(brand)).toList();
        List<String> names = new ArrayList<>(List.of(buildUp.core().name(), element.typeName(), element.name()));
        buildUp.plies().forEach(ply -> names.add(ply.name()));
        for (String name : names) {
            String named = Vocabulary.designation(name, blocks);
            if (named != null) {
                return named;
            }
            Matcher unlisted = WIDTH_AND_INSULATION.matcher(name);
            if (unlisted.find() && Engine.system(brand + unlisted.group()).isPresent()) {
                return brand + unlisted.group();
            }
        }
        List<String> fitting = blocks.stream()
                .filter(id -> Math.abs(BlockWidths.of(id).orElseThrow() - buildUp.thickness()) <= SAME_WIDTH)
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : null;
    }
}
