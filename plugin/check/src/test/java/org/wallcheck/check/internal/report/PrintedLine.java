package org.wallcheck.check.internal.report;

import com.fathzer.soft.javaluator.DoubleEvaluator;
import com.fathzer.soft.javaluator.Function;
import com.fathzer.soft.javaluator.Parameters;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wallcheck.engine.result.Formula;

/**
 * One line of a calculation, read as a person with a pocket calculator reads it: from its text.
 *
 * @param template tells the constants, which are exact, from the numbers that were rounded for the page
 */
record PrintedLine(String text, String template) {
    private static final Pattern RESULT = Pattern.compile("^-?\\d+(\\.\\d+)?(?=$|[ ,;:°])(?! [-+])");
    private static final Pattern DECIMAL = Pattern.compile("\\d+\\.(\\d+)");
    private static final Pattern ARITHMETIC =
            Pattern.compile("(?:[-+·/^²³⁴√∛()|,.°π\\d ]|min|max|exp|ln|tan|sin|cos)++");
    private static final DoubleEvaluator CALCULATOR = calculator();

    /** The share by which a result may differ from what its numbers give, besides the rounding of its last digit. */
    private static final double TOLERANCE = 0.01;

    /** Numbers put in, and the result printed after them. */
    record Step(String numbers, String result, String template) {
        double value() {
            return evaluate(numbers);
        }

        boolean addsUp() {
            double printed = Double.parseDouble(result);
            double error = Math.abs(value() - printed);
            double allowed = TOLERANCE * Math.abs(printed) + halfOfLastDigit(result);
            return error <= allowed || error <= allowed + roundingOfTheNumbers();
        }

        /** Returns how far the value moves if each rounded number is off by half its last digit. */
        private double roundingOfTheNumbers() {
            double sum = 0;
            for (MatchResult number : DECIMAL.matcher(numbers).results().toList()) {
                if (template.contains(number.group())) {
                    continue;
                }
                double moved = Double.parseDouble(number.group()) + halfOfLastDigit(number.group());
                String other = numbers.substring(0, number.start())
                        + String.format(Locale.ROOT, "%.9f", moved)
                        + numbers.substring(number.end());
                sum += Math.abs(evaluate(other) - value());
            }
            return Double.isFinite(sum) ? sum : 0;
        }
    }

    static PrintedLine of(Formula formula) {
        return new PrintedLine(formula.text(), formula.template());
    }

    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        List<String> sides = sides(text);
        for (int i = 1; i < sides.size(); i++) {
            Matcher result = RESULT.matcher(sides.get(i));
            if (result.find() && ARITHMETIC.matcher(sides.get(i - 1)).matches()) {
                steps.add(new Step(sides.get(i - 1), result.group(), template));
            }
        }
        return steps;
    }

    /** Returns whether it goes from an expression in symbols to its result without the numbers in between. */
    boolean skipsItsNumbers() {
        List<String> sides = sides(text);
        for (int i = 1; i < sides.size(); i++) {
            if (RESULT.matcher(sides.get(i)).find()) {
                return i > 1 && !ARITHMETIC.matcher(sides.get(i - 1)).matches();
            }
        }
        return false;
    }

    /** Returns whether it prints this value after an equals sign or a limit. */
    boolean gives(double value) {
        return Stream.of(text.replace('−', '-').split(" [=≤≥] "))
                .skip(1)
                .map(RESULT::matcher)
                .filter(Matcher::find)
                .anyMatch(result ->
                        Math.abs(Double.parseDouble(result.group()) - value) <= 1.01 * halfOfLastDigit(result.group()));
    }

    private static List<String> sides(String text) {
        return List.of(text.replace('−', '-').split(" = "));
    }

    private static double halfOfLastDigit(String number) {
        int point = number.indexOf('.');
        return 0.5 * Math.pow(10, point < 0 ? 0 : point + 1 - number.length());
    }

    private static double evaluate(String numbers) {
        String plain = numbers.replaceAll("\\|([^|]*)\\|", "abs($1)")
                .replaceAll("([√∛])([\\d.]+)", "$1($2)")
                .replaceAll("([\\d.]+)°", "($1·π/180)")
                .replace("·", "*")
                .replace("²", "^2")
                .replace("³", "^3")
                .replace("⁴", "^4")
                .replace("√", "sqrt")
                .replace("∛", "cbrt")
                .replace("π", "pi");
        try {
            return CALCULATOR.evaluate(plain);
        } catch (IllegalArgumentException unreadable) {
            return Double.NaN;
        }
    }

    private static DoubleEvaluator calculator() {
        Map<Function, DoubleUnaryOperator> more = Map.of(
                new Function("sqrt", 1),
                Math::sqrt,
                new Function("cbrt", 1),
                Math::cbrt,
                new Function("exp", 1),
                Math::exp);
        Parameters parameters = DoubleEvaluator.getDefaultParameters();
        parameters.addFunctions(more.keySet());
        return new DoubleEvaluator(parameters) {
            @Override
            protected Double evaluate(Function function, Iterator<Double> arguments, Object context) {
                return more.containsKey(function)
                        ? (Double) more.get(function).applyAsDouble(arguments.next())
                        : super.evaluate(function, arguments, context);
            }
        };
    }
}
