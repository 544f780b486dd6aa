package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.ifc.IfcElement;

/** The floors and roofs that a model only implies: planks drawn as beams, boards on joists, a roof from the settings. */
final class ImpliedFloors {
    /** In kN/m², of the boards on joists. */
    private static final double BOARDS = 0.15;

    private final List<Item> items;
    private final Census census;
    private final Consumer<List<Item>> mapping;
    private boolean roofLaid;

    /** Takes the mapped items, which it changes and adds to, and what maps those again. */
    ImpliedFloors(List<Item> items, Census census, Consumer<List<Item>> mapping) {
        this.items = items;
        this.census = census;
        this.mapping = mapping;
    }

    /** Each step sees the slabs of those before it. */
    void add() {
        takePlanks();
        addBoards();
        addRoofs();
        takeRoofsAsFloors();
    }

    /** Returns whether the settings give a wall a roof, though no place was found for any. */
    boolean lacksItsRoof(Item item) {
        return !roofLaid && wantsRoof(item);
    }

    private static boolean wantsRoof(Item item) {
        return !item.applied.text("roof", Keys.NO_ROOF).equals(Keys.NO_ROOF);
    }

    /** Returns the beams whose role no setting states. */
    private List<Carrier> freeBeams() {
        return only(Carrier.class).stream()
                .filter(bar -> bar.kind() == Carrier.Kind.BEAM
                        && !itemOf(bar.id()).applied.has("role"))
                .toList();
    }

    private void takePlanks() {
        List<Item> planks = new ArrayList<>();
        for (Carrier beam : BeamFloors.planks(
                freeBeams(), bar -> itemOf(bar.id()).element.predefinedType().equals("HOLLOWCORE"))) {
            Item drawn = itemOf(beam.id());
            List<Occurrence> same = drawn.same.stream()
                    .map(copy -> new Occurrence(copy.file(), copy.element().as(IfcElement.Kind.SLAB)))
                    .toList();
            Item plank = new Item(drawn.id, same, drawn.own, drawn.taken.as(drawn.element, InventoryCause.PLANK));
            Point along = BeamFloors.direction(beam.shape());
            plank.inferred = drawn.applied
                    .with("spans", "one-way")
                    .with("continuous", false)
                    .with("direction", Math.toDegrees(Math.atan2(along.y(), along.x())));
            plank.notes.add(new Item.Note(Target.ELEMENTS, InferredCause.PLANKS.from(OriginCause.SIDE_BY_SIDE), ""));
            census.used().addAll(drawn.matched);
            items.set(drawn.id.key(), plank);
            planks.add(plank);
        }
        mapping.accept(planks);
    }

    private void addBoards() {
        Options boards = Options.NONE
                .with("family", "timber")
                .with("area_weight", BOARDS)
                .with("spans", "one-way")
                .with("continuous", false);
        for (BeamFloors.Boarding boarding : BeamFloors.boardings(freeBeams(), only(Slab.class))) {
            List<Item> joists =
                    boarding.joists().stream().map(joist -> itemOf(joist.id())).toList();
            joists.forEach(joist -> joist.note(InferredCause.BOARDS.from(OriginCause.BARE_JOISTS), ""));
            addSlab(MappingCause.BOARDS, boarding.plate(), joists, boards);
        }
    }

    private void addRoofs() {
        if (items.stream().noneMatch(ImpliedFloors::wantsRoof)) {
            return;
        }
        for (Roofs.Missing roof :
                new Roofs(only(Wall.class), only(Slab.class)).missing(wall -> wantsRoof(itemOf(wall.id())))) {
            List<Item> under =
                    roof.walls().stream().map(wall -> itemOf(wall.id())).toList();
            boolean concrete = under.stream()
                    .anyMatch(wall -> wall.applied.text("roof", "").equals("concrete"));
            Options kind = concrete
                    ? Options.NONE.with("family", "concrete")
                    : Options.NONE.with("family", "timber-frame").with("area_weight", Ply.LEAST_FRAME_WEIGHT);
            roofLaid = true;
            addSlab(MappingCause.GIVEN_ROOF, roof.plate(), under, kind.with("use", "roof"));
        }
    }

    private void addSlab(MappingCause name, SlabShape.Plate plate, List<Item> under, Options inferred) {
        IfcElement slab = Undrawn.slab(
                name.cause().text(),
                plate,
                under.stream().map(item -> item.element).toList());
        Item item = new Item(
                new Identity(
                        items.size(), slab.guid(), slab.name(), under.get(0).id.storey()),
                List.of(new Occurrence(under.get(0).same.get(0).file(), slab)),
                Options.NONE,
                Census.Taken.PLAIN);
        item.inferred = inferred;
        items.add(item);
        mapping.accept(List.of(item));
    }

    private void takeRoofsAsFloors() {
        List<Slab> typed = only(Slab.class).stream()
                .filter(slab -> slab.use() == Slab.Use.ROOF
                        && !itemOf(slab.id()).applied.has("use"))
                .toList();
        if (typed.isEmpty()) {
            return;
        }
        Roofs roofs = new Roofs(only(Wall.class), only(Slab.class));
        List<Item> floors = typed.stream()
                .filter(roofs::isUnderStorey)
                .map(slab -> itemOf(slab.id()))
                .toList();
        for (Item floor : floors) {
            floor.underStorey = true;
            floor.notes.clear();
            floor.note(InferredCause.ROOF_AS_FLOOR.from(OriginCause.STOREY_ON_IT), "");
        }
        mapping.accept(floors);
    }

    private Item itemOf(Identity id) {
        return items.get(id.key());
    }

    private <T> List<T> only(Class<T> type) {
        return Item.parts(items, type);
    }
}
