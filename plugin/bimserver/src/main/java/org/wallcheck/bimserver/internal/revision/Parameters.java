package org.wallcheck.bimserver.internal.revision;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import org.bimserver.interfaces.objects.SBooleanType;
import org.bimserver.interfaces.objects.SByteArrayType;
import org.bimserver.interfaces.objects.SLongType;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.interfaces.objects.SParameter;
import org.bimserver.interfaces.objects.SStringType;
import org.bimserver.interfaces.objects.SType;
import org.bimserver.models.store.BooleanType;
import org.bimserver.models.store.LongType;
import org.bimserver.models.store.ObjectDefinition;
import org.bimserver.models.store.ParameterDefinition;
import org.bimserver.models.store.PrimitiveDefinition;
import org.bimserver.models.store.PrimitiveEnum;
import org.bimserver.models.store.StoreFactory;
import org.bimserver.models.store.StringType;
import org.bimserver.models.store.Type;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.BcfVersion;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.check.WallcheckException;

/**
 * A project's settings, which the plugin keeps as its parameters.
 *
 * @param settings a TOML file; empty for none
 * @param system the id of a wall system; empty for none
 * @param timeLimit the seconds that one check may take
 */
public record Parameters(byte[] settings, String system, String bcfVersion, boolean writeBack, long timeLimit) {
    private static final long USUAL_TIME_LIMIT = 600;

    public static final Parameters DEFAULT = new Parameters(new byte[0], "", "2.1", false);

    private static final String SETTINGS = "settings";
    private static final String SYSTEM = "system";
    private static final String BCF = "bcfVersion";
    private static final String WRITE_BACK = "writeBack";
    private static final String TIME_LIMIT = "timeLimit";

    public Parameters(byte[] settings, String system, String bcfVersion, boolean writeBack) {
        this(settings, system, bcfVersion, writeBack, USUAL_TIME_LIMIT);
    }

    public static ObjectDefinition definition() {
        StoreFactory store = StoreFactory.eINSTANCE;
        StringType version = store.createStringType();
        version.setValue(DEFAULT.bcfVersion);
        BooleanType off = store.createBooleanType();
        LongType seconds = store.createLongType();
        seconds.setValue(USUAL_TIME_LIMIT);
        ObjectDefinition all = store.createObjectDefinition();
        all.getParameters()
                .addAll(List.of(
                        define(SETTINGS, "A Wallcheck settings file (TOML)", PrimitiveEnum.BYTE_ARRAY, null),
                        define(SYSTEM, "The system of bearing walls that no rule matches", PrimitiveEnum.STRING, null),
                        define(BCF, "2.1 or 3.0", PrimitiveEnum.STRING, version),
                        define(WRITE_BACK, "Check the property sets in as a new revision", PrimitiveEnum.BOOLEAN, off),
                        define(TIME_LIMIT, "The seconds that one check may take", PrimitiveEnum.LONG, seconds)));
        return all;
    }

    private static ParameterDefinition define(
            String id, String description, PrimitiveEnum kind, @Nullable Type initial) {
        PrimitiveDefinition type = StoreFactory.eINSTANCE.createPrimitiveDefinition();
        type.setType(kind);
        ParameterDefinition parameter = StoreFactory.eINSTANCE.createParameterDefinition();
        parameter.setIdentifier(id);
        parameter.setName(id);
        parameter.setDescription(description);
        parameter.setType(type);
        parameter.setDefaultValue(initial);
        return parameter;
    }

    public static Parameters of(SObjectType stored) {
        Map<String, SType> values = new HashMap<>();
        for (SParameter parameter : stored.getParameters()) {
            values.put(
                    Objects.requireNonNullElse(parameter.getIdentifier(), parameter.getName()), parameter.getValue());
        }
        byte[] toml = values.get(SETTINGS) instanceof SByteArrayType file && file.getValue() != null
                ? file.getValue()
                : text(values.get(SETTINGS), "").getBytes(StandardCharsets.UTF_8);
        return new Parameters(
                toml,
                text(values.get(SYSTEM), ""),
                text(values.get(BCF), DEFAULT.bcfVersion),
                values.get(WRITE_BACK) instanceof SBooleanType flag && flag.isValue(),
                values.get(TIME_LIMIT) instanceof SLongType seconds ? seconds.getValue() : USUAL_TIME_LIMIT);
    }

    private static String text(@Nullable SType value, String otherwise) {
        return value instanceof SStringType text
                        && text.getValue() != null
                        && !text.getValue().isBlank()
                ? text.getValue().strip()
                : otherwise;
    }

    public SObjectType stored() {
        SByteArrayType file = new SByteArrayType();
        file.setValue(settings);
        SBooleanType flag = new SBooleanType();
        flag.setValue(writeBack);
        SLongType seconds = new SLongType();
        seconds.setValue(timeLimit);
        SObjectType all = new SObjectType();
        all.getParameters()
                .addAll(List.of(
                        parameter(SETTINGS, file),
                        parameter(SYSTEM, system),
                        parameter(BCF, bcfVersion),
                        parameter(WRITE_BACK, flag),
                        parameter(TIME_LIMIT, seconds)));
        return all;
    }

    private static SParameter parameter(String id, String value) {
        SStringType text = new SStringType();
        text.setValue(value);
        return parameter(id, text);
    }

    private static SParameter parameter(String id, SType value) {
        SParameter parameter = new SParameter();
        parameter.setIdentifier(id);
        parameter.setName(id);
        parameter.setValue(value);
        return parameter;
    }

    /** Returns eight digits that differ where the verdict could: with the settings file or the system. */
    public String fingerprint() {
        CRC32 sum = new CRC32();
        sum.update(settings);
        sum.update(("\n" + system).getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    public boolean isSameAs(Parameters other) {
        return Arrays.equals(settings, other.settings)
                && system.equals(other.system)
                && bcfVersion.equals(other.bcfVersion)
                && writeBack == other.writeBack
                && timeLimit == other.timeLimit;
    }

    /** Returns the values in one line. */
    public String describe() {
        long lines = new String(settings, StandardCharsets.UTF_8).lines().count();
        return (lines == 0 ? "no settings file" : "a settings file of " + lines + (lines == 1 ? " line" : " lines"))
                + ", system " + (system.isEmpty() ? "inferred" : system)
                + ", BCF " + bcfVersion
                + ", write-back " + (writeBack ? "on" : "off")
                + (timeLimit == USUAL_TIME_LIMIT ? "" : ", time limit " + timeLimit + " s");
    }

    /** Returns a request with these settings. They are never trusted to name a program, since many can edit them. */
    public Request.Builder request() throws WallcheckException {
        if (timeLimit < 1) {
            throw new WallcheckException("The time limit is " + timeLimit + "; it must be 1 second or more");
        }
        Request.Builder request =
                Request.builder().timeLimit(Duration.ofSeconds(timeLimit)).system(system.isEmpty() ? null : system);
        if (settings.length > 0) {
            request.settings(Input.of("the project's settings", settings));
        }
        for (BcfVersion version : BcfVersion.values()) {
            if (version.number().equals(bcfVersion)) {
                return request.bcfVersion(version);
            }
        }
        throw new WallcheckException("The BCF version is " + bcfVersion + "; it must be 2.1 or 3.0");
    }
}
