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
    private static final String FAMILY = "family";
    private static final List<String> FAMILIES = List.of("concrete", "hollow-core", "timber-frame");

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

    /** Slabs share a question if one answer serves them: they are of one type, or were taken to span the same way. */
    static List<Question> of(Asking asking, List<Obstacle> obstacles) {
        SlabQuestions slabs = new SlabQuestions(asking);
        return Asking.grouped(
                        obstacles,
                        obstacle -> List.of(obstacle.cause().code(), obstacle.helpful(), slabs.apart(obstacle)))
                .stream()
                .map(slabs::question)
                .toList();
    }

    private Object apart(Obstacle obstacle) {
        if (obstacle.keys().contains(FAMILY)) {
            return kind(obstacle.cause().elements().get(0));
        }
        return obstacle.keys().contains(Designer.DIRECTION) ? taken(obstacle) : "";
    }

    private List<Object> kind(Identity slab) {
        SlabLoads found = loads.get(slab);
        return List.of(asking.elements().type(slab), found == null ? "" : found.use());
    }

    private Question question(List<Obstacle> alike) {
        Obstacle worst = alike.get(0);
        List<Identity> slabs = alike.stream()
                .flatMap(obstacle -> obstacle.cause().elements().stream())
                .filter(loads::containsKey)
                .filter(slab -> !worst.keys().contains(FAMILY) || kind(slab).equals(apart(worst)))
                .distinct()
                .toList();
        Map<Cause, Options> answers = new LinkedHashMap<>();
        Cause text = QuestionCause.SLAB_SETTING.cause();
        if (worst.keys().contains(Designer.DIRECTION)) {
            text = (worst.helpful().has(Designer.DIRECTION) ? QuestionCause.SPAN : QuestionCause.LONG_SPAN).cause();
            double taken = taken(worst);
            double turned = (taken + 90) % 180;
            answers.put(
                    QuestionCause.AS_TAKEN.cause().with("way", way(taken)),
                    Options.NONE.with(Designer.DIRECTION, taken));
            answers.put(way(turned), Options.NONE.with(Designer.DIRECTION, turned));
        } else if (worst.keys().contains(FAMILY)) {
            text = QuestionCause.SLAB_MATERIAL.cause();
            FAMILIES.forEach(family ->
                    answers.put(QuestionCause.named("slab-material." + family), Options.NONE.with(FAMILY, family)));
        } else if (worst.keys().contains(Designer.TIED)) {
            text = QuestionCause.named(Designer.TIED);
            answers.put(QuestionCause.named("tied.yes"), Options.NONE.with(Designer.TIED, true));
            answers.put(QuestionCause.named("tied.no"), Options.NONE.with(Designer.TIED, false));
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
        Cause names = Asking.named(slabs.isEmpty() ? worst.cause().elements() : slabs);
        Cause worded = text.with("slabs", names).with("keys", worst.keys());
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
