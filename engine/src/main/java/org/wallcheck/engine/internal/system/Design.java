package org.wallcheck.engine.internal.system;

import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.model.Options;

/**
 * What every check may read beside its own wall.
 *
 * @param combinations at the greatest and at the least vertical load
 * @param national the annex's choices with the user's overrides
 */
public record Design(LoadPath path, List<Combination> combinations, Options national) {}
