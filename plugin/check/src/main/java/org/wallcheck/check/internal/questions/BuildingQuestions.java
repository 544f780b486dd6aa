package org.wallcheck.check.internal.questions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.check.internal.settings.Keys;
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
    private static final String STABILITY = "stability.";
    private static final String BRACED_ELSEWHERE = STABILITY + Keys.DESIGNED_ELSEWHERE;

    /** The settings that the catalogue words as a question. */
    private static final Set<String> WORDED =
            Set.of(STABILITY + "coupled_walls", STABILITY + "stiff_floors", BRACED_ELSEWHERE);

    private BuildingQuestions() {}

    /** Returns the questions that walls and findings raise, and asks which walls bear if none does. */
    static List<Question> of(Asking asking, List<Obstacle> obstacles) {
        Result result = asking.checked().result();
        Map<String, List<Obstacle>> byKey = new LinkedHashMap<>();
        for (Obstacle obstacle : obstacles) {
            obstacle.keys()
                    .forEach(key -> byKey.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(obstacle));
        }
        List<Question> questions = new ArrayList<>();
        byKey.forEach((key, alike) -> {
            List<Option> options = new ArrayList<>(options(key, alike.get(0).cause(), asking));
            if (!key.startsWith(STABILITY)) {
                options.add(asking.designedElsewhere(Asking.walls(alike)));
            }
            questions.add(asking.question(text(key), alike, options));
        });

        Set<String> asked = new HashSet<>(byKey.keySet());
        for (Finding finding : result.findings()) {
            Cause cause = finding.cause();
            if (finding.severity() == Finding.Severity.WARNING
                    && cause.resolution().way() == Resolution.Way.BUILDING_SETTING) {
                for (String key : cause.resolution().helpful().values().keySet()) {
                    if (asked.add(key)) {
                        questions.add(Asking.question(
                                text(key).resolvedBy(cause.resolution()),
                                cause.code(),
                                QuestionCause.WHY_FOUND.cause().with("reason", cause),
                                finding.elements(),
                                options(key, cause, asking)));
                    }
                }
            }
        }
        if (result.walls().stream().allMatch(wall -> wall.status() == Status.NOT_APPLICABLE)) {
            questions.add(bearing(asking));
        }
        return questions;
    }

    private static Cause text(String key) {
        Cause text = WORDED.contains(key)
                ? QuestionCause.named(key)
                : (key.equals(GROUND_LEVEL) ? QuestionCause.GROUND : QuestionCause.BUILDING).cause();
        return text.with("key", key);
    }

    private static List<Option> options(String key, Cause cause, Asking asking) {
        if (key.equals(GROUND_LEVEL)) {
            return levels(asking.checked().building());
        }
        Object helpful = cause.resolution().helpful().values().get(key);
        List<?> values = helpful instanceof Boolean
                ? List.of(true, false)
                : helpful == null || key.equals(BRACED_ELSEWHERE) ? List.of() : List.of(helpful);
        List<Option> options = new ArrayList<>();
        values.forEach(value ->
                options.add(new Option(DetailQuestions.label(value), Toml.tables(Options.NONE.with(key, value)))));
        if (key.startsWith(STABILITY)) {
            Options elsewhere = Options.NONE.with(
                    BRACED_ELSEWHERE, QuestionCause.REFERENCE.cause().text());
            options.add(new Option(QuestionCause.BRACING_ELSEWHERE.cause(), Toml.tables(elsewhere)));
        }
        return options;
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
