package org.wallcheck.check.internal.questions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.internal.design.Designer;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Question.Option;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.engine.result.SlabResult;

/** Asks about the slabs that keep walls from a verdict: above all, which way they span. */
final class SlabQuestions {
    private final Asking asking;
    private final Map<Identity, SlabLoads> loads = new HashMap<>();

    private SlabQuestions(Asking asking) {
        this.asking = asking;
        for (SlabResult slab : asking.checked().result().slabs()) {
            if (slab.loads() != null) {
                loads.put(slab.id(), slab.loads());
            }
        }
    }

    /** Slabs share a question if they were taken to span the same way, for the same cause. */
    static List<Question> of(Asking asking, List<Obstacle> obstacles) {
        SlabQuestions slabs = new SlabQuestions(asking);
        return Asking.grouped(
                        obstacles,
                        obstacle -> List.of(obstacle.cause().code(), obstacle.helpful(), slabs.taken(obstacle)))
                .stream()
                .map(slabs::question)
                .toList();
    }

    private Question question(List<Obstacle> alike) {
        Obstacle worst = alike.get(0);
        List<Identity> slabs = alike.stream()
                .flatMap(obstacle -> obstacle.cause().elements().stream())
                .filter(loads::containsKey)
                .distinct()
                .toList();
        Map<Cause, Options> answers = new LinkedHashMap<>();
        QuestionCause text = QuestionCause.SLAB_SETTING;
        if (worst.keys().contains(Designer.DIRECTION)) {
            text = worst.helpful().has(Designer.DIRECTION) ? QuestionCause.SPAN : QuestionCause.LONG_SPAN;
            double taken = taken(worst);
            double turned = (taken + 90) % 180;
            answers.put(
                    QuestionCause.AS_TAKEN.cause().with("way", way(taken)),
                    Options.NONE.with(Designer.DIRECTION, taken));
            answers.put(way(turned), Options.NONE.with(Designer.DIRECTION, turned));
        } else if (!worst.helpful().values().isEmpty()) {
            answers.put(DetailQuestions.label(Toml.lines(worst.helpful()).strip()), worst.helpful());
        }
        List<Option> options = new ArrayList<>();
        if (!slabs.isEmpty()) {
            answers.forEach((label, settings) ->
                    options.add(new Option(label, asking.elements().slabs().rules(slabs, settings))));
        }
        if (options.size() < 2) {
            options.add(asking.designedElsewhere(Asking.walls(alike)));
        }
        Cause names = slabs.size() <= 1
                ? QuestionCause.named("slab")
                : QuestionCause.named("slabs").with("others", slabs.size() - 1);
        Cause worded = text.cause()
                .with("slabs", names.blaming(worst.cause().elements()))
                .with("keys", worst.keys());
        return asking.question(worded.blaming(slabs), alike, options);
    }

    /** Returns the direction in which the blamed slab was taken to span, in degrees from 0 up to 180. */
    private double taken(Obstacle obstacle) {
        SlabLoads slab = loads.get(obstacle.cause().elements().get(0));
        double drawn = slab == null
                ? 0
                : Math.toDegrees(
                        Math.atan2(slab.direction().y(), slab.direction().x()));
        return Math.floorMod(Math.round(10 * obstacle.helpful().number(Designer.DIRECTION, drawn)), 1800) / 10.0;
    }

    private static Cause way(double degrees) {
        QuestionCause way = degrees == 0
                ? QuestionCause.ALONG_X
                : degrees == 90 ? QuestionCause.ALONG_Y : QuestionCause.AT_AN_ANGLE;
        return way.cause().with("degrees", degrees);
    }
}
