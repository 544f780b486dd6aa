package org.wallcheck.check.internal.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Selectors;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.UnsureWeight;
import org.wallcheck.engine.result.Question;

/** Asks for what the model lacks and a setting can stand in for: a roof, or the weight of something that is drawn. */
final class UndrawnQuestions {
    static final String ROOF = "roof";
    private static final String WEIGHT = "weight";

    /** In kN/m³, EN 1991-1-1 annex A. */
    private static final double CONCRETE = 25;

    private static final double TIMBER = 5;

    private final List<Question> questions = new ArrayList<>();
    private final List<Obstacle> others = new ArrayList<>();

    /** Takes whether the settings give a roof already, so that one more would not help. */
    UndrawnQuestions(Asking asking, List<Obstacle> obstacles, boolean roofed) {
        List<Obstacle> bare = new ArrayList<>();
        List<Obstacle> weighed = new ArrayList<>();
        for (Obstacle obstacle : obstacles) {
            if (obstacle.keys().contains(ROOF) && !roofed) {
                bare.add(obstacle);
            } else if (obstacle.keys().contains(WEIGHT)
                    && !obstacle.cause().elements().isEmpty()) {
                weighed.add(obstacle);
            } else {
                others.add(obstacle);
            }
        }
        if (!bare.isEmpty()) {
            questions.add(roof(asking, bare));
        }
        Function<Obstacle, String> type =
                obstacle -> asking.elements().kind(obstacle.cause().elements().get(0));
        Asking.grouped(weighed, type).forEach(alike -> questions.add(weight(asking, alike)));
    }

    List<Question> questions() {
        return questions;
    }

    /** Returns the obstacles that only a change of the model removes. */
    List<Obstacle> others() {
        return others;
    }

    /** A wall that carries a bare one blames it. */
    private static Question roof(Asking asking, List<Obstacle> alike) {
        List<Identity> bare = alike.stream()
                .map(obstacle -> obstacle.cause().elements().stream()
                        .filter(asking.elements()::isWall)
                        .findFirst()
                        .orElse(obstacle.id()))
                .distinct()
                .toList();
        BiFunction<Cause, Options, Question.Option> answer = asking.answers(bare);
        return asking.question(
                QuestionCause.ROOF.cause(),
                alike,
                List.of(
                        answer.apply(QuestionCause.LIGHT_ROOF.cause(), Options.NONE.with(ROOF, "light")),
                        answer.apply(QuestionCause.CONCRETE_ROOF.cause(), Options.NONE.with(ROOF, "concrete")),
                        answer.apply(QuestionCause.NO_ROOF.cause(), Options.NONE.with(ROOF, Keys.NO_ROOF)),
                        asking.designedElsewhere(Asking.walls(alike))));
    }

    private static Question weight(Asking asking, List<Obstacle> alike) {
        String kind = asking.elements().kind(alike.get(0).cause().elements().get(0));
        List<Identity> unknown = asking.checked().building().unsure().stream()
                .filter(unsure -> unsure.cause().resolution().keys().contains(WEIGHT))
                .map(UnsureWeight::id)
                .filter(id -> asking.elements().kind(id).equals(kind))
                .toList();
        List<String> head = List.of(Selectors.byGuid(Target.ELEMENTS, unknown));
        BiFunction<QuestionCause, Options, Question.Option> answer =
                (label, settings) -> new Question.Option(label.cause(), Selectors.rules(head, settings));
        return asking.question(
                QuestionCause.WEIGHT
                        .cause()
                        .with("things", Asking.named(unknown))
                        .blaming(unknown),
                alike,
                List.of(
                        answer.apply(QuestionCause.SOLID_CONCRETE, Options.NONE.with("unit_weight", CONCRETE)),
                        answer.apply(QuestionCause.SOLID_TIMBER, Options.NONE.with("unit_weight", TIMBER)),
                        answer.apply(QuestionCause.FURNISHING, Options.NONE.with("role", "light"))));
    }
}
