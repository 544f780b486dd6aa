package org.wallcheck.check.internal.questions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Unread;
import org.wallcheck.engine.result.Question;

/** Asks for the elements whose bodies could not be read. No setting answers that. */
final class UnreadQuestions {
    private final Set<Identity> unread = new HashSet<>();
    private final List<Question> pressing = new ArrayList<>();
    private final List<Question> others = new ArrayList<>();

    UnreadQuestions(List<Unread> elements, List<Obstacle> obstacles) {
        elements.forEach(element -> unread.add(element.id()));
        List<Obstacle> explained = obstacles.stream().filter(this::explains).toList();
        for (List<Unread> alike :
                Asking.grouped(elements, element -> element.cause().code())) {
            Set<Identity> own = alike.stream().map(Unread::id).collect(Collectors.toCollection(LinkedHashSet::new));
            List<Identity> waiting = explained.stream()
                    .filter(obstacle -> own.contains(obstacle.id())
                            || !Collections.disjoint(own, obstacle.cause().elements()))
                    .map(Obstacle::id)
                    .toList();
            Cause cause = alike.get(0).cause();
            boolean installable = cause.resolution().way() == Resolution.Way.SECOND_READER;
            Cause text = (installable ? QuestionCause.SECOND_READER : QuestionCause.UNREAD)
                    .cause()
                    .with("count", alike.size())
                    .resolvedBy(Resolution.by(installable ? Resolution.Way.SECOND_READER : Resolution.Way.MODEL));
            Cause why = QuestionCause.WHY_OWN
                    .cause()
                    .with("name", alike.get(0).id().label())
                    .with("reason", cause);
            own.addAll(waiting);
            (waiting.isEmpty() ? others : pressing)
                    .add(Asking.question(text, cause.code(), why, List.copyOf(own), List.of()));
        }
    }

    /** Returns whether a wall is unread itself, or waits for something that is. */
    boolean explains(Obstacle obstacle) {
        return unread.contains(obstacle.id())
                || obstacle.cause().elements().stream().anyMatch(unread::contains);
    }

    /** Returns the questions for which a wall waits. */
    List<Question> pressing() {
        return pressing;
    }

    List<Question> others() {
        return others;
    }
}
