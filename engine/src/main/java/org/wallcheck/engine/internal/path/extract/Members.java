package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.InPlane;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.brace.Bracing;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Cause;

/**
 * The piers and lintels of one wall, numbered from its lowest panel up. A wall that bears no floor has only the piers that
 * wind or soil press on.
 */
final class Members {
    final List<Pier> piers = new ArrayList<>();
    final List<Lintel> lintels = new ArrayList<>();
    final Map<String, Cause> unreliable = new HashMap<>();

    final Map<String, List<InPlane>> bracing = new HashMap<>();

    private final Analysis analysis;
    private final Floors floors;
    private final Doubts doubts;
    private int pierCount;

    Members(Analysis analysis, Floors floors, Doubts doubts, List<Panel> wall) {
        this.analysis = analysis;
        this.floors = floors;
        this.doubts = doubts;
        for (Panel panel : wall) {
            double alpha = Reduction.overall(analysis.carried().account(panel).origins(), analysis.basis());
            Map<Integer, String> pierIds = addPiers(panel, alpha);
            if (analysis.connections().bears(panel)) {
                addLintels(panel, alpha, pierIds);
            }
        }
    }

    private Map<Integer, String> addPiers(Panel panel, double alpha) {
        Piers described = new Piers(analysis, floors, doubts, panel, alpha);
        List<Run> runs = analysis.connections().of(panel).runs();
        Map<Integer, String> ids = new HashMap<>();
        for (int place = 0; place < runs.size(); place++) {
            String id = "P" + (pierCount + 1);
            List<Pier> found = runs.get(place).pier() ? described.at(place, id, pierCount == 0) : List.of();
            if (!found.isEmpty()) {
                pierCount++;
                ids.put(place, id);
                addBracing(panel, place, id, alpha);
                piers.addAll(found);
                Cause doubt = doubts.onLoad(
                        panel, analysis.carried().of(panel).pier(place).base());
                found.forEach(pier -> note(pier.id(), doubt));
            }
        }
        return ids;
    }

    private void addBracing(Panel panel, int place, String id, double alpha) {
        for (Bracing.BracedPier pier : analysis.bracing().of(panel)) {
            if (pier.run() == place && pier.checked()) {
                bracing.computeIfAbsent(id, key -> new ArrayList<>(1))
                        .add(pier.demand().under(pier.load().actions(alpha)));
            }
        }
    }

    private void addLintels(Panel panel, double alpha, Map<Integer, String> pierIds) {
        Lintels described = new Lintels(analysis, floors, doubts, panel, alpha);
        List<Run> runs = analysis.connections().of(panel).runs();
        for (int place = 0; place < runs.size(); place++) {
            Lintel lintel = runs.get(place).pier() ? null : described.at(place, "L" + (lintels.size() + 1), pierIds);
            if (lintel != null) {
                lintels.add(lintel);
                note(
                        lintel.id(),
                        doubts.onLoad(
                                panel,
                                analysis.carried()
                                        .of(panel)
                                        .lintel(place)
                                        .carried()
                                        .sum()));
            }
        }
    }

    private void note(String member, @Nullable Cause doubt) {
        if (doubt != null) {
            unreliable.put(member, doubt);
        }
    }
}
