package org.wallcheck.app.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code wallcheck init}. It never replaces a file, since settings are people's work. */
@CommandLine.Command(name = "init", description = "Write commented settings for a model's wall and slab types.")
final class InitCommand extends ModelCommand {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The file to write; wallcheck.toml by default, and - for standard output.")
    String name = "wallcheck.toml";

    @Override
    int run(PrintWriter out, PrintWriter err) throws WallcheckException {
        Path path = name.equals("-") ? null : FileNames.path(name);
        if (path != null && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new WallcheckException(name + " exists already; remove it, or name another file with --out");
        }
        String draft;
        try (StageClock clock = new StageClock(err, Cli.onTerminal())) {
            draft = Wallcheck.draftSettings(request().progress(clock).build());
        }
        if (path == null) {
            out.print(draft);
            return 0;
        }
        try {
            Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
            Files.writeString(path, draft, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new WallcheckException("Cannot write " + name + ": " + e, e);
        }
        out.println("Wrote " + name + ". Edit it, then run: wallcheck check " + String.join(" ", models) + " --config "
                + name);
        return 0;
    }
}
