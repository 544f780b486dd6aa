package org.wallcheck.check.internal.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Member;

/** Builds markup. Only {@link #raw} passes its argument through; everything else is escaped. */
final class Html {
    private static final int LINKS_SHOWN = 5;

    private final StringBuilder markup = new StringBuilder();

    Html raw(String trusted) {
        markup.append(trusted);
        return this;
    }

    Html text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> markup.append("&amp;");
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '"' -> markup.append("&quot;");
                default -> markup.append(c < ' ' && c != '\n' ? ' ' : c);
            }
        }
        return this;
    }

    Html tag(String name, String text) {
        return raw("<" + name + ">").text(text).raw("</" + name + ">");
    }

    Html note(String text) {
        return raw("<p class=\"note\">").text(text).raw("</p>");
    }

    /** Opens a table whose first columns hold text and the others numbers. */
    Html beginTable(int textColumns, String... headings) {
        raw("<div class=\"scroll\"><table><thead><tr>");
        for (int i = 0; i < headings.length; i++) {
            raw(i < textColumns ? "<th>" : "<th class=\"number\">")
                    .text(headings[i])
                    .raw("</th>");
        }
        return raw("</tr></thead><tbody>");
    }

    Html endTable() {
        return raw("</tbody></table></div>");
    }

    Html numberCell(double value, int decimals) {
        return raw("<td class=\"number\">" + Formula.number(value, decimals) + "</td>");
    }

    /** Adds a link that opens an element's sheet, at one of its members if one is given. */
    Html link(Identity id, @Nullable Member member) {
        raw("<a href=\"#e" + id.key())
                .text(member == null ? "" : "-" + member.id())
                .raw("\">");
        return text(member == null ? id.label() : id.label() + " · " + member.id())
                .raw("</a>");
    }

    /** Adds links to the first few elements, and a button with which the script lists the others. */
    Html links(List<Identity> elements) {
        if (elements.isEmpty()) {
            return this;
        }
        raw("<p class=\"elements\">");
        for (int i = 0; i < Math.min(LINKS_SHOWN, elements.size()); i++) {
            link(elements.get(i), null).raw(" ");
        }
        if (elements.size() > LINKS_SHOWN) {
            raw("<button type=\"button\" class=\"more\" data-keys=\"");
            for (int i = LINKS_SHOWN; i < elements.size(); i++) {
                markup.append(i > LINKS_SHOWN ? " " : "").append(elements.get(i).key());
            }
            raw("\">and " + (elements.size() - LINKS_SHOWN) + " more</button>");
        }
        return raw("</p>");
    }

    Html settings(String lines) {
        return lines.isBlank()
                ? this
                : raw("<div class=\"settings\"><pre>").text(lines.strip()).raw("</pre></div>");
    }

    /** Returns such as "1 wall" or "3 walls". */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns a utilisation with enough decimals to tell a bare failure from 1.00. */
    static String utilisation(@Nullable Double value) {
        return value == null ? "–" : Formula.utilisation(value);
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
