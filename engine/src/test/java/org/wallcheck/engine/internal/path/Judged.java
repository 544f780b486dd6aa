package org.wallcheck.engine.internal.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;

/** A sketch whose walls are checked and then refused or accepted. */
abstract class Judged {
    final Sketch sketch = new Sketch();

    /** One storey of 10 m by 6 m under a concrete roof. */
    List<Sketch.WallSketch> house(double height) {
        sketch.slab("Roof", -0.1, -0.1, 10.1, 6.1, height).use(Slab.Use.ROOF);
        return sketch.box("", 10, 6, 0, height);
    }

    void cellar(double depth) {
        sketch.slab("Cellar floor", -0.1, -0.1, 10.1, 6.1, -depth - 0.2).inferred();
        sketch.box(" cellar", 10, 6, -depth, 0);
    }

    static Status status(Result result, String wall) {
        return result.walls().stream()
                .filter(each -> each.id().name().equals(wall))
                .findFirst()
                .orElseThrow()
                .status();
    }

    void assertRefused(String wall) {
        assertThat(status(Engine.check(sketch.building(), sketch.basis()), wall))
                .as(wall)
                .isIn(Status.FAIL, Status.NOT_CHECKED);
    }

    void assertPasses(String wall) {
        assertThat(status(Engine.check(sketch.building(), sketch.basis()), wall))
                .as(wall)
                .isEqualTo(Status.PASS);
    }
}
