package org.wallcheck.ifc.internal.model;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Tells from an element's properties whether it will be gone when the work is done. */
final class Renovation {
    /** Revit names the phase in which an element is demolished. These and the next names are without spaces and accents. */
    private static final Set<String> PHASE_DEMOLISHED = Set.of(
            "phasedemolished",
            "demolishedphase",
            "phaseabgebrochen",
            "phasededemolition",
            "fasedederribo",
            "fasededemolicion",
            "fasedidemolizione",
            "etapwyburzenia",
            "fazedemolice",
            "стадиясноса");

    private static final Set<String> NO_PHASE = Set.of(
            "", "none", "no", "na", "keine", "aucun", "aucune", "ninguno", "ninguna", "nessuno", "nessuna", "brak",
            "zadne", "zadna", "geen", "нет");

    /** ArchiCAD's status, in the user's language. */
    private static final Set<String> RENOVATION_STATUS = Set.of(
            "renovationstatus",
            "umbaustatus",
            "renovatiestatus",
            "etatderenovation",
            "estadoderehabilitacion",
            "statodiristrutturazione",
            "statusprzebudowy",
            "stavrekonstrukce",
            "muutostila",
            "статусреконструкции");

    private static final Pattern GOING = Pattern.compile(
            "(?!not|non|nicht|niet).*(demol|tempora|abbruch|abzubrechen|sloop|slopen|derrib|wyburz|bour|purettava|демонт|снос).*");
    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\d]");

    /** Names repeat in every element. */
    private final Map<String, String> bare = new ConcurrentHashMap<>();

    boolean isGone(Map<String, Map<String, Object>> properties) {
        for (Map.Entry<String, Map<String, Object>> set : properties.entrySet()) {
            for (Map.Entry<String, Object> property : set.getValue().entrySet()) {
                if (property.getValue() instanceof String value
                        && saysGone(set.getKey(), bare(property.getKey()), value)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean saysGone(String set, String name, String value) {
        if (PHASE_DEMOLISHED.contains(name)) {
            return !NO_PHASE.contains(bare(value));
        }
        boolean status = RENOVATION_STATUS.contains(name)
                || (name.equals("status") && bare(set).startsWith("pset"));
        return status && GOING.matcher(bare(value)).matches();
    }

    private String bare(String name) {
        return bare.computeIfAbsent(
                name,
                key -> NOT_LETTERS
                        .matcher(Normalizer.normalize(key, Normalizer.Form.NFD))
                        .replaceAll("")
                        .toLowerCase(Locale.ROOT));
    }
}
