package org.wallcheck.check.internal.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Site;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Question.Option;

/** Asks where the site is. It comes first, since snow and wind bear on every other answer. */
final class SiteQuestion {
    /** Kinds of site with s_k and the net pressure in kN/m², model-compiled to lie at the heavy end of each kind. */
    private enum Kind {
        TOWN(0.9, 0.6),
        COUNTRY(1.2, 0.9),
        COAST(1.2, 1.4),
        HILLS(2.5, 0.9),
        MOUNTAINS(4.0, 1.2);

        final double snow;
        final double wind;

        Kind(double snow, double wind) {
            this.snow = snow;
            this.wind = wind;
        }
    }

    private SiteQuestion() {}

    /** Returns the question, unless no wall is open or the settings give snow or wind. */
    static List<Question> of(List<Identity> open, Basis basis, Set<String> given) {
        if (open.isEmpty()
                || given.contains("loads.snow")
                || given.contains("loads.wind")
                || !basis.site().equals(Site.NONE)) {
            return List.of();
        }
        List<Option> options = new ArrayList<>();
        for (Kind site : Kind.values()) {
            Cause label = QuestionCause.SITE_OPTION
                    .cause()
                    .with("site", QuestionCause.named("site." + site.name().toLowerCase(Locale.ROOT)))
                    .with("snow", site.snow)
                    .with("wind", site.wind);
            options.add(new Option(
                    label,
                    Toml.tables(Options.NONE.with("loads.snow", site.snow).with("loads.wind", site.wind))));
        }
        Cause why = QuestionCause.SITE_WHY.cause().with("snow", basis.snow()).with("wind", basis.wind());
        Cause text = QuestionCause.SITE
                .cause()
                .resolvedBy(Resolution.by(Resolution.Way.BUILDING_SETTING, "loads.snow", "loads.wind"));
        return List.of(Asking.question(text, "", why, open, options));
    }
}
