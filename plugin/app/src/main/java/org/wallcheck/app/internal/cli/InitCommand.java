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

/** {@code wallcheck init}. It never replaces a file, since settings are people's work. */
final class InitCommand extends ModelCommand {
    private final Argument file =
            option("--out", "FILE", "The file to write; wallcheck.toml by default, and - for standard output.");

    InitCommand() {
        super("init", "Write commented settings for a model's wall and slab types.");
    }

    @Override
    int run(PrintWriter out, PrintWriter err) throws WallcheckException {
        String name = file.value("wallcheck.toml");
        Path path = name.equals("-") ? null : FileNames.path(name);
        if (path != null && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new WallcheckException(name + " exists already; remove it, or name another file with --out");
        }
        String settings;
        try (StageClock clock = new StageClock(err, Cli.onTerminal())) {
            settings = Wallcheck.draftSettings(request().progress(clock).build());
        }
        if (path == null) {
            out.print(settings);
            return 0;
        }
        try {
            Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
            Files.writeString(path, settings, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new WallcheckException("Cannot write " + name + ": " + e, e);
        }
        out.println("Wrote " + name + ". Edit it, then run: wallcheck check " + String.join(" ", models.values())
                + " --config " + name);
        return 0;
    }
}
