package org.wallcheck.check.internal.bcf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.render.Spot;
import org.wallcheck.check.internal.run.Causes;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.WallResult;

/**
 * One reason for attention, with every place where it shows. It becomes one topic.
 *
 * @param what the rule that is broken, whatever the walls are made of
 * @param like what its places have in common besides; neither depends on a GlobalId, a name or a position
 * @param cases the worst first
 * @param asked the result's questions, if this is the engineer's issue
 */
record Issue(Grade grade, String what, String like, List<Case> cases, List<Question> asked) {
    /** The {@code what} of the one issue that holds all that is the engineer's to answer. */
    static final String QUESTIONS = "QUESTIONS";

    /** From the most urgent down. The colours are the report's, from base.css. */
    enum Grade {
        FAULT("Error", "Critical", "Fails", 0xD9500B),
        FAILURE("Error", "Major", "Fails", 0xD9500B),
        UNCHECKED("Request", "Normal", "Not checked", 0xF3D64E),
        WARNING("Warning", "Minor", "Warning", 0x7B5EA7);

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
     * @param mark empty unless the element is a wall
     * @param wall null unless the element is a wall
     * @param finding null unless a finding names it
     * @param check the one that fails, if any does
     * @param cause null if a check fails
     */
    record Case(
            Identity id,
            String mark,
            @Nullable WallResult wall,
            @Nullable Member member,
            @Nullable Check check,
            @Nullable Finding finding,
            @Nullable Cause cause) {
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

        /** Returns how bad it is, to order the cases of one issue. */
        double badness() {
            Double utilisation = member != null && check != null
                    ? member.utilisation()
                    : check != null ? check.utilisation() : wall == null ? null : wall.utilisation();
            if (finding != null || utilisation == null) {
                return check == null || check.resistance() <= 0 ? 0 : check.demand() / check.resistance();
            }
            return utilisation;
        }
    }

    boolean isQuestions() {
        return what.equals(QUESTIONS);
    }

    /** Returns the code of the cause that it is keyed on; empty if its key is a check or a finding's rule. */
    String code() {
        Case chief = chief();
        Cause cause = chief.cause();
        return cause == null || chief.finding() != null || isQuestions()
                ? ""
                : Causes.root(cause).code();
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

    /** Returns what a topic's GUID carries so that it is known as this kind of issue after its walls have changed. */
    int tag() {
        return tagOf(what);
    }

    static int tagOf(String what) {
        return (int) Guids.hash(what) & Guids.TAG_MASK;
    }
}
