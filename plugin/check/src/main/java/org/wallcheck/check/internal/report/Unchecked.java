package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.questions.Questions;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Resolution.Way;
import org.wallcheck.engine.model.Unread;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** Elements that went unchecked for one cause, and what would resolve it. */
record Unchecked(String subject, String reason, Remedy remedy, Links links) {
    /** Groups by cause the unchecked walls and the unread elements that no question covers. */
    static List<Unchecked> of(CheckedBuilding checked) {
        Set<Identity> asked = new HashSet<>();
        checked.advice().questions().stream()
                .filter(question -> !Questions.isAboutTheSite(question))
                .forEach(question -> asked.addAll(question.elements()));
        Map<String, List<Unread>> unread = new LinkedHashMap<>();
        for (Unread element : checked.building().unread()) {
            if (!asked.contains(element.id())) {
                unread.computeIfAbsent(element.cause().code(), key -> new ArrayList<>())
                        .add(element);
            }
        }
        Map<List<Object>, List<WallResult>> walls = new LinkedHashMap<>();
        for (WallResult wall : checked.result().walls()) {
            if (wall.status() == Status.NOT_CHECKED && wall.wall() != null && !asked.contains(wall.id())) {
                Cause cause = Remedy.causeOf(wall);
                List<Object> key = List.of(
                        String.valueOf(wall.system()),
                        cause.code(),
                        cause.resolution().keys(),
                        madeOf(wall));
                walls.computeIfAbsent(key, any -> new ArrayList<>()).add(wall);
            }
        }
        return Stream.concat(
                        unread.values().stream().map(alike -> ofUnread(alike, checked)),
                        walls.values().stream().map(alike -> ofWalls(alike, checked)))
                .toList();
    }

    private static Unchecked ofUnread(List<Unread> alike, CheckedBuilding checked) {
        Unread first = alike.get(0);
        return new Unchecked(
                Words.count(alike.size(), "element") + " whose body could not be read",
                reason(first.id(), first.cause(), alike.size(), checked),
                Remedy.forUnread(first.cause()),
                Links.to(alike.stream().map(Unread::id).toList(), checked));
    }

    private static Unchecked ofWalls(List<WallResult> alike, CheckedBuilding checked) {
        alike.sort(Comparator.comparingDouble(wall -> -Objects.requireNonNullElse(wall.utilisation(), 0.0)));
        WallResult worst = alike.get(0);
        return new Unchecked(
                Words.count(alike.size(), "wall") + madeOf(worst),
                reason(worst.id(), worst.cause(), alike.size(), checked),
                Remedy.forWalls(alike, !checked.building().unread().isEmpty()),
                Links.to(alike.stream().map(WallResult::id).toList(), checked));
    }

    private static String reason(Identity example, @Nullable Cause cause, int count, CheckedBuilding checked) {
        String mark = checked.marks().of(example);
        return checked.marks().text(cause)
                + (count == 1 ? "" : " (This is for " + (mark.isEmpty() ? example.label() : mark) + ".)");
    }

    /** Returns such as " of Brick" where the remedy is one for the whole material, and else nothing. */
    private static String madeOf(WallResult result) {
        Way way = Remedy.causeOf(result).resolution().way();
        if (way != Way.MATERIAL && way != Way.STRENGTH) {
            return "";
        }
        String material = Objects.requireNonNull(result.wall()).material().name();
        return material.isBlank() ? " with no material" : " of " + material;
    }
}
