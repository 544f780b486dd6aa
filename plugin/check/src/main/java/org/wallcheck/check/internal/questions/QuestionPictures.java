package org.wallcheck.check.internal.questions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.check.internal.render.Drawing;
import org.wallcheck.check.internal.render.Framing;
import org.wallcheck.check.internal.render.Marking;
import org.wallcheck.check.internal.render.Scene;
import org.wallcheck.check.internal.render.Spot;
import org.wallcheck.check.internal.render.View;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Question;

/** Draws the storey of a question's worst wall, with all the question's elements marked. */
public final class QuestionPictures {
    private static final int AMBER = 0xF0B400;

    private final Scene scene;
    private final Map<Identity, WallShape> shapes = new HashMap<>();

    public QuestionPictures(CheckedBuilding checked) {
        scene = new Scene(checked.elements());
        checked.building().walls().forEach(wall -> shapes.put(wall.id(), wall.shape()));
    }

    /** A question on the whole building shows it from outside. */
    public byte[] png(Question question) {
        List<Spot> spots = question.elements().stream()
                .filter(id -> scene.locates(id.key()))
                .map(id -> new Spot(id.key(), shapes.get(id), null, null))
                .toList();
        Spot everything = new Spot(Scene.EVERYTHING, null, null, null);
        Framing framing = new Framing(scene);
        View view = spots.isEmpty() || question.cause().is(QuestionCause.SITE)
                ? framing.closeUp(everything)
                : framing.uncoveredStorey(spots.get(0));
        return Drawing.snapshots(
                        scene, view, List.of(new Marking(spots.isEmpty() ? List.of(everything) : spots, AMBER)))
                .get(0);
    }
}
