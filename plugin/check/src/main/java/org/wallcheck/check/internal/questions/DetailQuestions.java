package org.wallcheck.check.internal.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.internal.design.Cautious;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Question.Option;

/**
 * Asks how walls are built, one question for each setting. A wall that also needs a strength is asked about its details
 * once that is known, as stronger units may do without them.
 */
final class DetailQuestions {
    /** Settings that the catalogue words as a question with a yes and a no, and where the no is not {@link Cautious}'s. */
    private static final Set<String> YES_OR_NO = Set.of(
            "head_held",
            "ring_beams",
            "filled_perpends",
            "tied_back",
            "unit_category",
            "earth_pressure",
            "lintels_designed",
            "wind_posts",
            "fixed_edges",
            "arching",
            "tied_leaf",
            "padstone",
            "stiffened_by",
            "floor_joint",
            "floor_bearing",
            "lintel_bearing",
            "unit_group",
            "fm",
            "fxk1");

    private static final Map<String, Options> NO = Map.of(
            "floor_bearing", Options.NONE.with("floor_bearing", 0.1),
            "lintel_bearing", Options.NONE.with("lintel_bearing", 0.15),
            "unit_group", Options.NONE.with("unit_group", 2.0),
            "fm", Options.NONE.with("mortar", "general"),
            "fxk1", Options.NONE.with("mortar", "general"));

    /** Other settings that the catalogue words as a question, whose answers are their values. */
    private static final Set<String> CHOICES = Set.of(
            "bars",
            "lintel_bars",
            "lintel_links",
            "ring_beam",
            "braced",
            "detailed",
            "fire_rating",
            "load_bearing",
            "external");

    private static final String CORE = "core_thickness";

    /** In mm, the thicknesses in which units are made. */
    private static final List<Long> USUAL_CORES = List.of(100L, 115L, 150L, 175L, 200L, 240L, 300L, 365L);

    private DetailQuestions() {}

    static List<Question> of(Asking asking, List<Obstacle> obstacles) {
        Map<List<String>, List<Obstacle>> byKey = new LinkedHashMap<>();
        for (Obstacle obstacle : obstacles) {
            for (String key : keys(obstacle)) {
                // The two flexural strengths are declared together.
                if (!(key.equals("fxk2") && obstacle.keys().contains("fxk1"))) {
                    byKey.computeIfAbsent(List.of(key, apart(key, obstacle)), unused -> new ArrayList<>())
                            .add(obstacle);
                }
            }
        }
        List<Question> questions = new ArrayList<>();
        byKey.forEach((subject, alike) -> questions.add(question(asking, subject.get(0), alike)));
        return questions;
    }

    /** Returns the keys that are worth asking for: the wall's system takes them, and no yes or no was given for them. */
    static List<String> keys(Obstacle obstacle) {
        Wall wall = obstacle.wall();
        return obstacle.keys().stream()
                .filter(key -> declared(key, wall).isPresent()
                        && !(wall.options().values().get(key) instanceof Boolean))
                .toList();
    }

    private static Optional<OptionKey> declared(String key, Wall wall) {
        Stream<OptionKey> own = Optional.ofNullable(wall.system()).flatMap(Engine::system).stream()
                .flatMap(system -> system.keys().stream());
        return Stream.concat(Keys.WALL.stream(), own)
                .filter(known -> known.name().equals(key))
                .findFirst();
    }

    /** Returns what parts walls that cannot share an answer for a key. */
    private static String apart(String key, Obstacle obstacle) {
        if (key.equals(CORE)) {
            return Long.toString(Elements.millimetres(obstacle.wall()));
        }
        return isYesOrNo(key, obstacle) ? "" : String.valueOf(obstacle.wall().system());
    }

    private static boolean isYesOrNo(String key, Obstacle obstacle) {
        return YES_OR_NO.contains(key) && obstacle.helpful().has(key);
    }

    private static Question question(Asking asking, String key, List<Obstacle> alike) {
        if (key.equals(CORE)) {
            return core(asking, alike);
        }
        return isYesOrNo(key, alike.get(0)) ? yesOrNo(asking, key, alike) : choice(asking, key, alike);
    }

    private static Question yesOrNo(Asking asking, String key, List<Obstacle> obstacles) {
        List<Obstacle> alike = obstacles.stream()
                .sorted(Comparator.comparingDouble(
                        obstacle -> -obstacle.helpful().number(key, 0)))
                .filter(Asking.distinct())
                .toList();
        // All get what the neediest wall does, but a floor cannot rest on more than a wall's own thickness.
        Function<Obstacle, Options> yes =
                obstacle -> helpful(key, key.equals("floor_bearing") ? obstacle : alike.get(0));
        String rules = Asking.grouped(alike, yes).stream()
                .map(same -> asking.elements().walls().rules(Asking.walls(same), yes.apply(same.get(0))))
                .collect(Collectors.joining("\n"));
        double value = alike.get(0).helpful().number(key, 0);
        List<Option> options = List.of(
                new Option(
                        QuestionCause.named(key + ".yes").with("value", value).with("mm", 1000 * value), rules),
                asking.answers(Asking.walls(alike))
                        .apply(QuestionCause.named(key + ".no"), NO.getOrDefault(key, Cautious.of(List.of(key)))));
        return asking.question(QuestionCause.named(key), alike, options);
    }

    private static Options helpful(String key, Obstacle obstacle) {
        Map<String, Object> values = new HashMap<>(obstacle.helpful().values());
        values.keySet().retainAll(key.equals("fxk1") ? Set.of(key, "fxk2") : Set.of(key));
        return new Options(values);
    }

    /** Asks for any other setting in the words of its own description. */
    private static Question choice(Asking asking, String key, List<Obstacle> alike) {
        Optional<OptionKey> declared = declared(key, alike.get(0).wall());
        Set<Object> values = new LinkedHashSet<>();
        declared.ifPresent(
                known -> values.addAll(known.type() == OptionKey.Type.FLAG ? List.of(true, false) : known.choices()));
        alike.stream()
                .map(obstacle -> obstacle.helpful().values().get(key))
                .filter(Objects::nonNull)
                .forEach(values::add);
        if (key.equals("load_bearing")) {
            values.remove(false);
        }
        List<Identity> walls = Asking.walls(alike);
        BiFunction<Cause, Options, Option> answer = asking.answers(walls);
        List<Option> options = new ArrayList<>();
        values.forEach(value -> options.add(answer.apply(label(value), Options.NONE.with(key, value))));
        if (options.size() < 2) {
            options.add(asking.designedElsewhere(walls));
        }
        Cause text = (CHOICES.contains(key) || YES_OR_NO.contains(key)
                        ? QuestionCause.named(key)
                        : QuestionCause.SETTING.cause())
                .with("key", key)
                .with("meaning", declared.map(OptionKey::description).orElse(key));
        return asking.question(text, alike, options);
    }

    /** Returns a setting's value as an answer. */
    static Cause label(Object value) {
        return value instanceof Boolean flag
                ? QuestionCause.named(flag ? "yes" : "no")
                : QuestionCause.VALUE.cause().with("value", value);
    }

    private static Question core(Asking asking, List<Obstacle> alike) {
        long drawn = Elements.millimetres(alike.get(0).wall());
        BiFunction<Cause, Options, Option> answer = asking.answers(Asking.walls(alike));
        List<Option> options = Stream.concat(USUAL_CORES.stream().filter(mm -> mm < drawn), Stream.of(drawn))
                .map(mm -> answer.apply(
                        QuestionCause.CORE_OPTION.cause().with("mm", mm), Options.NONE.with(CORE, mm / 1000.0)))
                .toList();
        return asking.question(QuestionCause.CORE.cause(), alike, options);
    }
}
