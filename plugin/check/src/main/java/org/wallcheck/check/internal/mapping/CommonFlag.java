package org.wallcheck.check.internal.mapping;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcModel;

/**
 * A flag of the common property sets, such as LoadBearing. Many exporters write false on everything, so it counts only
 * in a file that sets it true somewhere.
 */
final class CommonFlag {
    private final String name;
    private final BitSet used = new BitSet();
    private final BitSet denied = new BitSet();

    CommonFlag(String name, IfcElement.Kind kind, List<IfcModel> models) {
        this.name = name;
        for (int file = 0; file < models.size(); file++) {
            for (IfcElement element : models.get(file).elements()) {
                if (used.get(file) && denied.get(file)) {
                    break;
                }
                Boolean flag = element.kind() == kind ? flag(element) : null;
                if (flag != null) {
                    (flag ? used : denied).set(file);
                }
            }
        }
    }

    /** Returns whether a file that has both values gives the element one. */
    boolean tellsApart(List<Occurrence> same) {
        for (Occurrence occurrence : same) {
            if (used.get(occurrence.file()) && denied.get(occurrence.file()) && flag(occurrence.element()) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns true if any file says so, else false if one says that, else null. Files with both values come first. */
    @Nullable
    Boolean of(List<Occurrence> same) {
        boolean choosy = same.size() > 1 && tellsApart(same);
        Boolean stated = null;
        for (Occurrence occurrence : same) {
            boolean counts = used.get(occurrence.file()) && (!choosy || denied.get(occurrence.file()));
            Boolean flag = counts ? flag(occurrence.element()) : null;
            if (flag != null && (stated == null || flag)) {
                stated = flag;
            }
        }
        return stated;
    }

    boolean ignoredIn(int file) {
        return denied.get(file) && !used.get(file);
    }

    private @Nullable Boolean flag(IfcElement element) {
        Object value = property(element, name);
        return value instanceof Boolean flag ? flag : null;
    }

    /** Returns a property of Pset_WallCommon or its kin, or null. */
    static @Nullable Object property(IfcElement element, String name) {
        for (Map.Entry<String, Map<String, Object>> set : element.properties().entrySet()) {
            String setName = set.getKey();
            Object value = set.getValue().get(name);
            if (value != null && setName.regionMatches(true, 0, "Pset_", 0, 5) && setName.endsWith("Common")) {
                return value;
            }
        }
        return null;
    }
}
