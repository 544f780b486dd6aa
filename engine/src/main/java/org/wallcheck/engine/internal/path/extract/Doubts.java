package org.wallcheck.engine.internal.path.extract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.internal.path.connect.Link;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Contact;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.share.Sharing;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.result.SlabLoads;

/** Why a member's numbers cannot settle its status. */
final class Doubts {
    private static final String TIED_BACK = "tied_back";
    private static final Resolution TYING_BACK =
            new Resolution(Resolution.Way.WALL_SETTING, List.of(TIED_BACK), Options.NONE.with(TIED_BACK, true));

    /** A wall may span this far, in m, or overhang half as far, as a matter of course. */
    private static final double AIRBORNE = 2.5;

    /** What may be missing matters from this share of a member's load on. */
    private static final double MISSING_SHARE = 0.1;

    /** A member's load is unreliable from this share of it on. */
    private static final double STRAINED_SHARE = 0.25;

    /** In m. */
    private static final double DRAWING_SLACK = 0.01;

    private final Analysis analysis;
    private final OpenGaps gaps;

    /** For each part, the slab of too long a span that hands most load down to it. */
    private final Map<Part, Deck> longSpans = new HashMap<>();

    Doubts(Analysis analysis, OpenGaps gaps) {
        this.analysis = analysis;
        this.gaps = gaps;
        Map<Part, Double> greatest = new HashMap<>();
        for (Part part : analysis.carried().order()) {
            Sharing sharing = part instanceof Deck deck ? analysis.shares().of(deck) : null;
            Deck source = sharing != null && sharing.span().tooLong() ? (Deck) part : longSpans.get(part);
            if (source != null) {
                analysis.carried().account(part).sent().forEach((to, flow) -> {
                    if (Math.abs(flow.get(Action.STRAINED)) > greatest.getOrDefault(to, 0.0)) {
                        greatest.put(to, Math.abs(flow.get(Action.STRAINED)));
                        longSpans.put(to, source);
                    }
                });
            }
        }
    }

    static boolean spansAsBeam(Analysis analysis, Panel panel) {
        return analysis.connections().bears(panel)
                && analysis.carried().of(panel).airborne() > AIRBORNE + Tolerance.EPSILON;
    }

    /** Returns the cause of an unread element that may rest straight on a panel, or null. */
    static @Nullable Cause unreadOn(Analysis analysis, Panel panel) {
        Cause own = analysis.loads().on(panel).missing();
        return own != null && own.is(PathCause.CARRIES_UNREAD) ? own : null;
    }

    /** Returns why a member with this load must not pass. A failure still stands, since more load would not mend it. */
    @Nullable
    Cause onPassing(Panel panel, Flow load) {
        List<Identity> offCore = analysis.carried().of(panel).offCore();
        if (!offCore.isEmpty()) {
            return PathCause.OFF_CORE.cause().blaming(offCore);
        }
        if (Math.abs(load.get(Action.MISSING)) > MISSING_SHARE * Math.abs(load.total()) + 1e-6) {
            return Objects.requireNonNullElse(
                    analysis.carried().account(panel).missing(), PathCause.LOAD_MISSING.cause());
        }
        if (load.permanent() < 0 && !carriesPlate(panel)) {
            return PathCause.LIFTED.cause();
        }
        for (Contact contact : analysis.connections().of(panel).contacts()) {
            Sharing sharing = analysis.shares().of(contact.deck());
            if (sharing != null
                    && sharing.isUnanchored()
                    && !panel.wall().options().flag(TIED_BACK, false)
                    && analysis.connections().rests(contact)) {
                return PathCause.CANTILEVER
                        .cause()
                        .blaming(List.of(contact.deck().id()))
                        .resolvedBy(TYING_BACK);
            }
        }
        Deck unsupported = gaps.over(panel);
        if (unsupported != null) {
            return PathCause.NO_LINTEL.cause().blaming(List.of(unsupported.id()));
        }
        return spansAsBeam(analysis, panel) ? PathCause.SPANS_AS_BEAM.cause() : overhang(panel);
    }

    /** Returns a doubt if most of a bearing wall has the middle of its core beyond the edge of the slab that it stands on. */
    private @Nullable Cause overhang(Panel panel) {
        List<Link> under = analysis.connections().of(panel).under();
        double beyond = 0;
        for (int column = 0; column < under.size() && analysis.connections().bears(panel); column++) {
            if (under.get(column).on() instanceof Deck deck
                    && !deck.isPartlyOnGround()
                    && !deck.outline()
                            .reaches(
                                    panel.coreAt(panel.elevation().middle(column)),
                                    panel.directionAt(column).left(),
                                    DRAWING_SLACK)) {
                beyond += panel.elevation().width(column);
                if (beyond > panel.length() / 2) {
                    return PathCause.FOOT_OVERHANGS.cause().blaming(List.of(deck.id()));
                }
            }
        }
        return null;
    }

    /** Returns why a member's strength can neither pass nor fail. */
    @Nullable
    Cause onLoad(Panel panel, Flow load) {
        if (analysis.restraint().of(panel).bare()) {
            return Objects.requireNonNullElse(
                    unreadOn(analysis, panel),
                    (analysis.connections().bears(panel) ? PathCause.NO_FLOOR : PathCause.NOT_HELD).cause());
        }
        Deck source = longSpans.get(panel);
        return source != null && Math.abs(load.get(Action.STRAINED)) > STRAINED_SHARE * Math.abs(load.total()) + 1e-6
                ? PathCause.SPAN_TOO_LONG.cause().blaming(List.of(source.id()))
                : null;
    }

    /** A plate only pushes. What looks like a pull on one lintel is its hold on the piers beside it, spread by its springs. */
    private boolean carriesPlate(Panel panel) {
        return analysis.connections().of(panel).contacts().stream()
                .map(contact -> analysis.carried().solved(contact.deck()))
                .anyMatch(shared -> shared != null && shared.method() == SlabLoads.Method.PLATE);
    }
}
