package org.wallcheck.check.internal.bcf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.render.Spot;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.WallResult;

/**
 * One reason for attention, with every place where it shows. It becomes one topic.
 *
 * @param what the rule that is broken, whatever the walls are made of
 * @param like what its places have in common besides; neither depends on a GlobalId, a name or a position
 * @param cases the worst first
 */
record Cause(Grade grade, String what, String like, List<Case> cases) {
    /** From the most urgent down. The colours can be told apart with any kind of colour blindness. */
    enum Grade {
        FAULT("Error", "Critical", "Fails", 0xE0402A),
        FAILURE("Error", "Major", "Fails", 0xE0402A),
        UNCHECKED("Request", "Normal", "Not checked", 0x3D8FD6),
        WARNING("Warning", "Minor", "Warning", 0xF2B01E);

        private final String type;
        private final String priority;
        private final String label;
        private final int colour;

        Grade(String type, String priority, String label, int colour) {
            this.type = type;
            this.priority = priority;
            this.label = label;
            this.colour = colour;
        }

        String type() {
            return type;
        }

        String priority() {
            return priority;
        }

        String label() {
            return label;
        }

        int colour() {
            return colour;
        }
    }

    /**
     * One place.
     *
     * @param wall null unless the element is a wall
     * @param finding null unless a finding names it
     * @param check the one that fails, if any does
     */
    record Case(
            Identity id,
            @Nullable WallResult wall,
            @Nullable Member member,
            @Nullable Check check,
            @Nullable Finding finding,
            String reason) {
        Spot spot() {
            Wall read = wall == null ? null : wall.wall();
            return new Spot(
                    id.key(),
                    read == null ? null : read.shape(),
                    wall == null ? null : wall.outside(),
                    member == null ? null : member.extent());
        }

        String storey() {
            return member != null && !member.storey().isBlank() ? member.storey() : id.storey();
        }

        /** Returns how bad it is, to order the cases of one cause. */
        double badness() {
            Double utilisation = check != null ? check.utilisation() : wall == null ? null : wall.utilisation();
            if (finding != null || utilisation == null) {
                return check == null || check.resistance() <= 0 ? 0 : check.demand() / check.resistance();
            }
            return utilisation;
        }
    }

    Case chief() {
        return cases.get(0);
    }

    /** Returns each element once, the chief one first. */
    List<Identity> elements() {
        Map<Integer, Identity> byKey = new LinkedHashMap<>();
        for (Case place : cases) {
            byKey.putIfAbsent(place.id().key(), place.id());
        }
        return List.copyOf(byKey.values());
    }

    /** Returns what a topic's GUID carries so that it is known as this kind of cause after its walls have changed. */
    int tag() {
        return (int) Guids.hash(what) & Guids.TAG_MASK;
    }
}
