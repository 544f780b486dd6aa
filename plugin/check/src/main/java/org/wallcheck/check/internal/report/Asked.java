package org.wallcheck.check.internal.report;

import java.util.List;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.result.Question;

/** A question, with the settings that give each of its answers. */
record Asked(String text, String why, Links links, List<Answer> answers) {
    /** One answer. */
    record Answer(String label, String settings) {}

    static List<Asked> of(CheckedBuilding checked) {
        return checked.advice().questions().stream()
                .map(question -> of(question, checked))
                .toList();
    }

    private static Asked of(Question question, CheckedBuilding checked) {
        Cause cause = checked.marks().marked(question.cause());
        return new Asked(
                cause.text(),
                cause.figures().get("why") instanceof Cause why
                        ? checked.marks().text(why)
                        : "",
                Links.to(question.elements(), checked),
                question.options().stream()
                        .map(option ->
                                new Answer(option.label(), option.settings().strip()))
                        .toList());
    }
}
