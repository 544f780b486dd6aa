package org.wallcheck.check.internal.report;

import java.util.List;
import java.util.stream.Stream;
import org.wallcheck.check.internal.mapping.Inventory;
import org.wallcheck.check.internal.mapping.InventoryCause;

/** The inventory: every product with a body, by its class and by what became of it. */
record Accounted(List<Inventory.Line> inventory) {
    /** The products of all classes that were treated in one way. */
    record Total(String treatment, long count) {}

    List<Total> totals() {
        return Stream.of(InventoryCause.Treatment.values())
                .map(treatment -> new Total(
                        words(treatment),
                        inventory.stream()
                                .filter(line -> line.why().treatment() == treatment)
                                .mapToLong(line -> line.guids().size())
                                .sum()))
                .filter(total -> total.count() > 0)
                .toList();
    }

    List<Quantities.Line> lines() {
        return inventory.stream()
                .map(line -> new Quantities.Line(
                        List.of(
                                line.entity(),
                                words(line.why().treatment()),
                                line.why().cause().text()),
                        List.of(Integer.toString(line.guids().size()))))
                .toList();
    }

    private static String words(InventoryCause.Treatment treatment) {
        return treatment.cause().text();
    }
}
