package org.wallcheck.check;

import java.util.List;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Explanation;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** Words the explanation of the walls that a user names. */
final class WallStory {
    /** So many walls of one name are explained; more are only listed by their marks. */
    private static final int MOST = 10;

    private static final String INDENT = "  ";

    private final CheckedBuilding checked;
    private final StringBuilder text = new StringBuilder();

    private WallStory(CheckedBuilding checked) {
        this.checked = checked;
    }

    /** Takes a GlobalId, a mark or a name. */
    static String of(CheckedBuilding checked, String wanted) throws WallcheckException {
        List<WallResult> walls = checked.result().walls().stream()
                .filter(wall -> wall.id().guid().equals(wanted)
                        || checked.marks().of(wall.id()).equalsIgnoreCase(wanted)
                        || wall.id().name().equalsIgnoreCase(wanted))
                .toList();
        if (walls.isEmpty()) {
            throw new WallcheckException(
                    "No wall has the GlobalId, mark or name " + wanted + ". The report lists the marks.");
        }
        if (walls.size() > MOST) {
            throw new WallcheckException(
                    walls.size() + " walls are called " + wanted + ". Name one by its mark, such as "
                            + checked.marks().of(walls.get(0).id()) + ", or by its GlobalId.");
        }
        List<Explanation> explanations = Engine.explain(
                checked.building(),
                checked.basis(),
                walls.stream().map(WallResult::id).toList());
        WallStory story = new WallStory(checked);
        for (int i = 0; i < walls.size(); i++) {
            story.add(walls.get(i), explanations.get(i));
        }
        return story.text.toString();
    }

    private void add(WallResult wall, Explanation explanation) {
        Identity id = wall.id();
        text.append(text.isEmpty() ? "" : "\n");
        addLine("", checked.marks().of(id) + " " + id.label() + " (" + id.guid() + "): " + wall.status());
        if (wall.cause() != null && wall.status() != Status.NOT_APPLICABLE) {
            addLine("", checked.marks().text(wall.cause()));
        }
        add("", explanation);
    }

    private void add(String indent, Explanation explanation) {
        addLine(indent, checked.marks().text(explanation.statement()));
        explanation.details().forEach(detail -> add(indent + INDENT, detail));
    }

    /** A name from the model cannot start a line of its own, or steer a terminal. */
    private void addLine(String indent, String line) {
        text.append(indent).append(line.replaceAll("\\p{Cc}", " ")).append('\n');
    }
}
