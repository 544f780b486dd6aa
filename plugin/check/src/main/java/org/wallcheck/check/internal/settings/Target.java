package org.wallcheck.check.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.SystemInfo;
import org.wallcheck.engine.model.OptionKey;

/** What a rule applies to. */
public enum Target {
    WALLS,
    SLABS,
    CARRIERS,
    /** Any element, whatever its class. */
    ELEMENTS,
    EXTRA_LOADS;

    /** Returns the name of its array of tables. */
    public String table() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the keys that it takes whatever its system. */
    public List<OptionKey> ownKeys() {
        return switch (this) {
            case WALLS -> Keys.WALL;
            case SLABS -> Keys.SLAB;
            case CARRIERS -> Keys.CARRIER;
            case ELEMENTS -> Keys.ELEMENT;
            case EXTRA_LOADS -> Keys.EXTRA_LOAD;
        };
    }

    /** Returns its own keys and those of the given wall system, or of every system. A name may then occur twice. */
    List<OptionKey> keys(@Nullable String system) {
        List<OptionKey> keys = new ArrayList<>(ownKeys());
        if (this == SLABS) {
            keys.addAll(Engine.slabKeys());
        } else if (this == WALLS) {
            for (SystemInfo info : system == null
                    ? Engine.systems()
                    : Engine.system(system).stream().toList()) {
                keys.addAll(info.keys());
            }
        }
        return keys;
    }
}
