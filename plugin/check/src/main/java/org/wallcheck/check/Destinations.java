package org.wallcheck.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Names the checked models, and refuses before any work an output that would replace what it must not. */
final class Destinations {
    private final List<Path> checkedModels = new ArrayList<>();

    Destinations(Request request, List<String> further) throws WallcheckException {
        List<Path> targets = new ArrayList<>();
        Path folder = request.outputFolder;
        if (folder != null) {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new WallcheckException("The output folder " + folder + " is a file");
            }
            Set<String> taken = new HashSet<>();
            for (Input model : request.models) {
                checkedModels.add(checkedModel(folder, stem(model.fileName()), taken));
            }
            targets.addAll(checkedModels);
            further.forEach(name -> targets.add(folder.resolve(name)));
            Stream.of(Outcome.RESULT, Outcome.REPORT, Outcome.ISSUES, Outcome.FOUNDATION_LOADS)
                    .map(folder::resolve)
                    .forEach(targets::add);
        }
        Path junit = request.junitFile;
        if (junit != null) {
            if (targets.stream().anyMatch(target -> same(target, junit))) {
                throw new WallcheckException("The JUnit file " + junit + " has the name of another output");
            }
            targets.add(junit);
        }
        for (Path target : targets) {
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new WallcheckException("Cannot write " + target + ": it is a folder or a device");
            }
            List<Input> inputs = new ArrayList<>(request.models);
            inputs.addAll(request.settings);
            if (request.previousIssues != null && (folder == null || !target.equals(folder.resolve(Outcome.ISSUES)))) {
                inputs.add(request.previousIssues);
            }
            for (Input input : inputs) {
                Path path = input.path();
                if (path != null && same(path, target)) {
                    throw new WallcheckException("The output " + target + " would replace the input " + path
                            + "; name another place for it");
                }
            }
        }
    }

    List<Path> checkedModels() {
        return checkedModels;
    }

    private static Path checkedModel(Path folder, String stem, Set<String> taken) {
        String usable;
        try {
            // Windows reads a drive in "C:house".
            usable = String.valueOf(Path.of(stem).getFileName());
        } catch (InvalidPathException unspeakable) {
            usable = stem.replaceAll("[^A-Za-z0-9 ._-]", "_");
        }
        String name = usable;
        // Some file systems do not tell names apart by case.
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = usable + "-" + copy;
        }
        return folder.resolve(name + "-checked.ifc");
    }

    private static String stem(String fileName) {
        int dot = fileName.lastIndexOf('.');
        String stem = dot > 0 ? fileName.substring(0, dot) : fileName;
        stem = stem.toLowerCase(Locale.ROOT).endsWith(".ifc")
                ? stem.substring(0, stem.length() - ".ifc".length())
                : stem;
        return stem.isBlank() ? "model" : stem;
    }

    private static boolean same(Path one, Path other) {
        try {
            return one.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize())
                    || Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
