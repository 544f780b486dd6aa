package org.wallcheck.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wallcheck.engine.internal.assess.Assessment;
import org.wallcheck.engine.internal.code.Annex;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.code.SiteSettings;
import org.wallcheck.engine.internal.code.StabilitySettings;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.internal.input.Validation;
import org.wallcheck.engine.internal.path.Takedown;
import org.wallcheck.engine.internal.path.explain.Explain;
import org.wallcheck.engine.internal.path.extract.Analysis;
import org.wallcheck.engine.internal.system.Systems;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.internal.system.precast.Planks;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Site;
import org.wallcheck.engine.result.Explanation;
import org.wallcheck.engine.result.Result;

/** Takes a building's loads down and checks its walls. Every method is safe to call from several threads. */
public final class Engine {
    private Engine() {}

    /**
     * Finds the load path, takes the loads down and checks every wall that bears, or that wind or soil act on.
     *
     * @throws IllegalArgumentException for a setting that nothing reads, or a value that cannot be; it names the place
     */
    public static Result check(Building building, Basis basis) {
        Validation.check(building, basis, slabKeys());
        return Assessment.of(
                Takedown.run(building, basis, Systems::section),
                Systems.all(),
                changed -> Takedown.run(changed, basis, Systems::section));
    }

    /** Tells for each of some walls what it rests on, carries and is held by, and by which rule. */
    public static List<Explanation> explain(Building building, Basis basis, List<Identity> walls) {
        Analysis analysis = Takedown.analyse(building, basis, Systems::section);
        return walls.stream().map(wall -> Explain.wall(analysis, wall)).toList();
    }

    public static List<SystemInfo> systems() {
        return Systems.all().stream().map(Engine::describe).toList();
    }

    public static Optional<SystemInfo> system(String id) {
        return Systems.byId(id).map(Engine::describe);
    }

    /** Returns a wall's weight in kN/m² of elevation, where its system fixes it. */
    public static OptionalDouble weight(String id, Options options) {
        return Systems.byId(id).map(system -> system.weight(options)).orElse(OptionalDouble.empty());
    }

    /** Returns why a system cannot build a wall with these settings, for which {@link #check} would refuse it. */
    public static Optional<Cause> refusal(String id, Options options) {
        return Systems.byId(id).flatMap(system -> system.refusal(options));
    }

    /** Returns the title of each annex that {@link Basis#annex()} may name, by its code. */
    public static Map<String, String> annexes() {
        return Annex.titles();
    }

    /** Returns the national choices that {@link Basis#national()} may override. */
    public static List<OptionKey> nationalKeys() {
        return NationalChoices.keys();
    }

    /** Returns the settings that {@link #site} reads. */
    public static List<OptionKey> siteKeys() {
        return SiteSettings.KEYS;
    }

    /**
     * Returns a site's wind and snow, by the zones of the annex's country unless the settings name another.
     *
     * @throws IllegalArgumentException if a zone is unknown, or a setting that it needs is missing
     */
    public static Site site(String annex, Options settings) {
        return SiteSettings.site(annex, settings);
    }

    /** Returns the settings that {@link Basis#stability()} may hold. */
    public static List<OptionKey> stabilityKeys() {
        return StabilitySettings.KEYS;
    }

    /** Returns the settings that {@link Slab#options()} may hold. */
    public static List<OptionKey> slabKeys() {
        return Stream.concat(SlabSettings.KEYS.stream(), Planks.KEYS.stream()).toList();
    }

    private static SystemInfo describe(WallSystem system) {
        return new SystemInfo(system.id(), system.title(), system.keys());
    }
}
