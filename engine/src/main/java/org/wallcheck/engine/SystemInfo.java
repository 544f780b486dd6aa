package org.wallcheck.engine;

import java.util.List;
import org.wallcheck.engine.model.OptionKey;

/**
 * A wall system that the engine can check.
 *
 * @param keys the settings that a wall rule may give it
 */
public record SystemInfo(String id, String title, List<OptionKey> keys) {}
