package org.wallcheck.check.internal.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wallcheck.check.internal.questions.Elements;
import org.wallcheck.engine.internal.design.Specification;
import org.wallcheck.engine.internal.design.Specification.Clause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;

/** Writes the rules of design.toml. */
final class DesignFile {
    private DesignFile() {}

    /**
     * The clauses that one set of walls shares, which make one rule.
     *
     * @param whole whether they are all the walls of their type
     */
    record Paragraph(Specification type, List<Identity> walls, List<Clause> clauses, boolean whole) {
        Options settings() {
            Options settings = whole ? Options.NONE.with("system", type.system()) : Options.NONE;
            for (Clause clause : clauses) {
                settings = settings.with(clause.step().settings());
            }
            return settings;
        }

        boolean denial() {
            return clauses.get(0).role() == Clause.Role.DENIAL;
        }

        String words() {
            return clauses.stream().map(clause -> clause.step().words().text()).collect(Collectors.joining("; "));
        }
    }

    static String premises(List<Premise> premises, Function<Premise, String> comment) {
        StringBuilder text = new StringBuilder();
        premises.forEach(
                premise -> text.append('\n').append(comment.apply(premise)).append(premise.rules()));
        return text.toString();
    }

    static String walls(List<Specification> specifications, Elements elements, Function<Paragraph, String> comment) {
        StringBuilder text = new StringBuilder();
        for (Specification specification : specifications) {
            for (Paragraph paragraph : paragraphs(specification)) {
                text.append('\n')
                        .append(comment.apply(paragraph))
                        .append(elements.walls().rules(paragraph.walls(), paragraph.settings()));
            }
        }
        return text.toString();
    }

    /** Returns the whole type first, then its parts. A denial is a rule of its own. */
    static List<Paragraph> paragraphs(Specification type) {
        Map<List<Identity>, List<Clause>> byWalls = new LinkedHashMap<>();
        List<Paragraph> denials = new ArrayList<>();
        for (Clause clause : type.clauses()) {
            if (clause.role() == Clause.Role.DENIAL) {
                denials.add(new Paragraph(type, clause.walls(), List.of(clause), false));
            } else {
                byWalls.computeIfAbsent(clause.walls(), walls -> new ArrayList<>())
                        .add(clause);
            }
        }
        List<Paragraph> paragraphs = new ArrayList<>();
        byWalls.forEach(
                (walls, clauses) -> paragraphs.add(new Paragraph(type, walls, clauses, walls.equals(type.walls()))));
        paragraphs.addAll(denials);
        return paragraphs;
    }
}
