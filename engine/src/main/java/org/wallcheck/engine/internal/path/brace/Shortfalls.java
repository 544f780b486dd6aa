package org.wallcheck.engine.internal.path.brace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.StabilitySettings;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.loading.Levels;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Unread;
import org.wallcheck.engine.result.Finding;

/** Finds what a storey's bracing lacks as a whole. One cause gives one finding, for the lowest storey that has it. */
final class Shortfalls {

    /** A rocking wall's load acts this far in from its faces, in m for both together. */
    private static final double HINGES = 0.05;

    private static final double GAMMA_Q = 1.5;
    private static final int MOST_ELEMENTS = 60;

    private final Connections connections;
    private final Ties ties;
    private final Levels levels;
    private final Options settings;
    private final Map<Key, Finding> found = new LinkedHashMap<>();

    private record Key(Block block, String code) {}

    /** One block gets only the worst of these, which is the last. */
    private static final List<String> SWAYING = Stream.of(
                    BraceCause.SWAYS_UNCOUPLED, BraceCause.SWAYS, BraceCause.BUCKLES)
            .map(BraceCause::code)
            .toList();

    Shortfalls(Connections connections, Ties ties, Levels levels, Options settings) {
        this.connections = connections;
        this.ties = ties;
        this.levels = levels;
        this.settings = settings;
    }

    List<Finding> findings() {
        return List.copyOf(found.values());
    }

    /** Judges a storey. They must come from the top down. */
    void judge(Storey storey, ShearFlow flow, List<StoreyWind> winds) {
        if (!storey.floored || storey.isBuried() || storey.isRoofSpace() || storey.isShelter()) {
            return;
        }
        Diaphragm floor = storey.walls.isEmpty() ? null : Diaphragm.uncracked(storey.walls);
        Point unbraced = floor == null ? storey.block.axis(0) : floor.unbraced();
        if (unbraced != null) {
            double push = Math.max(
                    Math.abs(flow.load(storey, 0).push().dot(unbraced)),
                    Math.abs(flow.load(storey, 3).push().dot(unbraced)));
            lacks(
                    storey,
                    (floor == null ? BraceCause.NO_WALL : BraceCause.NO_WALL_ACROSS)
                            .cause()
                            .with("wind", push),
                    push);
        } else if (floor != null && !floor.resistsTwist()) {
            double push = 0;
            for (int way = 0; way < 2; way++) {
                push = Math.max(
                        push,
                        2
                                * Math.abs(flow.load(storey, 3 * way).torqueAbout(floor.centre()))
                                / winds.get(way).width.length());
            }
            lacks(storey, BraceCause.TWISTS.cause(), push);
        } else {
            for (int way = 0; way < 2; way++) {
                sways(storey, storey.block.axis(way));
                if (!flow.isRigid(storey)) {
                    overhangs(storey, new WallLines(storey.walls, storey.block.axis(way), winds.get(way).width));
                }
            }
        }
    }

    /** Returns what else might brace a storey, blaming those elements; null if nothing might. */
    @Nullable
    Cause otherBracing(Storey storey) {
        List<Identity> columns = new ArrayList<>();
        List<Identity> walls = new ArrayList<>();
        for (Part upright : storey.uprights) {
            if (upright instanceof Bar post && post.carrier().kind() == Carrier.Kind.COLUMN) {
                columns.add(post.id());
            } else if (upright instanceof Panel panel && mayBrace(panel)) {
                walls.add(panel.id());
            }
        }
        if (!columns.isEmpty() || !walls.isEmpty()) {
            return columns.isEmpty()
                    ? BraceCause.OTHER_WALLS.cause().blaming(walls)
                    : BraceCause.COLUMNS.cause().blaming(columns);
        }
        boolean unread = connections.parts().building().unread().stream()
                .anyMatch(element -> element.kind() == Unread.Kind.WALL);
        return unread ? BraceCause.UNREAD_WALLS.cause() : null;
    }

    private boolean mayBrace(Panel panel) {
        return (panel.isFramed() || (panel.isSolid() && !connections.bears(panel)))
                && panel.height() > Tolerance.LOW_WALL
                && panel.length() > Tolerance.LOW_WALL;
    }

    private void lacks(Storey storey, Cause lack, double push) {
        Cause other = otherBracing(storey);
        if (other == null && storey.uprights.stream().noneMatch(ties::bears)) {
            other = BraceCause.OTHER_WALLS.cause();
        } else if (other == null && bendsAsFrame(storey, push)) {
            other = BraceCause.WALLS_BEND.cause();
        }
        Cause cause = other == null
                ? BraceCause.UNBRACED.cause()
                : BraceCause.BRACED_OTHERWISE.cause().with("other", other);
        add(storey, cause.with("lack", lack), other == null);
    }

    /** Concrete walls may have the bars of a frame, and any wall holds something by its load as it rocks. */
    private boolean bendsAsFrame(Storey storey, double push) {
        double held = 0;
        for (Part upright : storey.uprights) {
            if (upright instanceof Panel panel) {
                if (panel.wall().material().kind() == Material.Kind.CONCRETE) {
                    return true;
                }
                held += ties.weight(panel).permanent() * Math.max(0, panel.core() - HINGES) / storey.height();
            }
        }
        return held >= GAMMA_Q * (push + storey.lean());
    }

    private void sways(Storey storey, Point along) {
        Double number = Sway.number(storey, along, settings.flag(StabilitySettings.COUPLED_WALLS, false));
        Double hoped = Sway.number(storey, along, settings.flag(StabilitySettings.COUPLED_WALLS, true));
        double limit = Sway.limit(storey);
        if (number == null || hoped == null || Limits.atMost(number, limit)) {
            return;
        }
        boolean buckles = hoped / Math.sqrt(Sway.STIFFER) > Sway.BUCKLING && otherBracing(storey) == null;
        BraceCause kind = buckles
                ? BraceCause.BUCKLES
                : Limits.atMost(hoped, limit) ? BraceCause.SWAYS_UNCOUPLED : BraceCause.SWAYS;
        add(storey, kind.cause().with("number", number).with("limit", limit), buckles);
    }

    private void overhangs(Storey storey, WallLines lines) {
        if (lines.overhang() > 0) {
            Cause cause = BraceCause.FLOOR_OVERHANGS.cause().with("overhang", lines.overhang());
            boolean denied = settings.has(StabilitySettings.STIFF_FLOORS);
            add(storey, denied ? cause.resolvedBy(BraceCause.SWAYS.resolution()) : cause, false);
        }
    }

    private void add(Storey storey, Cause cause, boolean fails) {
        List<Identity> elements = storey.uprights.stream()
                .filter(upright ->
                        !(upright instanceof Panel panel) || connections.bears(panel) || storey.walls.isEmpty())
                .map(Part::id)
                .distinct()
                .limit(MOST_ELEMENTS)
                .toList();
        Key key = new Key(storey.block, SWAYING.contains(cause.code()) ? SWAYING.get(0) : cause.code());
        Finding earlier = found.get(key);
        if (earlier != null && SWAYING.indexOf(earlier.cause().code()) > SWAYING.indexOf(cause.code())) {
            return;
        }
        found.put(
                key,
                new Finding(
                        fails ? LoadPath.STABILITY_FAILS : LoadPath.STABILITY_OPEN,
                        fails ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                        elements,
                        cause.with("storey", levels.name(levels.ofFoot(storey.foot())))));
    }
}
