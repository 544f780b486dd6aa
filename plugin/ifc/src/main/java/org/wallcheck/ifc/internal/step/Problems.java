package org.wallcheck.ifc.internal.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.wallcheck.ifc.IfcProblem;

/** Collects faults from any thread: one problem for each cause, in an order that does not depend on the threads. */
public final class Problems {
    public static final String BROKEN = "broken-entity";

    private final Map<String, Map<String, Set<String>>> byRule = new TreeMap<>();

    public synchronized void add(String rule, String message, String... guids) {
        Set<String> named =
                byRule.computeIfAbsent(rule, key -> new TreeMap<>()).computeIfAbsent(message, key -> new TreeSet<>());
        Collections.addAll(named, guids);
    }

    public void add(Unreadable fault, String cost, String... guids) {
        add(BROKEN, fault.reason() + ". " + cost, guids);
    }

    public synchronized List<IfcProblem> list() {
        List<IfcProblem> problems = new ArrayList<>();
        byRule.forEach((rule, messages) ->
                messages.forEach((message, guids) -> problems.add(new IfcProblem(rule, message, List.copyOf(guids)))));
        return List.copyOf(problems);
    }
}
