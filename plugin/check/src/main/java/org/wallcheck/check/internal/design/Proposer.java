package org.wallcheck.check.internal.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wallcheck.check.Proposal;
import org.wallcheck.check.Proposal.Alternative;
import org.wallcheck.check.Proposal.Line;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.design.DesignFile.Paragraph;
import org.wallcheck.check.internal.questions.WallNames;
import org.wallcheck.check.internal.run.Checked;
import org.wallcheck.check.internal.run.Marks;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.internal.design.Specification;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** Designs a building's walls, and tells the design as settings, as a schedule and in words. */
public final class Proposer {
    /** Up to this many walls are named one by one. */
    private static final int MOST_MARKS = 6;

    private final Attempt design;
    private final Checked proof;
    private final List<Alternative> alternatives;
    private final Map<Identity, WallResult> results = new LinkedHashMap<>();
    private final Marks marks;

    private Proposer(Attempt design, Checked proof, List<Alternative> alternatives) {
        this.design = design;
        this.proof = proof;
        this.alternatives = alternatives;
        proof.building().result().walls().forEach(wall -> results.put(wall.id(), wall));
        marks = proof.building().marks();
    }

    public static Proposer design(Checker checker, boolean compare) throws WallcheckException {
        checker.tell(ProposalCause.CHOOSING.cause(), 0.2);
        Attempt design = Attempt.of(checker, List.of(), List.of(), Set.of());
        design = Premises.nameMaterials(checker, design);
        design = Premises.tie(checker, design);
        design = Premises.chooseSpans(checker, design);
        design = Premises.tryConcrete(checker, design);
        checker.tell(ProposalCause.PROVING.cause(), 0.6);
        Checked proof = design.prove(checker);
        return new Proposer(
                design, proof, compare ? new Comparison(checker, design).alternatives(0.65, 0.85) : List.of());
    }

    public Checked proof() {
        return proof;
    }

    public List<Alternative> alternatives() {
        return alternatives;
    }

    /** Returns the content of each of the design's own files, by its name. */
    public Map<String, String> files(boolean compared) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(Proposal.SETTINGS, settings());
        files.put(Proposal.SCHEDULE, Schedule.of(design, proof.building()));
        if (compared) {
            files.put(Proposal.COMPARISON, Comparison.csv(alternatives));
        }
        return files;
    }

    public List<Line> specification() {
        List<Line> lines = new ArrayList<>();
        design.premises().forEach(premise -> lines.add(line(premise)));
        for (Specification type : design.draft().types()) {
            DesignFile.paragraphs(type).stream()
                    .filter(paragraph -> !paragraph.denial())
                    .forEach(paragraph -> lines.add(line(paragraph)));
        }
        return lines;
    }

    public List<Line> changes() {
        Map<String, List<Identity>> alike = new LinkedHashMap<>();
        for (WallResult wall : results.values()) {
            if (wall.status() == Status.FAIL) {
                alike.computeIfAbsent(Changes.of(wall), change -> new ArrayList<>())
                        .add(wall.id());
            }
        }
        return alike.entrySet().stream()
                .map(change -> new Line(marked(change.getValue()).text(), change.getKey()))
                .toList();
    }

    private String settings() {
        StringBuilder text = new StringBuilder();
        ProposalCause.HEADER
                .cause()
                .with("pass", count(Status.PASS))
                .with("fail", count(Status.FAIL))
                .with("open", count(Status.NOT_CHECKED))
                .text()
                .lines()
                .forEach(line -> text.append(Toml.comment(line)));
        text.append(DesignFile.premises(design.premises(), premise -> comment(line(premise))));
        text.append(DesignFile.walls(design.draft().types(), design.elements(), paragraph -> comment(line(paragraph))));
        List<Line> changes = changes();
        if (!changes.isEmpty()) {
            text.append('\n').append(Toml.comment(ProposalCause.CHANGES.cause().text()));
            changes.forEach(change -> text.append(comment(change)));
        }
        return text.toString();
    }

    private Line line(Paragraph paragraph) {
        List<Identity> walls = paragraph.walls();
        Cause which;
        if (paragraph.whole()) {
            which = type(walls);
        } else if (walls.size() <= MOST_MARKS) {
            which = marked(walls);
        } else {
            which = ProposalCause.PART
                    .cause()
                    .with(
                            "storeys",
                            walls.stream().map(Identity::storey).distinct().toList());
        }
        return new Line(which.with("count", walls.size()).text(), paragraph.words());
    }

    private Line line(Premise premise) {
        List<Identity> elements = premise.elements();
        if (elements.isEmpty()) {
            return new Line(
                    ProposalCause.BUILDING.cause().text(), premise.what().text());
        }
        Cause which = premise.target() == Target.WALLS
                ? (elements.size() <= MOST_MARKS ? marked(elements) : type(elements))
                : ProposalCause.SLABS
                        .cause()
                        .with(
                                "names",
                                elements.stream()
                                        .map(Identity::label)
                                        .distinct()
                                        .toList());
        return new Line(which.text(), premise.what().text());
    }

    private Cause marked(List<Identity> walls) {
        return ProposalCause.FEW_WALLS
                .cause()
                .with("marks", walls.stream().map(marks::of).sorted().toList());
    }

    private Cause type(List<Identity> walls) {
        List<WallResult> all = walls.stream()
                .map(id -> Objects.requireNonNull(results.get(id)))
                .toList();
        return ProposalCause.TYPE
                .cause()
                .with("walls", WallNames.of(all, design.elements()))
                .with("count", walls.size());
    }

    private long count(Status status) {
        return results.values().stream().filter(wall -> wall.status() == status).count();
    }

    private static String comment(Line line) {
        return Toml.comment(line.walls() + ": " + line.text());
    }
}
