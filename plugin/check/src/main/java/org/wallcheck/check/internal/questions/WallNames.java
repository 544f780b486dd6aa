package org.wallcheck.check.internal.questions;

import java.util.Collection;
import java.util.List;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.WallResult;

/** Names some walls as an architect would: "the 240 mm outer walls". */
public final class WallNames {
    private WallNames() {}

    /** Returns their thickness and place, and the type or material that they share. */
    public static Cause of(Collection<WallResult> walls, Elements elements) {
        List<Identity> ids = walls.stream().map(WallResult::id).toList();
        List<Long> sizes = elements.thicknesses(ids);
        Cause size = (sizes.size() == 1 ? QuestionCause.THICKNESS : QuestionCause.THICKNESSES)
                .cause()
                .with("least", sizes.get(0))
                .with("greatest", sizes.get(sizes.size() - 1));
        long outer = walls.stream().filter(wall -> wall.outside() != null).count();
        QuestionCause place = outer == 0
                ? QuestionCause.INNER_WALLS
                : outer == walls.size() ? QuestionCause.OUTER_WALLS : QuestionCause.ANY_WALLS;
        Cause plain = place.cause().with("size", size);
        List<String> types = ids.stream().map(elements::type).distinct().toList();
        List<String> materials = ids.stream()
                .map(id -> elements.wall(id).material().name())
                .distinct()
                .toList();
        List<String> names = types.size() == 1 && !types.get(0).isBlank() ? types : materials;
        return names.size() == 1 && !names.get(0).isBlank()
                ? QuestionCause.NAMED_WALLS.cause().with("walls", plain).with("name", names.get(0))
                : plain;
    }
}
