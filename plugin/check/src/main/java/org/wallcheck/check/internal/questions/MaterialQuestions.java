package org.wallcheck.check.internal.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.mapping.BlockWidths;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.internal.design.Products;
import org.wallcheck.engine.internal.design.Step;
import org.wallcheck.engine.internal.design.Units;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Question.Option;

/** Asks what walls are made of, and how strong that is. An answer is for every wall of the material, open or not. */
final class MaterialQuestions {
    private static final List<Units> COMMON_UNITS = List.of(
            Units.CALCIUM_SILICATE,
            Units.CLAY_BLOCK,
            Units.CLAY,
            Units.AAC,
            Units.LIGHTWEIGHT_BLOCK,
            Units.CONCRETE_BLOCK);
    private static final String SYSTEM = "system";
    private static final String MASONRY = "masonry";
    private static final String CONCRETE = "concrete";

    private final Asking asking;
    private final Basis basis;
    private final Map<Kind, List<Identity>> kinds = new HashMap<>();

    /** Walls that one answer serves. Where the material is unknown, a wall of another thickness may well be of another. */
    private record Kind(
            String material, String family, @Nullable String system, Options given, long thickness) {
        static Kind of(Wall wall) {
            Material material = wall.material();
            long thickness = material.kind() == Material.Kind.UNKNOWN ? Elements.millimetres(wall) : 0;
            return new Kind(material.name(), material.family(), wall.system(), wall.options(), thickness);
        }
    }

    MaterialQuestions(Asking asking) {
        this.asking = asking;
        basis = asking.checked().basis();
        for (Wall wall : asking.checked().building().walls()) {
            kinds.computeIfAbsent(Kind.of(wall), key -> new ArrayList<>()).add(wall.id());
        }
    }

    List<Question> ofMaterial(List<Obstacle> obstacles) {
        return Asking.grouped(obstacles, obstacle -> Kind.of(obstacle.wall())).stream()
                .map(this::material)
                .toList();
    }

    List<Question> ofStrength(List<Obstacle> obstacles) {
        return Asking.grouped(obstacles, obstacle -> Kind.of(obstacle.wall())).stream()
                .map(this::strength)
                .toList();
    }

    /** Returns an answer for each system of blocks that fits all the walls. */
    static List<Option> blocks(Asking asking, List<Identity> walls) {
        List<Long> thicknesses = asking.elements().thicknesses(walls);
        return Engine.systems().stream()
                .filter(system -> thicknesses.stream().allMatch(mm -> BlockWidths.fits(system.id(), mm / 1000.0)))
                .map(system -> asking.answers(walls)
                        .apply(
                                QuestionCause.BLOCKS.cause().with(SYSTEM, system.title()),
                                Options.NONE.with(SYSTEM, system.id())))
                .toList();
    }

    private Question material(List<Obstacle> alike) {
        List<Identity> walls = sameKind(alike);
        BiFunction<Cause, Options, Option> answer = asking.answers(walls);
        List<Option> options = new ArrayList<>();
        for (Units units : COMMON_UNITS) {
            Step usual = units.usual();
            options.add(answer.apply(
                    usual.words(), usual.settings().with(SYSTEM, MASONRY).with("family", units.family())));
        }
        Step cast = Products.usualConcrete();
        options.add(answer.apply(
                cast.words(), cast.settings().with(SYSTEM, CONCRETE).with("family", CONCRETE)));
        options.addAll(blocks(asking, walls));
        options.add(asking.designedElsewhere(Asking.walls(alike)));
        return asking.question(QuestionCause.MATERIAL.cause(), alike, options);
    }

    private Question strength(List<Obstacle> obstacles) {
        List<Obstacle> alike = obstacles.stream()
                .sorted(Comparator.comparingDouble(obstacle -> -need(obstacle)))
                .filter(Asking.distinct())
                .toList();
        Wall wall = alike.get(0).wall();
        boolean masonry = MASONRY.equals(wall.system());
        BiFunction<Cause, Options, Option> answer = asking.answers(sameKind(alike));
        List<Option> options = new ArrayList<>();
        for (Step step : (masonry ? Products.masonry(wall, basis) : Products.concrete(wall, true)).steps()) {
            double strength =
                    masonry ? Products.fk(wall, wall.options().with(step.settings()), basis) : cube(step.settings());
            long served = alike.stream()
                    .filter(obstacle -> need(obstacle) <= strength)
                    .count();
            QuestionCause label = served == alike.size()
                    ? QuestionCause.ENOUGH_FOR_ALL
                    : served == 0 ? QuestionCause.ENOUGH_FOR_NONE : QuestionCause.ENOUGH_FOR_SOME;
            options.add(answer.apply(
                    label.cause()
                            .with("product", step.words())
                            .with("served", served)
                            .with("count", alike.size()),
                    step.settings()));
        }
        return asking.question((masonry ? QuestionCause.STRENGTH : QuestionCause.CLASS).cause(), alike, options);
    }

    private List<Identity> sameKind(List<Obstacle> alike) {
        return Objects.requireNonNull(kinds.get(Kind.of(alike.get(0).wall())));
    }

    /** Returns the f_k or the cube strength that a wall needs, in MPa. */
    private static double need(Obstacle obstacle) {
        return obstacle.helpful().number("fk", cube(obstacle.helpful()));
    }

    private static double cube(Options settings) {
        return settings.has(CONCRETE) ? Products.cubeStrength(settings.text(CONCRETE, "")) : 0;
    }
}
