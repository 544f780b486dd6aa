package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.SystemInfo;
import org.wallcheck.engine.model.OptionKey;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** {@code wallcheck systems}. */
@CommandLine.Command(name = "systems", description = "List the wall systems, or the settings of one.")
final class SystemsCommand extends Command {
    @Parameters(
            paramLabel = "ID",
            arity = "0..1",
            description = "A system; or `national` or `slabs` for the further settings of those tables.")
    @Nullable
    String id;

    @Override
    int run(PrintWriter out, PrintWriter err) throws WallcheckException {
        String wanted = id;
        if (wanted == null) {
            Engine.systems().forEach(system -> out.printf("%-16s %s%n", system.id(), system.title()));
            out.printf("%n`wallcheck systems ID` lists a system's settings.%n");
        } else if (wanted.equals("national")) {
            print(out, "Settings under [national]", Engine.nationalKeys());
        } else if (wanted.equals("slabs")) {
            print(out, "Further settings under [[slabs]]", Engine.slabKeys());
        } else {
            SystemInfo system = Engine.system(wanted)
                    .orElseThrow(() -> new WallcheckException(
                            "There is no wall system " + wanted + "; `wallcheck systems` lists them"));
            print(out, system.title() + ": settings under [[walls]]", system.keys());
        }
        return 0;
    }

    private static void print(PrintWriter out, String title, List<OptionKey> keys) {
        out.println(title);
        for (OptionKey key : keys) {
            String values =
                    switch (key.type()) {
                        case FLAG -> "true | false";
                        case NUMBER -> plain(key.least()) + " to " + plain(key.greatest());
                        case TEXT ->
                            key.choices().isEmpty() ? "text" : '"' + String.join("\" | \"", key.choices()) + '"';
                    };
            out.printf("%n  %s = %s%n      %s%n", key.name(), values, key.description());
        }
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
