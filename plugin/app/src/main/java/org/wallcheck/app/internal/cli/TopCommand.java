package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import org.wallcheck.app.internal.serve.ServeCommand;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

/** {@code wallcheck} itself, with the list of its commands. */
@CommandLine.Command(
        name = "wallcheck",
        description = "Finds the load path in an IFC model and checks its walls.",
        footer = Command.EXIT_CODES,
        versionProvider = TopCommand.Version.class,
        subcommands = {
            CheckCommand.class,
            DesignCommand.class,
            InitCommand.class,
            ExplainCommand.class,
            SystemsCommand.class,
            SetupCommand.class,
            ServeCommand.class,
            TopCommand.BimserverNotice.class
        })
final class TopCommand extends Command {
    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Override
    int run(PrintWriter out, PrintWriter err) {
        spec.commandLine().usage(err);
        return Cli.UNUSABLE;
    }

    /** What {@code --version} prints. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"wallcheck " + Wallcheck.version()};
        }
    }

    /** Puts the command in the help. The launchers start it themselves, on a class path of its own. */
    @CommandLine.Command(
            name = "bimserver",
            description = "Check a BIMserver's revisions, or install the plugin there.")
    static final class BimserverNotice extends Command {
        @Unmatched
        String[] arguments = {};

        @Override
        int run(PrintWriter out, PrintWriter err) throws WallcheckException {
            throw new WallcheckException("Start the bimserver commands with the wallcheck launcher");
        }
    }
}
