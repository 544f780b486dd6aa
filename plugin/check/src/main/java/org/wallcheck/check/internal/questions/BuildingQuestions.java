package org.wallcheck.check.internal.questions;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Question.Option;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;

/** Asks what is set once for the whole building. */
final class BuildingQuestions {
    private static final String GROUND_LEVEL = "ground_level";

    private BuildingQuestions() {}

    static List<Question> ofWalls(Asking asking, List<Obstacle> obstacles) {
        List<Question> questions = new ArrayList<>();
        for (List<Obstacle> alike :
                Asking.grouped(obstacles, obstacle -> obstacle.cause().code())) {
            Obstacle worst = alike.get(0);
            boolean ground = worst.keys().contains(GROUND_LEVEL);
            List<Option> options =
                    new ArrayList<>(ground ? levels(asking.checked().building()) : helpful(worst.cause()));
            options.add(asking.designedElsewhere(Asking.walls(alike)));
            Cause text = (ground ? QuestionCause.GROUND : QuestionCause.BUILDING)
                    .cause()
                    .with("keys", worst.keys());
            questions.add(asking.question(text, alike, options));
        }
        return questions;
    }

    /** Returns the questions that findings raise, and asks which walls bear if none does. */
    static List<Question> ofResult(Asking asking) {
        Result result = asking.checked().result();
        List<Question> questions = new ArrayList<>();
        List<Finding> open = result.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .filter(finding -> finding.cause().resolution().way() == Resolution.Way.BUILDING_SETTING)
                .filter(finding -> !helpful(finding.cause()).isEmpty())
                .toList();
        for (List<Finding> alike :
                Asking.grouped(open, finding -> finding.cause().resolution().helpful())) {
            Cause cause = alike.get(0).cause();
            Cause text = QuestionCause.BUILDING
                    .cause()
                    .with("keys", cause.resolution().keys())
                    .resolvedBy(cause.resolution());
            List<Identity> about = alike.stream()
                    .flatMap(finding -> finding.elements().stream())
                    .distinct()
                    .toList();
            questions.add(Asking.question(text, cause.code(), cause, about, helpful(cause)));
        }
        if (result.walls().stream().allMatch(wall -> wall.status() == Status.NOT_APPLICABLE)) {
            questions.add(bearing(asking));
        }
        return questions;
    }

    private static Question bearing(Asking asking) {
        List<Identity> able = asking.checked().building().walls().stream()
                .filter(wall -> wall.system() != null)
                .map(Wall::id)
                .toList();
        Cause why = QuestionCause.BEARING_WHY.cause();
        if (able.isEmpty()) {
            return Asking.question(
                    QuestionCause.NO_WALLS.cause().resolvedBy(Resolution.by(Resolution.Way.MODEL)),
                    "",
                    why,
                    able,
                    List.of());
        }
        Option all =
                asking.answers(able).apply(QuestionCause.ALL_BEAR.cause(), Options.NONE.with("load_bearing", true));
        Cause text =
                QuestionCause.BEARING.cause().resolvedBy(Resolution.by(Resolution.Way.WALL_SETTING, "load_bearing"));
        return Asking.question(text, "", why, able, List.of(all));
    }

    private static List<Option> helpful(Cause cause) {
        Options helpful = cause.resolution().helpful();
        return helpful.values().isEmpty()
                ? List.of()
                : List.of(new Option(DetailQuestions.label(Toml.lines(helpful).strip()), Toml.tables(helpful)));
    }

    private static List<Option> levels(Building building) {
        return building.storeys().stream()
                .filter(storey -> storey.level() < building.groundLevel())
                .map(storey -> new Option(
                        QuestionCause.GROUND_OPTION
                                .cause()
                                .with("storey", storey.name())
                                .with("level", storey.level()),
                        Toml.tables(Options.NONE.with(GROUND_LEVEL, storey.level()))))
                .toList();
    }
}
