package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Unread;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** Elements that went unchecked for one cause, and what would resolve it. */
record Unchecked(String subject, String reason, SettingsLines.Remedy remedy, List<Identity> elements) {

    /** Groups the unchecked walls and the unread elements by cause. */
    static List<Unchecked> of(CheckedBuilding checked) {
        Map<String, List<WallResult>> walls = new LinkedHashMap<>();
        for (WallResult result : checked.result().walls()) {
            Wall wall = result.wall();
            if (result.status() == Status.NOT_CHECKED && wall != null) {
                String material =
                        SettingsLines.blamesMaterial(result) ? wall.material().name() : "";
                String cause = result.system() + '\n' + material + '\n' + withoutNumbers(reason(result));
                walls.computeIfAbsent(cause, key -> new ArrayList<>()).add(result);
            }
        }
        Map<String, List<Unread>> unread = new LinkedHashMap<>();
        for (Unread element : checked.building().unread()) {
            unread.computeIfAbsent(withoutNumbers(element.reason()), key -> new ArrayList<>())
                    .add(element);
        }
        List<Unchecked> causes = new ArrayList<>();
        for (List<Unread> alike : unread.values()) {
            causes.add(new Unchecked(
                    Html.count(alike.size(), "element") + " whose body could not be read",
                    alike.get(0).reason(),
                    SettingsLines.forUnread(alike.get(0).reason()),
                    alike.stream().map(Unread::id).toList()));
        }
        for (List<WallResult> alike : walls.values()) {
            causes.add(ofWalls(alike, checked.building()));
        }
        return causes;
    }

    private static Unchecked ofWalls(List<WallResult> alike, Building building) {
        alike.sort(Comparator.comparingDouble(wall -> -Objects.requireNonNullElse(wall.utilisation(), 0.0)));
        WallResult worst = alike.get(0);
        Wall wall = Objects.requireNonNull(worst.wall());
        String material = wall.material().name();
        String madeOf = material.isBlank() ? " with no material" : " of " + material;
        boolean sameWords = alike.stream().allMatch(other -> reason(other).equals(reason(worst)));
        List<Identity> elements = alike.stream().map(WallResult::id).toList();
        return new Unchecked(
                Html.count(alike.size(), "wall") + (SettingsLines.blamesMaterial(worst) ? madeOf : ""),
                reason(worst)
                        + (sameWords
                                ? ""
                                : " (Figures for " + worst.id().label() + "; each wall’s sheet has its own.)"),
                SettingsLines.remedy(alike, building),
                elements);
    }

    private static String reason(WallResult wall) {
        return Objects.requireNonNullElse(wall.reason(), "");
    }

    // Reasons that differ only in their figures have one cause.
    private static String withoutNumbers(String text) {
        StringBuilder words = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isDigit(text.charAt(i))) {
                words.append(text.charAt(i));
            }
        }
        return words.toString();
    }
}
