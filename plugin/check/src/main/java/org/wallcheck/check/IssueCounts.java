package org.wallcheck.check;

/** How the BCF topics compare with those of the previous check. Without one, every topic is added. */
public record IssueCounts(int added, int remaining, int resolved) {}
