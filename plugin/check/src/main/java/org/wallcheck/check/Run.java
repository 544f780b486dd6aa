package org.wallcheck.check;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wallcheck.check.internal.bcf.BcfWriter;
import org.wallcheck.check.internal.bcf.MarkList;
import org.wallcheck.check.internal.bcf.Reviews;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.mapping.Mapper;
import org.wallcheck.check.internal.output.DraftSettings;
import org.wallcheck.check.internal.output.FoundationCsv;
import org.wallcheck.check.internal.output.JunitXml;
import org.wallcheck.check.internal.output.OutputSet;
import org.wallcheck.check.internal.output.ResultJson;
import org.wallcheck.check.internal.output.ResultSets;
import org.wallcheck.check.internal.report.HtmlReport;
import org.wallcheck.check.internal.run.Advice;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.check.internal.run.Marks;
import org.wallcheck.check.internal.run.Memory;
import org.wallcheck.check.internal.settings.Settings;
import org.wallcheck.check.internal.settings.SettingsReader;
import org.wallcheck.check.internal.settings.Values;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.internal.work.Cancellation;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Result;
import org.wallcheck.ifc.IfcException;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcReader;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.ifc.ReadOptions;

/** Takes one request through the stages. */
final class Run {
    private static final Logger LOG = LoggerFactory.getLogger(Run.class);

    private final Request request;

    private record Checked(CheckedBuilding building, Mapped mapped) {}

    Run(Request request) {
        this.request = request;
    }

    Outcome check() throws WallcheckException {
        Destinations destinations = new Destinations(request);
        byte[] previous = request.previousIssues == null ? null : request.previousIssues.read();
        Reviews reviews = new Reviews();
        for (Input review : request.reviews) {
            reviews.add(review.name(), review.read());
        }
        Checked checked = calculate(MarkList.read(previous));
        CheckedBuilding building = checked.building();
        Result result = building.result();

        begin(Stage.WRITING);
        OutputSet outputs = new OutputSet();
        AtomicReference<IssueCounts> issues = new AtomicReference<>(new IssueCounts(0, 0, 0));
        Path folder = request.outputFolder;
        if (folder != null) {
            outputs.add(folder.resolve(Outcome.REPORT), out -> HtmlReport.write(building, checked.mapped(), out));
            outputs.add(
                    folder.resolve(Outcome.ISSUES),
                    out -> issues.set(BcfWriter.write(building, request.bcfVersion.number(), previous, reviews, out)));
            for (int i = 0; i < building.models().size(); i++) {
                int file = i;
                outputs.add(
                        destinations.checkedModels().get(file),
                        out -> ResultSets.write(building, file, checked.mapped(), out));
            }
            outputs.add(folder.resolve(Outcome.FOUNDATION_LOADS), out -> FoundationCsv.write(building, out));
            outputs.add(folder.resolve(Outcome.RESULT), out -> ResultJson.write(building, checked.mapped(), out));
        }
        if (request.junitFile != null) {
            outputs.add(request.junitFile, out -> JunitXml.write(building, out));
        }
        List<Path> files = outputs.write();
        LOG.info("{}; wrote {}", result.verdict(), files);
        return new Outcome(
                result,
                building.marks(),
                Objects.requireNonNull(issues.get()),
                files,
                destinations.checkedModels(),
                reviews.unread());
    }

    String draftSettings() throws WallcheckException {
        Checked checked = calculate(Map.of());
        return DraftSettings.of(
                checked.mapped(), checked.building().basis(), checked.building().result());
    }

    String explain(String wall) throws WallcheckException {
        return WallStory.of(calculate(Map.of()).building(), wall);
    }

    private Checked calculate(Map<String, String> earlierMarks) throws WallcheckException {
        begin(Stage.READING);
        Mapper.prepare();
        String system = request.system == null ? null : Values.system(request.system);
        SettingsReader reader = new SettingsReader(request.trustedSettings);
        for (Input input : request.settings) {
            reader.read(input.name(), input.read());
        }
        // The defaults load every wall system, for which the reading of the models need not wait.
        Supplier<Settings> pending = Cores.beside(reader::settings);
        ReadOptions options = new ReadOptions(
                ReadOptions.Geometry.valueOf(request.geometry.name()),
                request.python != null || request.settings.isEmpty()
                        ? request.python
                        : pending.get().python(),
                null,
                Cancellation.current());
        List<IfcModel> models = new ArrayList<>();
        for (Input input : request.models) {
            LOG.debug("Reading {}", input.name());
            models.add(read(input, options));
        }

        Memory.require(models, Runtime.getRuntime().maxMemory());

        begin(Stage.MAPPING);
        Settings settings = pending.get();
        Mapped mapped = Mapper.map(models, settings, system);

        requireBuildable(mapped.building());

        begin(Stage.CHECKING);
        Result result = mapped.addedTo(Engine.check(mapped.building(), settings.basis()));
        String project = models.stream()
                .map(IfcModel::projectName)
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse(models.get(0).source().fileName());
        return new Checked(
                new CheckedBuilding(
                        project,
                        List.copyOf(models),
                        mapped.elements(),
                        mapped.building(),
                        settings.basis(),
                        result,
                        Wallcheck.version(),
                        Instant.now(),
                        Marks.of(result.walls(), mapped.building().storeys(), datum(models), earlierMarks),
                        settings.titleBlock(),
                        Advice.NONE),
                mapped);
    }

    /** Returns world z of the level from which the storeys' elevations are measured. */
    private static double datum(List<IfcModel> models) {
        return models.stream()
                .flatMap(model -> model.storeys().stream())
                .mapToDouble(storey -> storey.level() - storey.elevation())
                .min()
                .orElse(0);
    }

    private static IfcModel read(Input input, ReadOptions options) throws WallcheckException {
        Path path = input.path();
        try {
            return path != null
                    ? IfcReader.read(path, options)
                    : IfcReader.read(new IfcSource(input.fileName(), input.read()), options);
        } catch (IfcException e) {
            throw new WallcheckException(String.valueOf(e.getMessage()), e);
        }
    }

    private static void requireBuildable(Building building) throws WallcheckException {
        for (Wall wall : building.walls()) {
            Optional<Cause> refusal =
                    Optional.ofNullable(wall.system()).flatMap(system -> Engine.refusal(system, wall.options()));
            if (refusal.isPresent()) {
                throw new WallcheckException(
                        "Wall \"" + wall.id().label() + "\": " + refusal.get().text());
            }
        }
    }

    private void begin(Stage stage) {
        Cancellation.checkpoint();
        request.progress.begin(stage);
        LOG.info("{}", stage.title());
    }
}
