package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.SlabResult;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallLoads;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.ifc.IfcBody;
import org.wallcheck.ifc.IfcElement;

/**
 * The building that the models describe.
 *
 * @param occurrences for each key, the element that counts and then its copies in other files
 * @param buildUps for each key, the layers that gave a slab or a wall its weight
 * @param elsewhere the elements that are no part of the building, such as a wall that is only the whole of its members
 */
public record Mapped(
        Building building,
        List<List<Occurrence>> occurrences,
        List<List<Layer>> buildUps,
        List<Absent> elsewhere,
        List<Inventory.Line> inventory,
        List<Finding> findings,
        Supplier<List<Assumption>> gathering) {
    /** An element that is listed but not counted, and why. */
    public record Absent(Identity id, Cause cause) {}

    /** Waits for them, as they are gathered while the building is checked. */
    public List<Assumption> assumptions() {
        return gathering.get();
    }

    /** Returns the element that counts, for each key. A viewer that has all the files open selects its copies too. */
    public List<IfcElement> elements() {
        return occurrences.stream()
                .map(same -> same.size() == 1 ? same.get(0).element() : drawnByAll(same))
                .toList();
    }

    private static IfcElement drawnByAll(List<Occurrence> same) {
        IfcElement element = same.get(0).element();
        IfcBody body = element.body();
        List<String> guids = same.stream()
                .flatMap(copy -> copy.element().body().drawnBy().stream())
                .distinct()
                .toList();
        return element.with(
                element.guid(),
                new IfcBody(
                        body.mesh(),
                        body.volume(),
                        body.reader(),
                        body.problem(),
                        body.absent(),
                        body.near(),
                        guids,
                        body.lack(),
                        body.detail()));
    }

    public List<Occurrence> of(Identity id) {
        return occurrences.get(id.key());
    }

    /** Returns the engine's result with what the mapping found and assumed. */
    public Result addedTo(Result result) {
        List<WallResult> walls = new ArrayList<>(result.walls());
        List<SlabResult> slabs = new ArrayList<>(result.slabs());
        for (Absent absent : elsewhere) {
            Identity id = absent.id();
            IfcElement element = of(id).get(0).element();
            Cause cause = absent.cause();
            if (element.kind() == IfcElement.Kind.WALL) {
                walls.add(new WallResult(
                        id,
                        null,
                        null,
                        false,
                        null,
                        Status.NOT_APPLICABLE,
                        null,
                        WallLoads.NONE,
                        List.of(),
                        List.of(),
                        List.of(),
                        cause));
            } else if (element.kind() == IfcElement.Kind.SLAB) {
                slabs.add(new SlabResult(id, null, null, List.of(), cause));
            }
        }
        walls.sort(Comparator.comparingInt(wall -> wall.id().key()));
        slabs.sort(Comparator.comparingInt(slab -> slab.id().key()));
        return new Result(
                result.verdict(),
                result.equilibrium(),
                List.copyOf(walls),
                List.copyOf(slabs),
                result.foundations(),
                Stream.concat(result.findings().stream(), findings.stream())
                        .sorted(Comparator.comparing(Finding::severity))
                        .toList(),
                Stream.concat(assumptions().stream(), result.assumptions().stream())
                        .toList(),
                result.stability(),
                result.materials());
    }
}
