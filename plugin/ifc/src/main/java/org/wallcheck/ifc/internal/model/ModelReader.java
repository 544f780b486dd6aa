package org.wallcheck.ifc.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.GeometryKernel;
import org.wallcheck.ifc.IfcBody;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcException;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcProblem;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.ifc.ReadOptions;
import org.wallcheck.ifc.internal.append.Appender;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.GlobalIds;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.Problems;
import org.wallcheck.ifc.internal.step.StepFile;
import org.wallcheck.work.Cores;

/** Reads a whole model. */
public final class ModelReader {
    private static final int LINES_NAMED = 10;

    private static final double SAME_PLACE = 1e-6;

    private ModelReader() {}

    public static IfcModel read(IfcSource source, ReadOptions options) throws IfcException {
        return read(source, options, SecondReader::installed);
    }

    static IfcModel read(IfcSource source, ReadOptions options, Supplier<@Nullable GeometryKernel> kernels)
            throws IfcException {
        String name = source.fileName();
        StepFile file = StepFile.index(source);
        String schema = schema(file, name);
        int[] candidates = Selection.candidates(file);
        if (candidates.length > Limits.ELEMENTS) {
            throw new IfcException(name + " has " + candidates.length + " building elements, and the limit is "
                    + Limits.ELEMENTS + ". Export one building at a time.");
        }
        Problems problems = new Problems();
        reportFaults(file, problems);
        int[] projects = file.ids("IFCPROJECT");
        Entity project = projects.length == 0 ? null : file.salvage(projects[0]);
        Relations relations = new Relations(file, problems);
        Projects units = new Projects(file, relations, name, options.lengthUnit(), problems);
        Elements reader = new Elements(file, relations, units, problems);
        List<SecondReader.Draft> drafts =
                Cores.map(Arrays.stream(candidates).boxed().toList(), id -> Optional.ofNullable(reader.read(id)))
                        .stream()
                        .flatMap(Optional::stream)
                        .toList();
        List<IfcElement> elements = SecondReader.complete(drafts, new IfcSource(name, file.text()), options, kernels);
        elements = distinct(elements, problems);

        return new IfcModel(
                source,
                schema,
                project == null ? "" : project.text(0),
                project == null ? "" : project.text(2),
                reader.storeys(),
                elements,
                problems.list(),
                new Appender(file, schema, units.forWriting()),
                reader.terrain(),
                reader.products(drafts, options.cancelled()));
    }

    private static String schema(StepFile file, String name) throws IfcException {
        String declared = file.schema();
        String upper = declared.toUpperCase(Locale.ROOT).replace('.', 'X');
        if (upper.startsWith("IFC4X3") || upper.startsWith("IFC4X4")) {
            return "IFC4X3";
        }
        if (upper.startsWith("IFC4") || upper.startsWith("IFC2X4")) {
            return "IFC4";
        }
        if (upper.startsWith("IFC2X")) {
            return "IFC2X3";
        }
        if (declared.isEmpty()) {
            throw new IfcException(name + " names no schema: its header lacks FILE_SCHEMA.");
        }
        throw new IfcException(name + " has the schema " + declared.substring(0, Math.min(60, declared.length()))
                + ". Export the model as IFC2X3, IFC4 or IFC4X3.");
    }

    private static void reportFaults(StepFile file, Problems problems) {
        if (file.hasFaults()) {
            int[] lines = file.faultyLines();
            String named = Arrays.stream(lines)
                    .limit(LINES_NAMED)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(", "));
            String more = lines.length > LINES_NAMED ? " and " + (lines.length - LINES_NAMED) + " more" : "";
            problems.add(IfcProblem.Kind.MALFORMED, named + more);
        }
    }

    /** Sorts by GlobalId. Of elements that share one, all but the first get a new one, and exact copies lose their body. */
    private static List<IfcElement> distinct(List<IfcElement> elements, Problems problems) {
        Map<String, IfcElement> first = new HashMap<>(2 * elements.size());
        Map<String, Integer> copies = new HashMap<>();
        List<IfcElement> distinct = new ArrayList<>(elements.size());
        for (IfcElement element : elements) {
            IfcElement original = first.putIfAbsent(element.guid(), element);
            if (original == null) {
                distinct.add(element);
                continue;
            }
            String guid = GlobalIds.of(element.guid() + " " + copies.merge(element.guid(), 1, Integer::sum));
            IfcBody body = element.body();
            if (isSame(original.body(), body)) {
                body = new IfcBody(
                        null,
                        0,
                        body.reader(),
                        IfcBody.COPY_OF + element.guid(),
                        true,
                        null,
                        body.drawnBy(),
                        IfcBody.Lack.COPY,
                        element.guid());
            }
            distinct.add(element.with(guid, body));
            problems.add(IfcProblem.Kind.DUPLICATE_GUID, element.guid(), element.guid(), guid);
        }
        distinct.sort((one, other) -> one.guid().compareTo(other.guid()));
        return List.copyOf(distinct);
    }

    private static boolean isSame(IfcBody first, IfcBody second) {
        if (first.mesh() == null || second.mesh() == null) {
            return false;
        }
        double[] a = first.mesh().bounds();
        double[] b = second.mesh().bounds();
        return Math.abs(first.volume() - second.volume()) < SAME_PLACE
                && IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) < SAME_PLACE);
    }
}
