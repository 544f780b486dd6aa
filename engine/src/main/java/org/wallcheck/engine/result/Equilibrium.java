package org.wallcheck.engine.result;

/** Every kN accounted for: applied = grounded + unsupported. */
public record Equilibrium(Load applied, Load grounded, Load unsupported) {}
