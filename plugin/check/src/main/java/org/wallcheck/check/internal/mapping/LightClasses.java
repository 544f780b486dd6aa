package org.wallcheck.check.internal.mapping;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The classes that are known to need no weighing. One that is not named here is weighed. */
final class LightClasses {
    private static final Map<InventoryCause, Pattern> CLASSES = new EnumMap<>(InventoryCause.class);

    static {
        name(InventoryCause.VOID, "OPENING.*|VOIDINGFEATURE|.*EDGEFEATURE|EARTHWORKSCUT");
        name(
                InventoryCause.NOT_A_THING,
                "SPACE|.*SPATIAL.*|BUILDING|BUILDINGSTOREY|FACILITY.*|ANNOTATION|GRID|VIRTUALELEMENT|.*PORT|STRUCTURAL.*|ALIGNMENT.*|REFERENT|SURFACEFEATURE");
        name(InventoryCause.SITE, "SITE|GEO(MODEL|SLICE|TECHNICAL.*)|BOREHOLE");
        name(InventoryCause.CONTENTS, ".*FURNI.*|.*APPLIANCE|MEDICALDEVICE|VEHICLE");
        name(InventoryCause.FITTING, "DOOR.*|WINDOW.*|SIGN|SIGNAL");
        name(InventoryCause.FIXING, "REINFORCING.*|TENDON.*|.*FASTENER|DISCRETEACCESSORY|VIBRATION.*|BEARING");
        name(
                InventoryCause.SERVICES,
                "FLOW(?!STORAGE).*|DISTRIBUTION(?!CHAMBER).*|.*(TERMINAL|TERMINALBOX|SEGMENT|FITTING|VALVE|SENSOR|ACTUATOR|ALARM|CONTROLLER|OUTLET|PUMP|FAN|FILTER|DAMPER|SILENCER|LAMP|LIGHTFIXTURE|JUNCTIONBOX|HEATER|COIL|BOILER|BURNER|HUMIDIFIER|DISTRIBUTIONBOARD|DISTRIBUTIONPOINT|TIMECONTROL|TRIPPINGUNIT|PROTECTIVEDEVICE|SWITCHINGDEVICE|CONTROLELEMENT|COOLEDBEAM|INTERCEPTOR|TRANSPORTELEMENT)");
    }

    private final Map<String, Optional<InventoryCause>> known = new ConcurrentHashMap<>();

    private static void name(InventoryCause why, String classes) {
        CLASSES.put(why, Pattern.compile("IFC(?:" + classes + ")"));
    }

    /** Returns why a product of this class is not weighed, or null if it is. */
    @Nullable
    InventoryCause of(String entity) {
        return known.computeIfAbsent(
                        entity,
                        key -> CLASSES.keySet().stream()
                                .filter(why -> Objects.requireNonNull(CLASSES.get(why))
                                        .matcher(key)
                                        .matches())
                                .findFirst())
                .orElse(null);
    }
}
