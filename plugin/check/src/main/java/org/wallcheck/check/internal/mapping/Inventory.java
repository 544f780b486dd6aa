package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Every product that has a body, by its class and by what became of it. */
public final class Inventory {
    private final Map<String, Map<InventoryCause, List<String>>> byEntity = new TreeMap<>();

    /**
     * The products of one class that were treated alike.
     *
     * @param entity such as IFCWALL
     * @param guids their GlobalIds
     */
    public record Line(String entity, InventoryCause why, List<String> guids) {}

    void add(String entity, InventoryCause why, String guid) {
        byEntity.computeIfAbsent(entity, key -> new EnumMap<>(InventoryCause.class))
                .computeIfAbsent(why, key -> new ArrayList<>())
                .add(guid);
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        byEntity.forEach((entity, causes) -> causes.forEach((why, guids) ->
                lines.add(new Line(entity, why, guids.stream().sorted().toList()))));
        return List.copyOf(lines);
    }
}
