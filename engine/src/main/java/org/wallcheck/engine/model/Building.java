package org.wallcheck.engine.model;

import java.util.List;

/**
 * Everything that carries or weighs.
 *
 * @param storeys from the lowest up
 * @param groundLevel world z of the ground around it, in m
 */
public record Building(
        List<Storey> storeys,
        double groundLevel,
        List<Wall> walls,
        List<Slab> slabs,
        List<Carrier> carriers,
        List<Unread> unread) {}
