package org.wallcheck.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs a shell command in a folder, as a user would. */
record Shell(int code, String out, String err) {
    static Shell run(Path folder, String command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        builder.environment().put("CHECKOUT", System.getProperty("wallcheck.root"));
        builder.environment().put("TARGET", Path.of("target").toAbsolutePath().toString());
        Process process = builder.start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroy();
            throw new IOException("No end to: " + command);
        }
        return new Shell(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
