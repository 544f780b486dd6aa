package org.wallcheck.engine.internal.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.system.concrete.CastConcrete;
import org.wallcheck.engine.internal.system.izoblok.IzoblokSystem;
import org.wallcheck.engine.internal.system.lammi.LammiSystem;
import org.wallcheck.engine.internal.system.masonry.Masonry;
import org.wallcheck.engine.internal.system.precast.PrecastPanel;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;

/** The register of wall systems. */
public final class Systems {
    private static final Map<String, WallSystem> BY_ID = new LinkedHashMap<>();

    static {
        // One line for each package of systems, in the order in which they are listed.
        register(List.of(new Masonry(), new CastConcrete(), new PrecastPanel()));
        register(LammiSystem.ALL);
        register(IzoblokSystem.USUAL);
    }

    private Systems() {}

    public static List<WallSystem> all() {
        return List.copyOf(BY_ID.values());
    }

    public static Optional<WallSystem> byId(String id) {
        return Optional.ofNullable(BY_ID.get(id)).or(() -> IzoblokSystem.named(id));
    }

    /** Returns where a wall's system puts its cores. A wall of no system is solid. */
    public static Section section(Wall wall, @Nullable Side outside) {
        return Optional.ofNullable(wall.system())
                .flatMap(Systems::byId)
                .map(system -> system.section(wall, outside))
                .orElseGet(() -> Section.solid(wall.core().thickness()));
    }

    static void register(List<? extends WallSystem> systems) {
        for (WallSystem system : systems) {
            BY_ID.put(system.id(), system);
        }
    }
}
