package org.wallcheck.engine.internal.path.carry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.result.Equilibrium;

/** Every load, taken down. */
public final class Carried {
    private final List<Part> order;
    private final Map<Part, Account> accounts;
    private final List<PanelLoads> panels;
    private final Equilibrium equilibrium;

    Carried(List<Part> order, Map<Part, Account> accounts, List<PanelLoads> panels, Equilibrium equilibrium) {
        this.order = order;
        this.accounts = accounts;
        this.panels = panels;
        this.equilibrium = equilibrium;
    }

    /** Returns every part, from the roof down. */
    public List<Part> order() {
        return order;
    }

    public Account account(Part part) {
        return Objects.requireNonNull(accounts.get(part));
    }

    public PanelLoads of(Panel panel) {
        return panels.get(panel.number());
    }

    public Equilibrium equilibrium() {
        return equilibrium;
    }
}
