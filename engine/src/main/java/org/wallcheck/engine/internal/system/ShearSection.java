package org.wallcheck.engine.internal.system;

import java.util.List;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/**
 * A wall's section in its own plane, as its system sees it.
 *
 * @param strip the kN/m that its compressed end carries
 * @param stripLines how that follows, ending with n_Rd
 * @param bars the kN that upright bars hold for each m of wall
 */
public record ShearSection(
        String shearClause, Shear shear, String endClause, double strip, List<Formula> stripLines, double bars) {

    /** A rule for the resistance to shear. */
    public interface Shear {
        /** Returns the lines that end with V_Rd in kN, for N in kN on a compressed length in m. */
        List<Formula> resistance(double load, double compressed);
    }

    /** Returns the section with the resistance of the pier's own check for vertical load, if that has shown more. */
    public ShearSection atLeastAs(List<Check> checks) {
        for (Check check : checks) {
            if (check.id().equals("vertical") && check.unit().equals("kN/m") && check.resistance() > strip) {
                Formula line = new Formula("n_Rd = {1} kN/m (from the check for vertical load)", check.resistance());
                return new ShearSection(shearClause, shear, endClause, check.resistance(), List.of(line), bars);
            }
        }
        return this;
    }
}
