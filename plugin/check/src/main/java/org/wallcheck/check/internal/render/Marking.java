package org.wallcheck.check.internal.render;

import java.util.List;

/**
 * What a snapshot shows in colour. The rest of a marked member's wall gets a tint.
 *
 * @param spots the first is the one that the view is about
 * @param colour 0xRRGGBB
 */
public record Marking(List<Spot> spots, int colour) {}
