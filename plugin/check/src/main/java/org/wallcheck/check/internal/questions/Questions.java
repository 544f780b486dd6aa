package org.wallcheck.check.internal.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.run.Advice;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.check.internal.settings.Settings;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Resolution.Way;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.engine.result.WallResult;

/** Turns what keeps walls from a verdict into questions. */
public final class Questions {
    private static final int MOST = 12;

    private Questions() {}

    public static Advice of(CheckedBuilding checked, Mapped mapped, Settings settings) {
        Result result = checked.result();
        Set<Assumption> harmless = Harmless.of(result);
        List<Obstacle> obstacles = result.walls().stream()
                .flatMap(wall -> Obstacle.of(wall).stream())
                .sorted(Obstacle::worstFirst)
                .toList();
        if (obstacles.isEmpty()
                && result.verdict() != Verdict.INCOMPLETE
                && checked.building().unread().isEmpty()) {
            return new Advice(List.of(), List.of(), harmless);
        }
        Set<Identity> idle = result.walls().stream()
                .filter(wall -> wall.status() == Status.NOT_APPLICABLE)
                .map(WallResult::id)
                .collect(Collectors.toSet());
        Asking asking = new Asking(checked, new Elements(mapped, idle::contains));
        UnreadQuestions unread = new UnreadQuestions(checked.building().unread(), obstacles);
        List<Obstacle> rest = obstacles.stream()
                .filter(obstacle -> !unread.explains(obstacle))
                .toList();

        List<Obstacle> calculated = rest.stream()
                .filter(obstacle -> obstacle.wall().system() != null)
                .toList();
        List<Question> all =
                new ArrayList<>(SiteQuestion.of(Asking.walls(calculated), checked.basis(), settings.given()));
        all.addAll(unread.pressing());
        boolean roofed =
                settings.rules().stream().anyMatch(rule -> rule.values().has(UndrawnQuestions.ROOF));
        UndrawnQuestions undrawn = new UndrawnQuestions(asking, rest, roofed);
        all.addAll(undrawn.questions());
        all.addAll(aboutWalls(asking, undrawn.others()));
        all.addAll(BuildingQuestions.of(
                asking,
                rest.stream()
                        .filter(obstacle -> way(obstacle) == Way.BUILDING_SETTING)
                        .toList()));
        all.sort(Comparator.comparingInt(question -> -question.elements().size()));
        int asked = Math.min(MOST, all.size());
        List<Question> further = Stream.concat(all.stream().skip(asked), unread.others().stream())
                .toList();
        return new Advice(List.copyOf(all.subList(0, asked)), further, harmless);
    }

    /** Returns whether a question bears on every open wall, and settles none by itself. */
    public static boolean isAboutTheSite(Question question) {
        return question.cause().is(QuestionCause.SITE);
    }

    private static List<Question> aboutWalls(Asking asking, List<Obstacle> obstacles) {
        Map<Way, List<Obstacle>> byWay = new EnumMap<>(Way.class);
        obstacles.forEach(obstacle ->
                byWay.computeIfAbsent(way(obstacle), way -> new ArrayList<>()).add(obstacle));
        List<Question> questions = new ArrayList<>();
        MaterialQuestions materials = new MaterialQuestions(asking);
        byWay.forEach((way, alike) -> questions.addAll(
                switch (way) {
                    case MATERIAL -> materials.ofMaterial(alike);
                    case STRENGTH -> materials.ofStrength(alike);
                    case WALL_SETTING -> DetailQuestions.of(asking, alike);
                    case SLAB_SETTING -> SlabQuestions.of(asking, alike);
                    case BUILDING_SETTING -> List.<Question>of();
                    case MODEL, SECOND_READER -> handOver(asking, QuestionCause.MODEL, alike);
                    case ENGINEER, NONE -> handOver(asking, QuestionCause.ENGINEER, alike);
                }));
        return questions;
    }

    /** A cause that names no setting, or no slab to set it on, cannot be answered by one. */
    private static Way way(Obstacle obstacle) {
        return switch (obstacle.way()) {
            case WALL_SETTING -> DetailQuestions.keys(obstacle).isEmpty() ? Way.ENGINEER : obstacle.way();
            case BUILDING_SETTING -> obstacle.keys().isEmpty() ? Way.ENGINEER : obstacle.way();
            case SLAB_SETTING ->
                obstacle.keys().isEmpty() || obstacle.cause().elements().isEmpty() ? Way.MODEL : obstacle.way();
            default -> obstacle.way();
        };
    }

    /** Asks about walls that no setting lets these checks decide. */
    private static List<Question> handOver(Asking asking, QuestionCause text, List<Obstacle> obstacles) {
        List<Question> questions = new ArrayList<>();
        for (List<Obstacle> alike : Asking.grouped(obstacles, Questions::kind)) {
            List<Identity> walls = Asking.walls(alike);
            List<Question.Option> options = new ArrayList<>(List.of(asking.designedElsewhere(walls)));
            if (alike.get(0).wall().system() == null
                    && alike.get(0).wall().material().kind() == Material.Kind.CONCRETE) {
                options.addAll(MaterialQuestions.blocks(asking, walls));
            }
            questions.add(asking.question(text.cause(), alike, options));
        }
        return questions;
    }

    private static List<String> kind(Obstacle obstacle) {
        Wall wall = obstacle.wall();
        return List.of(
                obstacle.cause().code(), wall.system() == null ? wall.material().family() : "");
    }
}
