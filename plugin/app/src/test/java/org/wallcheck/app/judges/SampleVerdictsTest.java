package org.wallcheck.app.judges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.ApartmentBlock;
import org.wallcheck.testkit.Export;
import org.wallcheck.testkit.LammiHouse;
import org.wallcheck.testkit.Samples;

class SampleVerdictsTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void lammiHouseFailsAtOneLintelOnly(boolean withSettings) throws WallcheckException {
        Samples house = Samples.LAMMI_HOUSE;
        Result result =
                check(withSettings ? Judge.request(house) : Request.builder().model(Input.of(house.model())));

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.findings()).allMatch(finding -> finding.severity() == Finding.Severity.INFO);
        List<WallResult> failing = notPassing(result);
        assertThat(failing).extracting(wall -> wall.id().name()).containsExactly(LammiHouse.FAILING_WALL);
        assertThat(failing.get(0).members())
                .filteredOn(member -> member.status() != Status.PASS)
                .singleElement()
                .satisfies(lintel -> {
                    assertThat(lintel.kind()).isEqualTo(Member.Kind.LINTEL);
                    assertThat(lintel.extent().length()).isCloseTo(3.0, within(1e-6));
                    // Lammi design guide, table 11a: the two courses under the floor, over 3.0 m.
                    assertThat(lintel.checks())
                            .filteredOn(check -> check.id().equals("lintel"))
                            .singleElement()
                            .satisfies(check -> assertThat(check.resistance()).isCloseTo(9.0, within(0.01)));
                    assertThat(lintel.fix().found()).isTrue();
                });
    }

    @ParameterizedTest
    @EnumSource
    void correctedLammiHousePasses(Export.Schema schema) throws WallcheckException {
        Input model = Input.of("corrected.ifc", LammiHouse.corrected().bytes(Export.DEFAULT.with(schema)));
        assertThat(check(Request.builder().model(model)).verdict()).isEqualTo(Verdict.PASS);
        assertThat(check(Request.builder().model(model).settings(Input.of(Samples.LAMMI_HOUSE.settings())))
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void izoblokApartmentsPass() throws WallcheckException {
        Result result = check(Judge.request(Samples.IZOBLOK_APARTMENTS));
        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(result.walls())
                .filteredOn(WallResult::loadBearing)
                .hasSize(27)
                .allMatch(wall -> wall.system().startsWith("izoblok-"));
    }

    @Test
    void precastBlockPasses() throws WallcheckException {
        assertThat(check(Judge.request(Samples.PRECAST_BLOCK)).verdict()).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @EnumSource
    void generatedBlockPasses(ApartmentBlock.Slabs slabs) throws WallcheckException {
        Result result = check(Request.builder()
                .model(Input.of("block.ifc", ApartmentBlock.draft(120, slabs).bytes())));
        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(result.walls()).hasSize(120);
    }

    private static List<WallResult> notPassing(Result result) {
        return result.walls().stream()
                .filter(wall -> wall.loadBearing() && wall.status() != Status.PASS)
                .toList();
    }

    private static Result check(Request.Builder request) throws WallcheckException {
        return Wallcheck.check(request.build()).result();
    }
}
