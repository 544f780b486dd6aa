package org.wallcheck.engine.internal.path.connect;

import java.util.List;
import org.wallcheck.engine.internal.path.parts.Contact;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;

/**
 * What a panel stands on and carries.
 *
 * @param under what each of its columns stands on
 * @param hangers what it hangs on where none of it stands on anything
 * @param contacts the decks that touch it, whether or not they rest there
 * @param above the panels that stand straight on it
 */
public record PanelLinks(
        List<Link> under, List<Link> hangers, List<Contact> contacts, List<Run> runs, List<Panel> above) {

    /** Returns whether any column between two stands on a part. */
    public boolean standsOn(Part part, int first, int last) {
        for (int column = first; column < last; column++) {
            if (under.get(column).on() == part) {
                return true;
            }
        }
        return false;
    }

    public Run runAt(double station) {
        return runs.get(Run.indexAt(runs, station));
    }
}
