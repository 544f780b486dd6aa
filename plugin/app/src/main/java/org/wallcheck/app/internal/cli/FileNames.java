package org.wallcheck.app.internal.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.wallcheck.check.WallcheckException;

/** Turns arguments into paths. */
final class FileNames {
    private FileNames() {}

    static Path path(String argument) throws WallcheckException {
        if (argument.isEmpty()) {
            throw new WallcheckException("A file name is empty");
        }
        try {
            Path path = Path.of(argument);
            return argument.indexOf('\uFFFD') < 0 ? path : recovered(path);
        } catch (InvalidPathException e) {
            throw new WallcheckException("The name " + argument + " is not usable here: " + e.getReason(), e);
        }
    }

    // Java garbles a name that is not in the locale's encoding, as old ZIP files leave them. A listing keeps its bytes.
    private static Path recovered(Path garbled) throws WallcheckException {
        Path path = Objects.requireNonNullElse(garbled.getRoot(), Path.of(""));
        for (Path name : garbled) {
            List<Path> alike = new ArrayList<>();
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                for (Path entry : entries) {
                    if (String.valueOf(entry.getFileName()).equals(name.toString())) {
                        alike.add(entry);
                    }
                }
            } catch (IOException unlisted) {
                return garbled;
            }
            if (alike.size() > 1) {
                throw new WallcheckException("Several names look like " + name + " in this locale; rename the file");
            }
            path = alike.isEmpty() ? path.resolve(name) : alike.get(0);
        }
        return path;
    }
}
