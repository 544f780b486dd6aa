package org.wallcheck.engine.result;

import java.util.List;
import org.wallcheck.engine.model.Identity;

/** How the strengths and weights that the checks of some walls start from follow from their material and system. */
public record MaterialValues(List<Identity> walls, List<Formula> working) {}
