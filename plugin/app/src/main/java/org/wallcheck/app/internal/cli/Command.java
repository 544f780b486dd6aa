package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.WallcheckException;

/** A subcommand: what it takes, and what it does with that. */
abstract class Command {
    final String name;
    final String description;
    final List<Argument> arguments = new ArrayList<>();

    /** How an argument is given. */
    enum Form {
        FLAG,
        OPTION,
        REPEATED_OPTION,
        OPTIONAL_OPERAND,
        OPERAND,
        OPERANDS
    }

    /** An option or operand. Parsing adds its values; a flag that is given gets one. */
    record Argument(Form form, String name, String label, String description, List<String> values) {
        boolean given() {
            return !values.isEmpty();
        }

        String value(String otherwise) {
            return given() ? values.get(0) : otherwise;
        }

        @Nullable
        String value() {
            return given() ? values.get(0) : null;
        }

        /** Returns the choice that it names. The first is the default. */
        <T> T choice(List<T> choices, Function<T, String> spelling) throws WallcheckException {
            // The first stream costs a hundredth of a second, which here would hold up both cores.
            List<String> names = new ArrayList<>();
            for (T choice : choices) {
                names.add(spelling.apply(choice));
            }
            int index = names.indexOf(value(names.get(0)).toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new WallcheckException(name + " must be one of " + String.join(", ", names) + ", not " + value());
            }
            return choices.get(index);
        }
    }

    Command(String name, String description) {
        this.name = name;
        this.description = description;
    }

    /** Does its work and returns the exit code. */
    abstract int run(PrintWriter out, PrintWriter err) throws WallcheckException;

    final Argument option(String option, String label, String meaning) {
        return add(Form.OPTION, option, label, meaning);
    }

    final Argument operand(Form form, String label, String meaning) {
        return add(form, "", label, meaning);
    }

    final Argument add(Form form, String option, String label, String meaning) {
        Argument argument = new Argument(form, option, label, meaning, new ArrayList<>());
        arguments.add(argument);
        return argument;
    }

    /**
     * Takes a line of nothing but operands and distinct, known options, each with its value after it, and returns false
     * for any other. Java 17 cannot keep picocli's classes in its class data, so this spares a check 0.1 s.
     */
    final boolean takePlain(String[] args) {
        Map<String, Argument> unseen = new HashMap<>();
        for (Argument argument : arguments) {
            unseen.put(argument.name(), argument);
        }
        Argument operands = unseen.get("");
        if (args.length == 0 || !args[0].equals(name) || operands == null || operands.form() != Form.OPERANDS) {
            return false;
        }
        for (int i = 1; i < args.length; i++) {
            Argument argument = args[i].startsWith("-") ? unseen.remove(args[i]) : operands;
            if (argument == null) {
                return false;
            }
            boolean valued = argument.form() == Form.OPTION || argument.form() == Form.REPEATED_OPTION;
            if (valued && (++i == args.length || args[i].startsWith("-"))) {
                return false;
            }
            argument.values().add(args[i]);
        }
        return operands.given();
    }
}
