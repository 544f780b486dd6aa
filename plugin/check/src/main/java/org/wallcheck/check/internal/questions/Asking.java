package org.wallcheck.check.internal.questions;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Selectors;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Question.Option;
import org.wallcheck.engine.result.WallResult;

/** What every kind of question needs in order to be worded and answered. */
record Asking(CheckedBuilding checked, Elements elements) {

    /** Returns a question about the walls of some obstacles, which come the worst first. */
    Question question(Cause text, List<Obstacle> obstacles, List<Option> options) {
        Obstacle worst = obstacles.get(0);
        List<WallResult> walls =
                obstacles.stream().filter(distinct()).map(Obstacle::result).toList();
        Cause why = (walls.size() == 1 ? QuestionCause.WHY_ONE : QuestionCause.WHY_MANY)
                .cause()
                .with("count", walls.size())
                .with("wall", checked.marks().label(worst.id()))
                .with("reason", checked.marks().marked(worst.cause()));
        Cause named = text.figures().containsKey("walls") ? text : text.with("walls", WallNames.of(walls, elements));
        return question(
                named.resolvedBy(worst.cause().resolution()), worst.cause().code(), why, walls(obstacles), options);
    }

    /** Takes what tells it from others in the same words about the same elements. */
    static Question question(Cause text, String subject, Cause why, List<Identity> about, List<Option> options) {
        CRC32 hash = new CRC32();
        hash.update((subject + text.figures().getOrDefault("key", "")).getBytes(StandardCharsets.UTF_8));
        Stream.concat(about.stream(), text.elements().stream())
                .map(Identity::guid)
                .sorted()
                .forEach(guid -> hash.update(guid.getBytes(StandardCharsets.UTF_8)));
        String kind = text.code().substring(QuestionCause.AREA.length() + 1);
        return new Question(kind + "-" + Long.toHexString(hash.getValue()), text.with("why", why), about, options);
    }

    /** Returns what makes options for these walls. Their selectors are sought once. */
    BiFunction<Cause, Options, Option> answers(List<Identity> walls) {
        List<String> heads = elements.walls().heads(walls);
        return (label, settings) -> new Option(label, Selectors.rules(heads, settings));
    }

    /** Returns the answer that someone else answers for the walls. They still carry and weigh. */
    Option designedElsewhere(List<Identity> walls) {
        Options settings = Options.NONE.with(
                Keys.DESIGNED_ELSEWHERE, QuestionCause.REFERENCE.cause().text());
        return answers(walls).apply(QuestionCause.ELSEWHERE.cause(), settings);
    }

    /** Returns the name of the first element, and how many more there are. */
    static Cause named(List<Identity> elements) {
        return (elements.size() <= 1 ? QuestionCause.ONE : QuestionCause.SEVERAL)
                .cause()
                .with("others", elements.size() - 1)
                .blaming(elements);
    }

    static List<Identity> walls(List<Obstacle> obstacles) {
        return obstacles.stream().map(Obstacle::id).distinct().toList();
    }

    /** Returns the groups of items that share a key, in the order of their first items. */
    static <T> Collection<List<T>> grouped(List<T> items, Function<T, ?> key) {
        Map<Object, List<T>> groups = new LinkedHashMap<>();
        items.forEach(item -> groups.computeIfAbsent(key.apply(item), unused -> new ArrayList<>())
                .add(item));
        return groups.values();
    }

    /** Returns a filter that lets through the first obstacle of each wall. */
    static Predicate<Obstacle> distinct() {
        Set<Identity> seen = new HashSet<>();
        return obstacle -> seen.add(obstacle.id());
    }
}
