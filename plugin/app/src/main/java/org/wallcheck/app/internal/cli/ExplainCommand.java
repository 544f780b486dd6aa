package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine;

/** {@code wallcheck explain}. Its last argument names the wall, and those before it are the models. */
@CommandLine.Command(
        name = "explain",
        description = "Tell what a wall rests on, carries and is held by, and by which rule.",
        customSynopsis = "wallcheck explain [OPTIONS] MODEL... WALL",
        footer = "%nWALL is a GlobalId, a mark such as W1-K7, or a name.")
final class ExplainCommand extends ModelCommand {

    @Override
    int run(PrintWriter out, PrintWriter err) throws WallcheckException {
        if (models.size() < 2) {
            throw new WallcheckException("Name a model and then a wall, by its GlobalId, mark or name");
        }
        String wall = models.remove(models.size() - 1);
        try (StageClock clock = new StageClock(err, Cli.onTerminal())) {
            out.print(Wallcheck.explain(request().progress(clock).build(), wall));
        }
        return 0;
    }
}
