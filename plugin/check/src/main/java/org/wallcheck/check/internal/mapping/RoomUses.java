package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.wallcheck.check.internal.idealise.DegenerateBody;
import org.wallcheck.check.internal.idealise.Shapes;
import org.wallcheck.check.internal.material.Words;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.Room;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcProduct;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.work.Cores;

/** Reads each room's category of use from its name and its occupancy. */
final class RoomUses {
    /** In m². A smaller store is a dwelling's or an office's own, and a smaller archive or hall is a cupboard. */
    private static final double LEAST_STORE = 20;

    private static final double LEAST_ROOM = 4;

    /** The heaviest use that a name speaks of decides. */
    private static final List<Map.Entry<Words, Category>> USES = List.of(
            Map.entry(Words.ARCHIVE, Category.E1),
            Map.entry(Words.STORE, Category.E1),
            Map.entry(Words.GYM, Category.C4),
            Map.entry(Words.HALL, Category.C3),
            Map.entry(Words.SHOP, Category.D1),
            Map.entry(Words.SEATS, Category.C2),
            Map.entry(Words.TABLES, Category.C1),
            Map.entry(Words.OFFICE, Category.B),
            Map.entry(Words.GARAGE, Category.F),
            Map.entry(Words.DWELLING, Category.A));

    private final List<Room> rooms = new ArrayList<>();
    private final Map<Category, Set<String>> names = new EnumMap<>(Category.class);

    private record Space(IfcProduct product, IfcElement described, List<Map.Entry<Words, Category>> uses) {
        boolean is(Category category) {
            return !uses.isEmpty() && uses.get(0).getValue() == category;
        }
    }

    RoomUses(List<IfcModel> models) {
        List<Space> spaces = Cores.map(
                models.stream()
                        .flatMap(model -> model.products().stream())
                        .filter(product -> product.entity().equals("IFCSPACE"))
                        .toList(),
                RoomUses::describe);
        // The corridors and washrooms of an office building are part of its offices.
        long offices = spaces.stream().filter(space -> space.is(Category.B)).count();
        Category usual =
                offices > spaces.stream().filter(space -> space.is(Category.A)).count() && offices > 1
                        ? Category.B
                        : Category.A;
        List<Optional<Room>> found = Cores.map(spaces, space -> room(space, usual));
        for (int i = 0; i < spaces.size(); i++) {
            String name = spaces.get(i).described().name();
            found.get(i).ifPresent(room -> {
                rooms.add(room);
                names.computeIfAbsent(room.category(), key -> new TreeSet<>()).add(name);
            });
        }
    }

    /** Returns the rooms that are more than a dwelling's. */
    List<Room> rooms() {
        return List.copyOf(rooms);
    }

    /** No setting restates a use room by room. */
    List<Assumption> assumptions() {
        return names.entrySet().stream()
                .map(use -> new Assumption(
                        InferredCause.ROOM_USE
                                .from(OriginCause.ROOM_NAMES)
                                .with("category", use.getKey().name())
                                .with("value", use.getKey().imposed())
                                .with(
                                        "count",
                                        rooms.stream()
                                                .filter(room -> room.category() == use.getKey())
                                                .count())
                                .with("names", use.getValue().stream().limit(5).toList()),
                        "",
                        List.of()))
                .toList();
    }

    private static Space describe(IfcProduct product) {
        IfcElement space = product.description().get();
        StringBuilder said = new StringBuilder(space.name() + " " + space.typeName() + " " + space.predefinedType());
        space.properties()
                .values()
                .forEach(set -> Stream.of("OccupancyType", "Occupancy")
                        .map(set::get)
                        .filter(String.class::isInstance)
                        .forEach(value -> said.append(' ').append(value)));
        String words = said.toString();
        return new Space(
                product,
                space,
                USES.stream().filter(use -> use.getKey().in(words)).toList());
    }

    private static Optional<Room> room(Space space, Category usual) {
        boolean plain = space.uses().isEmpty() || space.is(Category.A);
        Mesh mesh = space.described().gone() || (plain && usual == Category.A)
                ? null
                : space.product().element().get().body().mesh();
        if (mesh == null) {
            return Optional.empty();
        }
        try {
            Geometry plan = Shapes.footprint(mesh).buffer(0);
            Category category = space.uses().stream()
                    .filter(use -> plan.getArea() >= (use.getKey() == Words.STORE ? LEAST_STORE : LEAST_ROOM))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(usual);
            category = category == Category.A ? usual : category;
            return category == Category.A ? Optional.empty() : Optional.of(new Room(plan, mesh.bounds()[2], category));
        } catch (DegenerateBody | TopologyException e) {
            return Optional.empty();
        }
    }
}
