package org.wallcheck.engine.result;

/**
 * One line of a calculation, such as {@code "N_Rd = Φ·t·f_d = {2}·{0}·{2} = {1} kN/m"}. Each {@code {n}} takes the next
 * value, to n decimals. The template is a constant, so a large building's formulas cost only their numbers.
 */
public record Formula(String template, double... values) {
    /** Returns the line with its numbers put in. */
    public String text() {
        StringBuilder text = new StringBuilder(template.length() + 4 * values.length);
        int done = 0;
        for (double value : values) {
            int open = template.indexOf('{', done);
            // A whole string is copied at once, and a range of one letter by letter.
            appendNumber(text.append(template.substring(done, open)), value, template.charAt(open + 1) - '0');
            done = open + 3;
        }
        return text.append(template.substring(done)).toString();
    }

    /** Returns the last value, which is what the line works out. */
    public double result() {
        return values[values.length - 1];
    }

    /** Returns a number to the given decimals, with a point in every locale. */
    public static String number(double value, int decimals) {
        StringBuilder text = new StringBuilder();
        appendNumber(text, value, decimals);
        return text.toString();
    }

    /** Returns a utilisation as every output shows it: a bare failure gets a third decimal, so that it never reads 1.00. */
    public static String utilisation(double value) {
        if (value >= Check.NO_RESISTANCE) {
            return "∞";
        }
        return value > 1 + 1e-9 && value < 1.0095 ? number(Math.max(value, 1.001), 3) : number(value, 2);
    }

    // String.format is some thirty times slower, and a large building prints millions of numbers.
    private static void appendNumber(StringBuilder text, double value, int decimals) {
        if (!Double.isFinite(value)) {
            text.append(Double.isNaN(value) ? "undefined" : value < 0 ? "-∞" : "∞");
            return;
        }
        long scale = 1;
        for (int i = 0; i < decimals; i++) {
            scale *= 10;
        }
        long scaled = Math.round(Math.abs(value) * scale);
        text.append(value < 0 && scaled != 0 ? "-" : "").append(scaled / scale).append(decimals > 0 ? "." : "");
        for (long digit = scale / 10; digit > 0; digit /= 10) {
            text.append((char) ('0' + scaled / digit % 10));
        }
    }
}
