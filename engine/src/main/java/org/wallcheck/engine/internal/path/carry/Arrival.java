package org.wallcheck.engine.internal.path.carry;

import java.util.List;
import java.util.stream.IntStream;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Transfer;

/** A transfer with the part that it comes from. */
record Arrival(Part from, Transfer transfer) {

    /** Returns it as loads at places, for a part that need not know a wall's side or a beam's seat. */
    List<Transfer.Patch> patches() {
        if (transfer instanceof Transfer.Line line) {
            return IntStream.range(0, line.bins().size())
                    .mapToObj(bin -> new Transfer.Patch(
                            line.to(),
                            line.middleOf(bin),
                            line.binLength(),
                            line.bins().get(bin)))
                    .filter(patch -> !patch.total().isZero())
                    .toList();
        }
        if (transfer instanceof Transfer.Reaction reaction) {
            return List.of(new Transfer.Patch(reaction.to(), reaction.at(), reaction.width(), reaction.total()));
        }
        if (transfer instanceof Transfer.Leaves leaves) {
            return List.of(new Transfer.Patch(leaves.to(), leaves.at(), leaves.width(), leaves.total()));
        }
        return transfer instanceof Transfer.Patch patch ? List.of(patch) : List.of();
    }
}
