package org.wallcheck.check;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wallcheck.check.internal.design.Checker;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.mapping.Mapper;
import org.wallcheck.check.internal.questions.Questions;
import org.wallcheck.check.internal.run.Advice;
import org.wallcheck.check.internal.run.Checked;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.check.internal.run.Checksums;
import org.wallcheck.check.internal.run.Marks;
import org.wallcheck.check.internal.run.Memory;
import org.wallcheck.check.internal.run.Scale;
import org.wallcheck.check.internal.settings.LengthUnit;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Settings;
import org.wallcheck.check.internal.settings.SettingsReader;
import org.wallcheck.check.internal.settings.Values;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Result;
import org.wallcheck.ifc.IfcException;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcReader;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.ifc.ReadOptions;
import org.wallcheck.work.Cancellation;
import org.wallcheck.work.Cores;

/** A request's models and settings, read once and checked as often as a design needs. */
final class Reading implements Checker {
    private static final Logger LOG = LoggerFactory.getLogger(Reading.class);

    private final Request request;
    private final Map<String, String> earlierMarks;
    private final List<IfcModel> models = new ArrayList<>();
    private final List<Map.Entry<String, byte[]>> settingsFiles = new ArrayList<>();

    private final Settings given;
    private final @Nullable String system;
    private @Nullable Supplier<List<String>> checksums;

    Reading(Request request, Map<String, String> earlierMarks) throws WallcheckException {
        this.request = request;
        this.earlierMarks = earlierMarks;
        begin(Stage.READING);
        Mapper.prepare();
        String requested = request.system == null ? null : Values.system(request.system);
        for (Input input : request.settings) {
            settingsFiles.add(Map.entry(input.name(), input.read()));
        }
        SettingsReader reader = reader();
        system = requested != null ? requested : reader.defaultSystem();
        // The defaults load every wall system, for which the reading of the models need not wait.
        Supplier<Settings> pending = Cores.beside(reader.deferred());
        ReadOptions options = new ReadOptions(
                ReadOptions.Geometry.valueOf(request.geometry.name()),
                request.python != null || request.settings.isEmpty()
                        ? request.python
                        : pending.get().python(),
                null,
                Cancellation.current());
        for (Input input : request.models) {
            LOG.debug("Reading {}", input.name());
            IfcModel model = read(input, options);
            LengthUnit unit = pending.get().lengthUnit();
            // Of several files, those that make sense as they are keep their own unit.
            if (unit != null && (request.models.size() == 1 || !Scale.isPlausible(model))) {
                model = read(
                        input,
                        new ReadOptions(options.geometry(), options.python(), unit.metres(), options.cancelled()));
            }
            Scale.require(model, unit);
            models.add(model);
        }
        Memory.require(models, Runtime.getRuntime().maxMemory());
        given = pending.get();
    }

    /** Checks the building as the request gives it. */
    Checked check() throws WallcheckException {
        begin(Stage.MAPPING);
        Mapped mapped = map(given);
        begin(Stage.CHECKING);
        return check(mapped, given);
    }

    @Override
    public Settings settings(List<Rule> beneath, String design) throws WallcheckException {
        return reader().read(Proposal.SETTINGS, design.getBytes(StandardCharsets.UTF_8))
                .settings()
                .inserting(given.rules().size(), beneath);
    }

    @Override
    public Checked check(Settings settings) throws WallcheckException {
        return check(map(settings), settings);
    }

    @Override
    public Mapped map(Settings settings) throws WallcheckException {
        Mapped mapped = Mapper.map(models, settings, system);
        requireBuildable(mapped.building());
        return mapped;
    }

    @Override
    public void tell(Cause step, double share) {
        Cancellation.checkpoint();
        request.progress.step(step.text(), share);
    }

    void begin(Stage stage) {
        Cancellation.checkpoint();
        request.progress.begin(stage);
        LOG.info("{}", stage.title());
    }

    private Checked check(Mapped mapped, Settings settings) {
        if (checksums == null) {
            // The load path leaves a core idle for much of its time.
            checksums = Cores.beside(() -> Checksums.of(models));
        }
        Result result = mapped.addedTo(Engine.check(mapped.building(), settings.basis()));
        String project = models.stream()
                .map(IfcModel::projectName)
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse(models.get(0).source().fileName());
        CheckedBuilding building = new CheckedBuilding(
                project,
                List.copyOf(models),
                checksums.get(),
                mapped.elements(),
                mapped.building(),
                settings.basis(),
                result,
                Wallcheck.version(),
                Instant.now(),
                Marks.of(result.walls(), mapped.building().storeys(), datum(), earlierMarks),
                settings.titleBlock(),
                Advice.NONE);
        return new Checked(building.with(Questions.of(building, mapped, settings)), mapped);
    }

    private SettingsReader reader() throws WallcheckException {
        SettingsReader reader = new SettingsReader(request.trustedSettings);
        for (Map.Entry<String, byte[]> file : settingsFiles) {
            reader.read(file.getKey(), file.getValue());
        }
        return reader;
    }

    /** Returns world z of the level from which the storeys' elevations are measured. */
    private double datum() {
        return models.stream()
                .flatMap(model -> model.storeys().stream())
                .mapToDouble(storey -> storey.level() - storey.elevation())
                .min()
                .orElse(0);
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
}
