package org.wallcheck.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The one entry point of the check. It keeps no state, so several checks may run at once. */
public final class Wallcheck {
    private Wallcheck() {}

    /**
     * Checks the models as one building. The outputs replace earlier ones as a set, or not at all. Interrupting the
     * thread ends the check within a second.
     *
     * @throws WallcheckException if an input or the output folder is unusable, or the check was stopped
     */
    public static Outcome check(Request request) throws WallcheckException {
        return Stop.watching(request, () -> Run.check(request));
    }

    /**
     * Finds the least ordinary specification under which the walls hold, and proves it with a full check, whose outputs
     * it writes beside its own.
     *
     * @param compare whether to design the walls in each block system that fits them too
     * @throws WallcheckException as {@link #check} does
     */
    public static Proposal design(Request request, boolean compare) throws WallcheckException {
        return Stop.watching(request, () -> Run.design(request, compare));
    }

    /** Returns the request's settings and its system as one TOML file that gives the same result. It reads no model. */
    public static String mergedSettings(Request request) throws WallcheckException {
        return Run.mergedSettings(request);
    }

    /** Returns commented TOML settings that list the models' wall and slab types, with what was inferred for each. */
    public static String draftSettings(Request request) throws WallcheckException {
        return Stop.watching(request, () -> Run.draftSettings(request));
    }

    /**
     * Returns in words what a wall rests on, carries and is held by, and by which rule.
     *
     * @param wall its GlobalId, its mark or its name; every wall of that name is explained
     * @throws WallcheckException if an input is unusable, or no wall is called so
     */
    public static String explain(Request request, String wall) throws WallcheckException {
        return Stop.watching(request, () -> Run.explain(request, wall));
    }

    /** Returns Wallcheck's own version. */
    public static String version() {
        try (InputStream in = Objects.requireNonNull(Wallcheck.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
