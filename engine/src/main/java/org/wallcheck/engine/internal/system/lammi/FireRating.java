package org.wallcheck.engine.internal.system.lammi;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/** Reads the time of fire resistance from the free text of a model's FireRating, as people write it. */
final class FireRating {
    private static final String HOUR =
            "[ -]*(?:h(?:rs?|ours?|eures?|oras?|od\\p{L}*)?|std|stunden?|godz\\p{L}*|uur|or[ae]"
                    + "|tunti\\p{L}*|tim(?:e|er|me|mar)|ч(?:ас\\p{L}*)?|小时|小時|時間|시간)(?![a-zа-я])";

    /** Whole hours, a fraction or both, and then any minutes: "2 HR", "1.5 h", "1 1/2 hr", "3/4 HR", "1h30". */
    private static final Pattern HOURS = Pattern.compile(
            "(?<![\\d.])(?:(?:(?<whole>\\d)[ -]+)?(?<over>[123])/(?<under>[234])" + "|(?<hours>\\d{1,2}(?:\\.\\d+)?))"
                    + HOUR + "(?:\\.?(?: and)? ?(?<minutes>[0-5]\\d)(?![\\d.]\\d|\\d))?");

    private static final Pattern CLOCK = Pattern.compile("(?<![\\d:])(\\d):([0-5]\\d)(?!\\d)");

    /** A number after the letters of a class, as in "REI120" and "F90-A", or before "min". */
    private static final Pattern MINUTES =
            Pattern.compile("(?<![a-z])(?:r?e[iw]?[12]?m?|rm?|f|rf|cf|sf|frl|frr)[ -]*(\\d{2,3})(?!\\d)"
                    + "|(?<![\\d.])(\\d{1,3})[ -]*(?:min|mn|мин|分|')");

    /** A number on its own is a time only if it is that of a class. Others name standards, or reaction to fire. */
    private static final Pattern CLASS =
            Pattern.compile("(?<![\\d.])(15|20|30|45|60|90|120|150|180|240|360)(?!\\d|\\.\\d*[1-9])");

    private static final Pattern NOTHING =
            Pattern.compile("[-/ 0.]*(?:h|hrs?|hours?|min)?|none|no|n/?a|nr|(?:non|not|un)[ -]?rated");

    /** The German building codes' names for classes, and numbers in words. */
    private static final List<Map.Entry<String, String>> WORDS = List.of(
            Map.entry("hochfeuerhemmend", "f60"),
            Map.entry("feuerhemmend", "f30"),
            Map.entry("hochfeuerbeständig", "f120"),
            Map.entry("feuerbeständig", "f90"),
            Map.entry("one and a half", "1.5"),
            Map.entry("half an", "0.5"),
            Map.entry("one", "1"),
            Map.entry("two", "2"),
            Map.entry("three", "3"),
            Map.entry("four", "4"),
            Map.entry("½", " 1/2"),
            Map.entry("¾", " 3/4"),
            Map.entry("¼", " 1/4"),
            Map.entry(",", "."));

    private FireRating() {}

    /** Returns the longest time in a text such as "REI 60", "CF 1h30", "3/4 HR" or "90/60/60", in minutes. */
    static OptionalDouble minutes(String rating) {
        String text = plain(rating);
        for (Map.Entry<String, String> word : WORDS) {
            text = text.replace(word.getKey(), word.getValue());
        }
        double longest = 0;
        Matcher hours = HOURS.matcher(text);
        while (hours.find()) {
            double fraction =
                    hours.group("over") == null ? 0 : value(hours.group("over")) / value(hours.group("under"));
            double whole = value(hours.group("whole")) + value(hours.group("hours"));
            longest = Math.max(longest, 60 * (whole + fraction) + value(hours.group("minutes")));
        }
        text = hours.replaceAll(" ");
        for (Matcher clock = CLOCK.matcher(text); clock.find(); ) {
            longest = Math.max(longest, 60 * value(clock.group(1)) + value(clock.group(2)));
        }
        for (Matcher minutes = MINUTES.matcher(text); minutes.find(); ) {
            longest = Math.max(longest, value(minutes.group(1)) + value(minutes.group(2)));
        }
        for (Matcher bare = CLASS.matcher(text); bare.find(); ) {
            longest = Math.max(longest, value(bare.group(1)));
        }
        return longest > 0 ? OptionalDouble.of(longest) : OptionalDouble.empty();
    }

    /** Returns the check of section 13, or none if the model asks for no fire resistance. */
    static List<Check> check(WallDemand demand) {
        String rating = demand.wall().fireRating();
        if (rating.isEmpty() || NOTHING.matcher(plain(rating)).matches()) {
            return List.of();
        }
        String title = "Fire resistance";
        String clause = Core.GUIDE + "13";
        double resistance = demand.bearing() ? 60 : 240;
        OptionalDouble minutes = minutes(rating);
        if (minutes.isEmpty()) {
            Options helpful = Options.NONE.with("fire_rating", demand.bearing() ? "REI 60" : "EI 240");
            Cause cause = LammiCause.FIRE_RATING_UNREADABLE
                    .cause()
                    .with("rating", rating)
                    .resolvedBy(new Resolution(Resolution.Way.WALL_SETTING, List.of("fire_rating"), helpful));
            return List.of(Checks.notChecked("fire", title, clause, cause));
        }
        Formula line = new Formula(
                demand.bearing()
                        ? "FireRating asks for {0} min; a bearing wall is REIM 60"
                        : "FireRating asks for {0} min; a wall that does not bear is EIM 240",
                minutes.getAsDouble());
        return List.of(Checks.limit("fire", title, clause, minutes.getAsDouble(), resistance, "min", List.of(line)));
    }

    private static String plain(String rating) {
        return rating.replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT);
    }

    private static double value(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits);
    }
}
