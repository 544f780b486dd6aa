package org.wallcheck.check;

import java.util.List;

/**
 * What to build so that the walls hold.
 *
 * @param proof the full check of the request with these settings laid over its own
 * @param settings the content of design.toml
 * @param specification what those settings say, in a builder's words
 * @param changes what only a change of geometry can mend, with that change
 * @param alternatives the block systems that fit the drawn walls, if they were asked for
 */
public record Proposal(
        Outcome proof, String settings, List<Line> specification, List<Line> changes, List<Alternative> alternatives) {
    /** The names of the files that join those of the proof in the output folder. */
    public static final String SETTINGS = "design.toml";

    public static final String SCHEDULE = "wall-schedule.csv";
    public static final String COMPARISON = "comparison.csv";

    /** Some walls, and what is to be done with them. */
    public record Line(String walls, String text) {}

    /**
     * The walls that a block system fits, as they would be built of it.
     *
     * @param blocks pieces, where the system has one size of block
     * @param masonry m³
     * @param concrete m³
     * @param steel kg
     */
    public record Alternative(
            String name, int walls, int passing, double blocks, double masonry, double concrete, double steel) {}
}
