package org.wallcheck.ifc.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcElement.Kind;
import org.wallcheck.ifc.internal.shape.Representations;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.StepFile;
import org.wallcheck.ifc.internal.step.Unreadable;

/** Decides which products are listed and whose shapes make up each one's body, so that no body counts twice. */
final class Selection {
    private static final int SHAPE = 6;
    private static final int PREDEFINED_TYPE = 8;
    private static final int PREDEFINED_TYPE_OF_TYPE = 9;
    private static final Set<String> PIECES = Set.of(
            "IFCBUILDINGELEMENTPART",
            "IFCPLATE",
            "IFCPLATESTANDARDCASE",
            "IFCBUILDINGELEMENTPROXY",
            "IFCELEMENTASSEMBLY");
    private static final Map<String, Kind> KINDS = new HashMap<>();

    static {
        name(Kind.WALL, "IFCWALL", "IFCWALLSTANDARDCASE", "IFCWALLELEMENTEDCASE");
        name(Kind.SLAB, "IFCSLAB", "IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE");
        name(Kind.ROOF, "IFCROOF");
        name(Kind.STAIR, "IFCSTAIR", "IFCSTAIRFLIGHT", "IFCRAMP", "IFCRAMPFLIGHT");
        name(Kind.BEAM, "IFCBEAM", "IFCBEAMSTANDARDCASE");
        name(Kind.MEMBER, "IFCMEMBER", "IFCMEMBERSTANDARDCASE");
        name(Kind.COLUMN, "IFCCOLUMN", "IFCCOLUMNSTANDARDCASE");
        name(Kind.FOOTING, "IFCFOOTING", "IFCPILE", "IFCCAISSONFOUNDATION");
        name(Kind.COVERING, "IFCCOVERING");
        name(Kind.CURTAIN_WALL, "IFCCURTAINWALL");
    }

    private final StepFile file;
    private final Relations relations;

    /** Whatever has walls or slabs among its members, and so only gathers elements. */
    private final Set<Integer> groups = new HashSet<>();

    /**
     * A product to list.
     *
     * @param pieces the products whose shapes are its body: itself, or its parts, or none if its members are listed
     */
    record Choice(int id, Kind kind, @Nullable Kind partOf, List<Integer> pieces) {}

    Selection(StepFile file, Relations relations) {
        this.file = file;
        this.relations = relations;
        for (int id : candidates(file)) {
            if (kind(id) == Kind.WALL || kind(id) == Kind.SLAB) {
                groups.add(whole(id));
            }
        }
    }

    private static void name(Kind kind, String... types) {
        for (String type : types) {
            KINDS.put(type, kind);
        }
    }

    static int[] candidates(StepFile file) {
        return file.ids(KINDS.keySet().toArray(new String[0]));
    }

    /** Returns every product that has a body, of whatever class. */
    List<Entity> withBodies() {
        List<Entity> products = new ArrayList<>();
        for (String type : file.types()) {
            int[] ids = type.startsWith("IFCREL") || type.contains("POINT") || type.startsWith("IFCPROPERTY")
                    ? new int[0]
                    : file.ids(type);
            // Only a class that begins with a GlobalId and has room for a shape can be a product.
            boolean product = ids.length > 0
                    && file.salvage(ids[0]).size() > SHAPE
                    && (KINDS.containsKey(type)
                            || PIECES.contains(type)
                            || !file.salvage(ids[0]).text(0).isEmpty());
            for (int i = 0; product && i < ids.length; i++) {
                Entity entity = file.salvage(ids[i]);
                int[] shape = entity.references(SHAPE);
                if (entity.isReference(SHAPE)
                        && (!file.has(shape[0]) || file.type(shape[0]).equals("IFCPRODUCTDEFINITIONSHAPE"))
                        && isDrawn(ids[i])) {
                    products.add(entity);
                }
            }
        }
        return products;
    }

    /** Returns whether a product is an element or an assembly that its members stand for. */
    boolean isWholeOfMembers(int id) {
        boolean gathers = kind(id) != null || file.type(id).equals("IFCELEMENTASSEMBLY");
        return gathers
                && Arrays.stream(relations.parts.of(id))
                        .anyMatch(part -> (kind(part) != null || PIECES.contains(file.type(part))) && hasBody(part));
    }

    /** Returns the element that a product is a part or a projection of, or -1. */
    int host(int id) {
        return relations.hosts.first(id) >= 0 ? relations.hosts.first(id) : whole(id);
    }

    private boolean isDrawn(int id) {
        try {
            return !Representations.bodies(file.get(id)).isEmpty();
        } catch (Unreadable fault) {
            return true;
        }
    }

    /** Returns how a candidate is listed, or null if it is not. */
    @Nullable
    Choice choose(int id) {
        Kind kind = Objects.requireNonNull(kind(id));
        int whole = whole(id);
        Kind partOf = kind(whole);
        if ((partOf != null && isPieceOf(whole, kind)) || !isWanted(id, kind, partOf)) {
            return null;
        }
        List<Integer> pieces = new ArrayList<>();
        boolean hasMembers = gather(id, kind, pieces, 0);
        if (!hasMembers && hasBody(id)) {
            pieces = List.of(id);
        }
        boolean always = kind == Kind.WALL || kind == Kind.SLAB;
        if (pieces.isEmpty() && !always && relations.parts.first(id) >= 0) {
            return null;
        }
        return new Choice(id, kind, partOf, pieces.isEmpty() && !hasMembers ? List.of(id) : pieces);
    }

    private boolean isWanted(int id, Kind kind, @Nullable Kind partOf) {
        if (kind != Kind.COVERING && kind != Kind.MEMBER) {
            return true;
        }
        String predefined = predefinedType(id);
        return kind == Kind.MEMBER
                ? !predefined.equals("MULLION")
                : predefined.equals("FLOORING") || predefined.equals("ROOFING") || partOf == Kind.ROOF;
    }

    /** Tells whether a member of this kind is only a piece of its whole's body, as a stud is of a wall. */
    private boolean isPieceOf(int whole, Kind member) {
        Kind kind = kind(whole);
        boolean gathers =
                kind == Kind.ROOF || kind == Kind.STAIR || (groups.contains(whole) && kind != Kind.CURTAIN_WALL);
        boolean finish = kind == Kind.SLAB && member == Kind.COVERING;
        return member != Kind.WALL && member != Kind.SLAB && !gathers && !finish;
    }

    /** Adds the pieces under a product, and tells whether members that are listed themselves stand for its body. */
    private boolean gather(int id, Kind kind, List<Integer> pieces, int depth) {
        boolean hasMembers = false;
        for (int part : depth < Limits.NESTING ? relations.parts.of(id) : new int[0]) {
            Kind member = kind(part);
            if (member != null && !isPieceOf(whole(part), member)) {
                boolean standsIn = member == kind
                        || (member == Kind.SLAB && (kind == Kind.ROOF || kind == Kind.STAIR))
                        || (member == Kind.COVERING && kind == Kind.ROOF);
                hasMembers |= standsIn && (hasBody(part) || relations.parts.first(part) >= 0);
            } else if (member != null || PIECES.contains(file.type(part)) || !file.has(part)) {
                List<Integer> under = new ArrayList<>();
                boolean replaced = gather(part, kind, under, depth + 1);
                pieces.addAll(!replaced && hasBody(part) ? List.of(part) : under);
                hasMembers |= replaced;
            }
        }
        return hasMembers;
    }

    /** Returns the nearest element that a product is a member of, through any assemblies, or -1. */
    private int whole(int id) {
        int whole = relations.wholes.first(id);
        for (int step = 0; step < Limits.NESTING && PIECES.contains(file.type(whole)); step++) {
            whole = relations.wholes.first(whole);
        }
        return whole;
    }

    private @Nullable Kind kind(int id) {
        return KINDS.get(file.type(id));
    }

    // A broken shape counts as a body, so that its fault is reported.
    private boolean hasBody(int id) {
        try {
            boolean alone = relations.parts.first(id) < 0 && relations.wholes.first(id) < 0;
            return alone
                    ? file.get(id).has(6)
                    : !Representations.bodies(file.get(id)).isEmpty();
        } catch (Unreadable fault) {
            return true;
        }
    }

    String predefinedType(int id) {
        Entity element = file.salvage(id);
        String own = element.symbol(PREDEFINED_TYPE);
        int type = relations.types.first(id);
        if ((own.isEmpty() || own.equals("NOTDEFINED")) && file.has(type)) {
            own = file.salvage(type).symbol(PREDEFINED_TYPE_OF_TYPE);
        }
        return own.equals("NOTDEFINED") ? "" : own;
    }
}
